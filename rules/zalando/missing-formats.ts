import { requireBinaryFormat } from '../../functions/checks/values/binary-format.js';
import {
  requireCodeFormat,
  requireStringFormat,
} from '../../functions/checks/values/missing-formats.js';
import { LANGUAGE } from '../../functions/data/codes.js';
import { FORMAT_NAMES } from '../../functions/data/format-names.js';
import { COUNTRY_CODES, CURRENCY_CODES } from '../../functions/syntax/codes.js';
import { STANDARD_FORMATS } from '../../functions/syntax/standard-formats.js';
import { EVERYWHERE } from '../given.js';
import { chosenNames, schemas } from '../subjects.js';
import { rule } from './guide.js';

export const FORMAT_MISSING = rule({
  id: 'zalando-238-format-missing',
  severity: 'warn',
  guess: true,
  description: 'A string has the standard format that its values, description or name call for.',
  why: 'Tools can check an email address, URI, IRI, host or domain name, IP address, GTIN, regular expression or JSON pointer, and hide a password, only if the format says what it is.',
  allows: [
    'a string with any format or an enum',
    'a list in one string, and a search term',
    'a string whose examples show something else',
  ],
  given: EVERYWHERE,
  on: chosenNames,
  check: requireStringFormat,
  fix: 'unsafe',
  options: { formats: STANDARD_FORMATS, names: FORMAT_NAMES },
});

export const BINARY = rule({
  id: 'zalando-239-binary',
  severity: 'warn',
  guess: true,
  description: 'Binary data is a string with the format binary.',
  why: 'The format tells clients to decode base64url. This reports `format: base64`, a `contentEncoding` or binary `contentMediaType` without a format, a field that only its name or description calls base64, and an array of bytes.',
  allows: [
    '`format: byte`, which the guide lists with the same encoding',
    'a file with a media type of its own',
    'encoded text, and tokens that clients never decode',
    'keys and certificates, whose standards prescribe base64',
  ],
  given: EVERYWHERE,
  on: schemas,
  check: requireBinaryFormat,
  fix: 'unsafe',
  options: { formats: STANDARD_FORMATS },
});

export const CODE_FORMAT = rule({
  id: 'zalando-170-code-format',
  severity: 'warn',
  guess: true,
  description: 'A country, language or currency has the format of its standard.',
  why: 'The formats `iso-3166-alpha-2`, `iso-639-1` or `bcp47`, and `iso-4217` tell clients which list a code is from.',
  allows: [
    'names for display',
    'calling codes and programming languages',
    'in an API that deals in cryptocurrencies, a currency that nothing shows to be fiat',
    'a list in one string',
    'headers such as `Accept-Language`',
  ],
  given: EVERYWHERE,
  on: chosenNames,
  check: requireCodeFormat,
  fix: 'unsafe',
  options: {
    formats: STANDARD_FORMATS,
    codes: [
      { ...COUNTRY_CODES, formats: ['iso-3166-alpha-2'] },
      { ...CURRENCY_CODES, formats: ['iso-4217'] },
      { ...LANGUAGE, formats: ['iso-639-1', 'bcp47'] },
    ],
  },
});
