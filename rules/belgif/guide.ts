import { rulesOfGuide } from '../declare.js';

export const rule = rulesOfGuide(() => 'https://www.belgif.be/specification/rest/api-guide/');

/** The resources below an API's root that the guide reserves. */
export const DOC_RESOURCE = 'doc';
export const REFERENCE_DATA_RESOURCE = 'refData';
