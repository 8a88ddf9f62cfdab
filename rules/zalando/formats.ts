import {
  requireStandardFormatName,
  requireTypeOfFormat,
} from '../../functions/checks/values/declared-formats.js';
import { requireValidValues } from '../../functions/checks/values/format-values.js';
import { requireStandardNumberFormat } from '../../functions/checks/values/number-formats.js';
import { STANDARD_FORMATS } from '../../functions/syntax/standard-formats.js';
import { EVERYWHERE } from '../given.js';
import { schemas } from '../subjects.js';
import { rule } from './guide.js';

export const FORMAT_TYPE = rule({
  id: 'zalando-238-format-type',
  severity: 'error',
  description: 'A standard format is on the type that it is defined for.',
  why: 'Validators and generators disregard a format on another type. The guide defines `int64` for integers and `decimal` for numbers, so both are reported on a string.',
  allows: ['unknown formats, since the list is open', '`binary` on the `file` of OpenAPI 2.0'],
  given: EVERYWHERE,
  on: schemas,
  check: requireTypeOfFormat,
  options: { formats: STANDARD_FORMATS },
});

export const FORMAT_SPELLING = rule({
  id: 'zalando-238-format-spelling',
  severity: 'error',
  description: 'A standard format has its standard name.',
  why: 'Tools take `dateTime`, `url` or the retired `iso-3166` for an unknown format, and check nothing. This reports other case or punctuation, and known other names.',
  allows: ['any other format'],
  given: EVERYWHERE,
  on: schemas,
  check: requireStandardFormatName,
  options: { formats: STANDARD_FORMATS },
  fix: 'unsafe',
});

export const FORMAT_VALUE = rule({
  id: 'zalando-238-format-value',
  severity: 'error',
  description: 'Examples, defaults and enum values are valid for their format.',
  why: 'Readers copy examples. All 34 formats are checked, also inside the example of an object or a body, and in `x-extensible-enum`. `byte` and `binary` are base64url.',
  allows: [
    'any content in a `binary` body, or in a file that is sent as it is',
    'any duration of ISO 8601, such as `P1DT3H4S` or `PT0.5S`',
    '`..` for one end of a period',
    'a value of another type in the type list',
    'the text of a body that is not JSON',
    'any string over 20,000 characters',
  ],
  given: EVERYWHERE,
  on: schemas,
  check: requireValidValues,
  options: { formats: STANDARD_FORMATS },
  fix: 'safe',
});

export const NUMBER_FORMAT = rule({
  id: 'zalando-171-number-format',
  severity: 'error',
  description: 'An integer is int32, int64 or bigint, and a number is float, double or decimal.',
  why: 'A client that has to guess the precision may change the value. Only an integer with an enum or with both bounds has a fix; the size of any other number is for its author to say.',
  allows: [
    'a standard format that is misspelled or meant for another type, which the rules of guideline 238 report',
  ],
  given: EVERYWHERE,
  on: schemas,
  check: requireStandardNumberFormat,
  options: { formats: STANDARD_FORMATS },
  fix: 'safe',
});
