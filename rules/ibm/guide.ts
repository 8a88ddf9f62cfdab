import { rulesOfGuide } from '../declare.js';

export const rule = rulesOfGuide(
  () => 'https://cloud.ibm.com/docs/api-handbook?topic=api-handbook-schemas',
);
