import { binaryHasFormat } from '../../functions/formats/binary.js';
import {
  formatIsSpelledRight,
  formatSuitsType,
  numberHasStandardFormat,
} from '../../functions/formats/declared.js';
import { codeHasFormat, stringHasFormat } from '../../functions/formats/missing.js';
import { STANDARD_FORMATS } from '../../functions/formats/standard.js';
import { valuesMatchFormat } from '../../functions/formats/values.js';
import { CODE_FORMATS, FORMAT_NAMES } from '../../functions/words/format-names.js';
import { EVERYWHERE } from '../given.js';
import { chosenNames, schemas } from '../subjects.js';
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

export const FORMAT_MISSING = rule({
  id: 'zalando-238-format-missing',
  severity: 'warn',
  guess: true,
  description: 'A string has the standard format that its name calls for.',
  why: 'Tools can check an email address, URI, host name, IP address, GTIN, regular expression or JSON pointer, and hide a password, only if the format says what it is. Strings with any format or an enum pass, as do lists in one string, search terms, and those whose examples show something else.',
  given: EVERYWHERE,
  on: chosenNames,
  check: stringHasFormat,
  options: { names: FORMAT_NAMES },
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

export const BINARY = rule({
  id: 'zalando-239-binary',
  severity: 'warn',
  guess: true,
  description: 'Binary data is a string with the format binary.',
  why: 'The format tells clients to decode base64url. This reports `format: base64`, a `contentEncoding` without a format, a field that only its name or description calls base64, and an array of bytes. `byte` passes, since the guide lists it with the same encoding. So do files with a media type of their own, and tokens that clients never decode.',
  given: EVERYWHERE,
  on: schemas,
  check: binaryHasFormat,
  options: { formats: STANDARD_FORMATS },
});

export const CODE_FORMAT = rule({
  id: 'zalando-170-code-format',
  severity: 'warn',
  guess: true,
  description: 'A country, language or currency has the format of its standard.',
  why: 'The formats are `iso-3166-alpha-2`, `iso-639-1` or `bcp47`, and `iso-4217`. Names for display, calling codes, programming languages, lists in one string and headers such as `Accept-Language` pass.',
  given: EVERYWHERE,
  on: chosenNames,
  check: codeHasFormat,
  options: { formats: STANDARD_FORMATS, codes: CODE_FORMATS },
});
