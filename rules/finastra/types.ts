import { requireClearableStrings } from '../../functions/checks/schemas/clearing.js';
import { requirePrecision } from '../../functions/checks/schemas/precision.js';
import {
  noOneCharacterString,
  requireStringLimits,
} from '../../functions/checks/schemas/strings.js';
import { noBinaryString } from '../../functions/checks/values/binary.js';
import { EVERYWHERE, OPERATIONS } from '../given.js';
import {
  either,
  operations,
  schemas,
  schemasHaving,
  schemasInParameters,
  schemasOutsideParameters,
  valueParameters,
} from '../subjects.js';
import { rule } from './guide.js';

const FIXED_FORMATS = ['date', 'date-time', 'time', 'partial-time', 'uuid'];

const STRING_LIMITS = {
  check: requireStringLimits,
  allows: [
    'a string with `enum`, `const` or a format of fixed shape',
    'a file',
    'a `contains` schema, which only picks among the items',
  ],
};

const MAX_LENGTH = {
  keywords: ['maxLength'],
  fixedFormats: FIXED_FORMATS,
  reason: 'clients need to know how long it can get',
};

export const DEF_012 = rule({
  id: 'DEF-012',
  severity: 'warn',
  description: 'A string has a maxLength.',
  why: 'Without a bound, nobody can size a column or refuse an oversized value.',
  ...STRING_LIMITS,
  given: EVERYWHERE,
  on: schemasOutsideParameters,
  options: MAX_LENGTH,
});

export const PEF_012 = rule({
  id: 'PEF-012',
  severity: 'warn',
  description: 'A string parameter has a maxLength.',
  why: 'This is DEF-012 for parameters.',
  ...STRING_LIMITS,
  given: OPERATIONS,
  on: schemasInParameters,
  options: MAX_LENGTH,
});

export const FPB_019 = rule({
  id: 'FPB-019',
  severity: 'warn',
  description: 'A string has a minLength and a pattern.',
  why: 'They tell clients what a valid value looks like.',
  ...STRING_LIMITS,
  given: EVERYWHERE,
  on: schemas,
  options: {
    keywords: ['minLength', 'pattern'],
    fixedFormats: FIXED_FORMATS,
    reason: 'they show what a valid value is',
  },
});

export const DEF_035 = rule({
  id: 'DEF-035',
  severity: 'warn',
  description: 'No string has a maxLength of 1.',
  why: 'One character is usually a `Y` or `N` that should be a boolean.',
  given: EVERYWHERE,
  on: schemasHaving('maxLength'),
  check: noOneCharacterString,
});

export const FPB_018 = rule({
  id: 'FPB-018',
  severity: 'info',
  guess: true,
  description: 'Definitions are precise.',
  why: 'An object without properties or a map value, and an array without items, accept anything. Bounds that cross accept nothing.',
  allows: [
    'a file',
    'a choice among all the types of JSON',
    'a base schema that others extend, and a property of it that they fill in',
    'a request or response that may be empty on purpose, such as that of a health check',
    'an object that `additionalProperties`, its name (`metadata`) or its description shows to be free-form',
  ],
  given: EVERYWHERE,
  on: schemas,
  check: requirePrecision,
});

export const FPB_022 = rule({
  id: 'FPB-022',
  severity: 'error',
  description: 'Binary content is not a string field.',
  why: 'Encoded files swell a payload and cannot be streamed. A string is binary if its `format`, `contentEncoding` or `contentMediaType` says so, or if its name or the opening of its description says outright that it is a file in base64.',
  allows: [
    'a whole non-JSON body and a multipart file part, which OpenAPI 3.0 cannot describe otherwise',
    'JSON as one of several media types of a file',
    'raw bytes in a schema that no operation uses, which can only be such a part',
    'a hash, key or token that only its description calls base64',
  ],
  given: EVERYWHERE,
  on: either(schemas, valueParameters),
  check: noBinaryString,
  options: { formats: ['byte', 'binary', 'base64'] },
});

export const FPB_021 = rule({
  id: 'FPB-021',
  severity: 'info',
  guess: true,
  description: 'Optional free text in a PATCH body can be cleared with the empty string.',
  why: 'The guide removes a value by sending the empty string, which a `minLength` or a pattern may forbid.',
  allows: [
    'names, identifiers, codes, credentials and the like, which a resource always has',
    'a pattern, or a `minLength` above 1, on anything but a text or a minor detail (`note`, `faxNumber`)',
    'a string with a format, unless the option `formats` lists it',
    'enums, read-only strings, and those with a default',
    'a string whose schema or description speaks of null',
    'what another body of the same resource requires',
    'a string beside a switch that clears it',
    'a schema or a base that is used outside PATCH too',
  ],
  given: OPERATIONS,
  on: operations,
  check: requireClearableStrings,
  options: { formats: [] },
});
