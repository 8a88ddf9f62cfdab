import { rulesOfGuide } from '../declare.js';

/** The number in a rule's ID is that of its guideline, and the anchor on the page. */
export const rule = rulesOfGuide(
  (id) => `https://opensource.zalando.com/restful-api-guidelines/#${id.split('-')[1] ?? ''}`,
);
