// The formats of OpenAPI and JSON Schema, and those for ISO codes.

import { FORMAT_ALIASES } from '../data/format-aliases.js';
import { LANGUAGES } from '../data/iso-codes.js';
import { codeMeantBy, COUNTRY_CODES, CURRENCY_CODES } from './codes.js';
import { DATE, DATE_TIME, TIME } from './date-formats.js';
import type { Format, Formats } from './format.js';
import {
  fitsAjv,
  isBase64Url,
  isEmail,
  isGtin13,
  isIdnEmail,
  isIdnHostname,
  isLanguageTag,
  isRelativeJsonPointer,
  isUuid,
  withCheckDigit,
} from './grammars.js';
import { isDuration, isPeriod } from './iso8601.js';
import { fitsInBits } from './numbers.js';
import { isIri, isIriReference, isUri, isUriReference, isUriTemplate } from './uri.js';

type Test = (text: string) => boolean;
type Remedies = Pick<Format, 'correct' | 'alternative'>;

function ofType(type: Format['type']) {
  return (
    noun: string,
    example: Format['example'],
    isValid: Test,
    remedies?: Remedies,
  ): Format => ({ type, noun, example, isValid, ...remedies });
}

const [integer, number, string] = [ofType('integer'), ofType('number'), ofType('string')];
const bits =
  (size: 32 | 64): Test =>
  (text) =>
    fitsInBits(Number(text), size);
const isDouble: Test = (text) => Number.isFinite(Number(text));
const isFloat: Test = (text) => Number.isFinite(Math.fround(Number(text)));
const isCountry: Test = (text) => text.length === 2 && COUNTRY_CODES.has(text);
const isCurrency: Test = (text) => !/\d/.test(text) && CURRENCY_CODES.has(text);
const byAjv =
  (name: Parameters<typeof fitsAjv>[0]): Test =>
  (text) =>
    fitsAjv(name, text);

function withoutSpaces(uri: string): string | undefined {
  return uri.includes('/') ? uri.trim().replace(/ /g, '%20') : undefined;
}

function looserUriFormat(text: string): string | undefined {
  if (text.includes('/') && text.includes('{')) return 'uri-template';
  return text.startsWith('/') ? 'uri-reference' : undefined;
}

const BASE64URL = string('base64url', 'VGVzdA==', isBase64Url, {
  correct: (text) =>
    /^[\w+/]+={0,2}$/.test(text) && text.length % 4 === 0
      ? text.replace(/\+/g, '-').replace(/\//g, '_')
      : undefined,
});

const EMAIL = 'name@example.com';
const LINK = 'https://example.com/items';
const PERIOD = 'a time interval with an RFC 3339 date-time at one end or both';

const FORMATS: Readonly<Record<string, Format>> = {
  int32: integer('an integer of 32 bits', 42, bits(32), { alternative: () => 'int64' }),
  int64: integer('an integer of 64 bits', 42, bits(64), { alternative: () => 'bigint' }),
  bigint: integer('an integer', 42, (text) => Number.isInteger(Number(text))),
  float: number('a floating-point number of 32 bits', 1.5, isFloat),
  double: number('a floating-point number of 64 bits', 1.5, isDouble),
  decimal: number('a decimal number', 1.5, isDouble),

  date: DATE,
  'date-time': DATE_TIME,
  time: TIME,
  duration: string('an ISO 8601 duration', 'P1DT12H', isDuration, {
    correct: (text) => text.toUpperCase().replace(/^P?(?=(?:\d+[HS]|\d+H\d+M|\d+M\d+S)+$)/, 'PT'),
  }),
  period: string(PERIOD, '2026-01-31T09:30:00Z/PT3H', isPeriod),

  email: string('an RFC 5322 email address', EMAIL, isEmail, { alternative: () => 'idn-email' }),
  'idn-email': string('an RFC 6531 email address', EMAIL, isIdnEmail),
  hostname: string('an RFC 1034 host name', 'www.example.com', byAjv('hostname')),
  'idn-hostname': string('an RFC 5890 host name', 'www.example.com', isIdnHostname),
  ipv4: string('an IPv4 address', '192.0.2.1', byAjv('ipv4')),
  ipv6: string('an IPv6 address', '2001:db8::1', byAjv('ipv6')),
  uri: string('an absolute RFC 3986 URI', LINK, isUri, {
    correct: (text) => (text.startsWith('www.') ? `https://${text}` : withoutSpaces(text)),
    alternative: looserUriFormat,
  }),
  'uri-reference': string('an RFC 3986 URI reference', '/items', isUriReference, {
    correct: withoutSpaces,
    alternative: looserUriFormat,
  }),
  'uri-template': string('an RFC 6570 URI template', '/items/{id}', isUriTemplate),
  iri: string('an absolute RFC 3987 IRI', LINK, isIri, { correct: withoutSpaces }),
  'iri-reference': string('an RFC 3987 IRI reference', '/items', isIriReference, {
    correct: withoutSpaces,
  }),

  byte: BASE64URL,
  binary: BASE64URL,
  password: { type: 'string', noun: 'a string', example: 'secret' },
  uuid: string('an RFC 4122 UUID', '3f2b8c1e-7d4a-4e9b-a6c5-0b1d2e3f4a5b', isUuid, {
    correct: (text) =>
      text.replace(/^\{?(\w{8})-?(\w{4})-?(\w{4})-?(\w{4})-?(\w{12})\}?$/, '$1-$2-$3-$4-$5'),
  }),
  'json-pointer': string('an RFC 6901 JSON pointer', '/items/0', byAjv('json-pointer'), {
    correct: (text) => text.replace(/^#(?=\/)/, ''),
  }),
  'relative-json-pointer': string('a relative JSON pointer', '1/name', isRelativeJsonPointer),
  regex: string('an ECMA 262 regular expression', '^[a-z]+$', byAjv('regex')),

  'iso-639-1': string('an ISO 639-1 language code', 'en', (text) => LANGUAGES.has(text), {
    correct: (text) => text.toLowerCase().replace(/[-_].*/, ''),
    alternative: (text) => (text.includes('-') ? 'bcp47' : undefined),
  }),
  bcp47: string('a BCP 47 language tag', 'en-GB', isLanguageTag, {
    correct: (text) => text.replace(/_/g, '-').replace(/-UK$/i, '-GB'),
  }),
  'iso-3166-alpha-2': string('a current ISO 3166-1 alpha-2 country code', 'GB', isCountry, {
    correct: (text) => codeMeantBy(COUNTRY_CODES, text),
  }),
  'iso-4217': string('a current three-letter ISO 4217 currency code', 'EUR', isCurrency, {
    correct: (text) => codeMeantBy(CURRENCY_CODES, text),
  }),
  'gtin-13': string('a GTIN of 13 digits with the right check digit', '2001234567893', isGtin13, {
    // Twelve digits are a UPC, which becomes a GTIN-13 by a leading zero.
    correct: (text) =>
      text.length === 12 ? `0${text}` : text.length === 13 ? withCheckDigit(text) : undefined,
  }),
};

const ALIASES = Object.keys(FORMAT_ALIASES);

export const STANDARD_FORMATS: Formats = new Map(
  Object.entries(FORMATS).map(([name, format]) => [
    name,
    { ...format, otherNames: ALIASES.filter((alias) => FORMAT_ALIASES[alias] === name) },
  ]),
);
