// The rules that the 2021 edition shares with today's, under the same number.

export { PTH_002 } from '../finastra/ascii.js';
export * from '../finastra/dates.js';
export { FPB_002, FPB_003, FPB_015, FPB_024 } from '../finastra/names.js';
export * from '../finastra/nulls.js';
export { DEF_014, PEF_007 } from '../finastra/numbers.js';
export { FPB_014 } from '../finastra/parameters.js';
export { DEF_016 } from '../finastra/structure.js';
export * from '../finastra/terminology.js';
export { DEF_012, DEF_035, FPB_022, PEF_012 } from '../finastra/types.js';
export * from '../finastra/values.js';
