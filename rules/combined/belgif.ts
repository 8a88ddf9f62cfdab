// Left out: no-title and openapi-version, which contradict Finastra; decimal, which repeats
// FPB-amount; operation-tags and additional-examples, which repeat `spectral:oas`.

import * as enums from '../belgif/enums.js';
import * as names from '../belgif/names.js';

import { variantOf } from '../declare.js';

export {
  COMMON_TYPES,
  EXTERNAL_DOCS,
  FILE_NAME,
  REUSABLE_FILE,
  REUSABLE_VERSION,
} from '../belgif/files.js';
export { TYPE_NAME_AMERICAN } from '../belgif/names.js';
export {
  BAD_REQUEST,
  DEPRECATED_INPUT,
  GENERAL_HEADERS,
  OPERATION_HEADERS,
  REPEATED_HEADERS,
  RESPONSE_EXAMPLES,
} from '../belgif/operations.js';
export * from '../belgif/paths.js';
export {
  ADDITIONAL_PROPERTIES,
  READ_ONLY_DECLARED,
  READ_ONLY_IN_REQUEST,
  READ_ONLY_REQUIRED,
} from '../belgif/types.js';

export const TYPE_NAME_CASE = variantOf(names.TYPE_NAME_CASE, { yieldsTo: ['DEF-027'] });
export const TYPE_NAME_GENERIC = variantOf(names.TYPE_NAME_GENERIC, {
  yieldsTo: ['FPB-002', 'FPB-003'],
});
export const TYPE_NAME_MEANING = variantOf(names.TYPE_NAME_MEANING, {
  yieldsTo: ['FPB-010', 'ibm-handbook-name-meaning'],
});
export const ENUM_STABLE = variantOf(enums.ENUM_STABLE, { yieldsTo: ['FPB-028', 'FPB-029'] });
