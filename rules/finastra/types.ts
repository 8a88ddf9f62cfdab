import { patchCanClearStrings } from '../../functions/checks/schemas/clearing.js';
import { isPrecise } from '../../functions/checks/schemas/precision.js';
import { notOneCharacter, stringIsConstrained } from '../../functions/checks/schemas/strings.js';
import { noBinaryString } from '../../functions/checks/values/binary.js';
import { EVERYWHERE, OPERATIONS } from '../given.js';
import {
  operations,
  schemas,
  schemasHaving,
  schemasInParameters,
  schemasOutsideParameters,
} from '../subjects.js';
import { rule } from './guide.js';

const FIXED_FORMATS = ['date', 'date-time', 'time', 'partial-time', 'uuid'];

const MAX_LENGTH = {
  keywords: ['maxLength'],
  fixedFormats: FIXED_FORMATS,
  reason: 'clients and servers need to know how long it can get',
};

export const DEF_012 = rule({
  id: 'DEF-012',
  severity: 'warn',
  description: 'A string has a maxLength.',
  why: 'Without a bound, nobody can size a column or refuse an oversized value. Strings with `enum`, `const` or a format of fixed shape pass, and so do files.',
  given: EVERYWHERE,
  on: schemasOutsideParameters,
  check: stringIsConstrained,
  options: MAX_LENGTH,
});

export const PEF_012 = rule({
  id: 'PEF-012',
  severity: 'warn',
  description: 'A string parameter has a maxLength.',
  why: 'This is DEF-012 for parameters.',
  given: OPERATIONS,
  on: schemasInParameters,
  check: stringIsConstrained,
  options: MAX_LENGTH,
});

export const FPB_019 = rule({
  id: 'FPB-019',
  severity: 'warn',
  description: 'A string has a minLength and a pattern.',
  why: 'They tell clients what a valid value looks like. The strings that pass DEF-012 without a bound pass here too.',
  given: EVERYWHERE,
  on: schemas,
  check: stringIsConstrained,
  options: {
    keywords: ['minLength', 'pattern'],
    fixedFormats: FIXED_FORMATS,
    reason: 'clients need to know what a valid value looks like',
  },
});

export const DEF_035 = rule({
  id: 'DEF-035',
  severity: 'warn',
  description: 'No string has a maxLength of 1.',
  why: 'One character is usually a `Y` or `N` that should be a boolean.',
  given: EVERYWHERE,
  on: schemasHaving('maxLength'),
  check: notOneCharacter,
});

export const FPB_018 = rule({
  id: 'FPB-018',
  severity: 'info',
  guess: true,
  description: 'Definitions are precise.',
  why: 'An object without properties or a map value, and an array without items, accept anything. Bounds that cross accept nothing. A file, and a body or named schema with an empty `properties`, pass.',
  given: EVERYWHERE,
  on: schemas,
  check: isPrecise,
});

export const FPB_022 = rule({
  id: 'FPB-022',
  severity: 'error',
  description: 'Binary content is not a string field.',
  why: 'Encoded files swell a payload and cannot be streamed. A whole non-JSON body and a multipart file part pass, since OpenAPI 3.0 has no other way to describe them. So does `format: binary` in a schema that no operation uses, which can only be such a part.',
  given: EVERYWHERE,
  on: schemasHaving('format', 'contentEncoding'),
  check: noBinaryString,
  options: { formats: ['byte', 'binary', 'base64'] },
});

export const FPB_021 = rule({
  id: 'FPB-021',
  severity: 'info',
  guess: true,
  description: 'An optional string in a PATCH body can be cleared.',
  why: "The guide removes a value by sending the empty string, which a `minLength`, pattern or format may forbid. Nullable and read-only strings pass, as do enums, identifiers, the resource's own name and what any schema requires, which are not there to be cleared. So do a string beside a switch that clears it, and a schema that is used outside PATCH too.",
  given: OPERATIONS,
  on: operations,
  check: patchCanClearStrings,
  options: { formats: ['date', 'date-time', 'time', 'email'] },
});
