import { binaryHasFormat } from '../../functions/checks/values/binary-format.js';
import { codeHasFormat, stringHasFormat } from '../../functions/checks/values/missing-formats.js';
import { CODE_FORMATS, FORMAT_NAMES } from '../../functions/data/format-names.js';
import { STANDARD_FORMATS } from '../../functions/syntax/standard-formats.js';
import { EVERYWHERE } from '../given.js';
import { chosenNames, schemas } from '../subjects.js';
import { rule } from './guide.js';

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
