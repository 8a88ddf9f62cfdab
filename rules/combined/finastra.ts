// The two rules of Finastra's that `combined` narrows. It takes the others as they are.

import { SYNONYMS } from '../../functions/data/terminology.js';
import { typesIn } from '../../functions/model/inheritance.js';
import { variantOf } from '../declare.js';
import * as terminology from '../finastra/terminology.js';
import * as types from '../finastra/types.js';
import { except, schemas } from '../subjects.js';

/** Without spellings: the commoner one may be British, which Belgif's rule forbids. */
export const FPB_008 = variantOf(terminology.FPB_008, { options: { synonyms: SYNONYMS } });

/** An array without items is for Spectral's `array-items`, which is the stricter. */
export const FPB_018 = variantOf(types.FPB_018, {
  on: except(
    schemas,
    ({ data }) => data.items === undefined && typesIn(data.type).includes('array'),
  ),
});
