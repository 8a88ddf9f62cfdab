// Left out: description, which repeats DEF-007, and name-case, which Belgif's stricter rule covers.

import { variantOf } from '../declare.js';
import * as names from '../ibm/names.js';
import * as resources from '../ibm/resources.js';
import * as structure from '../ibm/structure.js';

export * from '../ibm/references.js';
export {
  CANONICAL_NAME,
  CANONICAL_OPERATION_ID,
  COLLECTION_ITEMS,
  PATCH_NAME,
  PROTOTYPE_NAME,
  PROTOTYPE_NEEDED,
} from '../ibm/resources.js';
export { GRAPH_FRAGMENT, PATCH_NO_REQUIRED } from '../ibm/structure.js';
export { DESCRIPTION_WORDING } from '../ibm/text.js';

export const NAME_MEANING = variantOf(names.NAME_MEANING, { yieldsTo: ['FPB-002', 'FPB-003'] });
export const COLLECTION_NAME = variantOf(resources.COLLECTION_NAME, { yieldsTo: ['FPB-016'] });
export const NO_NESTED_OBJECTS = variantOf(structure.NO_NESTED_OBJECTS, {
  yieldsTo: ['DEF-017', 'DEF-018', 'DEF-019', 'DEF-020', 'PPM-003'],
});
