import {
  formatIsSpelledRight,
  formatSuitsType,
  numberHasStandardFormat,
} from '../../functions/checks/values/declared-formats.js';
import { valuesMatchFormat } from '../../functions/checks/values/format-values.js';
import { STANDARD_FORMATS } from '../../functions/syntax/standard-formats.js';
import { EVERYWHERE } from '../given.js';
import { schemas } from '../subjects.js';
import { rule } from './guide.js';

export const FORMAT_TYPE = rule({
  id: 'zalando-238-format-type',
  severity: 'error',
  description: 'A standard format is on the type that it is defined for.',
  why: 'Validators and generators disregard a format on another type. The guide defines `int64` for integers and `decimal` for numbers, so neither passes on a string. Unknown formats pass, since the list is open, as does `binary` on the `file` of OpenAPI 2.0.',
  given: EVERYWHERE,
  on: schemas,
  check: formatSuitsType,
  options: { formats: STANDARD_FORMATS },
});

export const FORMAT_SPELLING = rule({
  id: 'zalando-238-format-spelling',
  severity: 'error',
  description: 'A standard format has its standard name.',
  why: 'Tools take `dateTime`, `url` or the retired `iso-3166` for an unknown format, and check nothing. This reports other case or punctuation, and known other names. Any other format passes.',
  given: EVERYWHERE,
  on: schemas,
  check: formatIsSpelledRight,
  options: { formats: STANDARD_FORMATS },
});

export const FORMAT_VALUE = rule({
  id: 'zalando-238-format-value',
  severity: 'error',
  description: 'Examples, defaults and enum values are valid for their format.',
  why: 'Readers copy examples. All 34 formats are checked, also inside the example of an object or a body, and in `x-extensible-enum`. `byte` and `binary` are base64url, except in a file that is sent as it is. A duration may be anything that ISO 8601 allows (`P1DT3H4S`, `PT0.5S`), and a period may have `..` for one end. Of a value over 20,000 characters, only the type is checked.',
  given: EVERYWHERE,
  on: schemas,
  check: valuesMatchFormat,
  options: { formats: STANDARD_FORMATS },
});

export const NUMBER_FORMAT = rule({
  id: 'zalando-171-number-format',
  severity: 'error',
  description: 'An integer is int32, int64 or bigint, and a number is float, double or decimal.',
  why: 'A client that has to guess the precision may change the value. A standard format that is misspelled or meant for another type is left to the rules of guideline 238.',
  given: EVERYWHERE,
  on: schemas,
  check: numberHasStandardFormat,
  options: { formats: STANDARD_FORMATS },
});
