// The formats of OpenAPI and JSON Schema, and those for ISO codes.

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
import { asUri, isUri, isUriReference, isUriTemplate } from './uri.js';

type Table = Readonly<Record<string, Omit<Format, 'type'>>>;

function withoutSpaces(uri: string): string | undefined {
  return uri.includes('/') ? uri.trim().replace(/ /g, '%20') : undefined;
}

function looserUriFormat(text: string): string | undefined {
  if (text.includes('/') && text.includes('{')) return 'uri-template';
  return text.startsWith('/') ? 'uri-reference' : undefined;
}

const INTEGERS: Table = {
  int32: {
    noun: 'an integer of 32 bits',
    example: 42,
    isValid: (text) => fitsInBits(Number(text), 32),
    alternative: () => 'int64',
    otherNames: ['integer32'],
  },
  int64: {
    noun: 'an integer of 64 bits',
    example: 42,
    isValid: (text) => fitsInBits(Number(text), 64),
    alternative: () => 'bigint',
    otherNames: ['integer64'],
  },
  bigint: {
    noun: 'an integer',
    example: 42,
    isValid: (text) => Number.isInteger(Number(text)),
    otherNames: ['biginteger'],
  },
};

const NUMBERS: Table = {
  float: {
    noun: 'a floating-point number of 32 bits',
    example: 1.5,
    isValid: (text) => Number.isFinite(Math.fround(Number(text))),
    otherNames: ['float32'],
  },
  double: {
    noun: 'a floating-point number of 64 bits',
    example: 1.5,
    isValid: (text) => Number.isFinite(Number(text)),
    otherNames: ['float64'],
  },
  decimal: {
    noun: 'a decimal number',
    example: 1.5,
    isValid: (text) => Number.isFinite(Number(text)),
    otherNames: ['bigdecimal'],
  },
};

const BASE64URL: Omit<Format, 'type'> = {
  noun: 'base64url',
  example: 'VGVzdA==',
  isValid: isBase64Url,
  correct: (text) =>
    /^[\w+/]+={0,2}$/.test(text) && text.length % 4 === 0
      ? text.replace(/\+/g, '-').replace(/\//g, '_')
      : undefined,
};

const DATES: Table = {
  date: DATE,
  'date-time': DATE_TIME,
  time: TIME,
  duration: {
    noun: 'an ISO 8601 duration',
    example: 'P1DT12H',
    isValid: isDuration,
    correct: (text) => text.toUpperCase().replace(/^P?(?=(?:\d+[HS]|\d+H\d+M|\d+M\d+S)+$)/, 'PT'),
    otherNames: ['iso8601-duration'],
  },
  period: {
    noun: 'a time interval with an RFC 3339 date-time at one end or both',
    example: '2026-01-31T09:30:00Z/PT3H',
    isValid: isPeriod,
    otherNames: ['time-interval', 'iso8601-interval'],
  },
};

const ADDRESSES: Table = {
  email: {
    noun: 'an RFC 5322 email address',
    example: 'name@example.com',
    isValid: isEmail,
    alternative: () => 'idn-email',
    otherNames: ['email-address'],
  },
  'idn-email': {
    noun: 'an RFC 6531 email address',
    example: 'name@example.com',
    isValid: isIdnEmail,
  },
  hostname: {
    noun: 'an RFC 1034 host name',
    example: 'www.example.com',
    isValid: (text) => fitsAjv('hostname', text),
  },
  'idn-hostname': {
    noun: 'an RFC 5890 host name',
    example: 'www.example.com',
    isValid: isIdnHostname,
  },
  ipv4: {
    noun: 'an IPv4 address',
    example: '192.0.2.1',
    isValid: (text) => fitsAjv('ipv4', text),
    otherNames: ['ipv4-address'],
  },
  ipv6: {
    noun: 'an IPv6 address',
    example: '2001:db8::1',
    isValid: (text) => fitsAjv('ipv6', text),
    otherNames: ['ipv6-address'],
  },
  uri: {
    noun: 'an absolute RFC 3986 URI',
    example: 'https://example.com/items',
    isValid: isUri,
    correct: (text) => (text.startsWith('www.') ? `https://${text}` : withoutSpaces(text)),
    alternative: looserUriFormat,
    otherNames: ['url'],
  },
  'uri-reference': {
    noun: 'an RFC 3986 URI reference',
    example: '/items',
    isValid: isUriReference,
    correct: withoutSpaces,
    alternative: looserUriFormat,
    otherNames: ['uri-ref', 'url-reference'],
  },
  'uri-template': {
    noun: 'an RFC 6570 URI template',
    example: '/items/{id}',
    isValid: isUriTemplate,
    otherNames: ['url-template'],
  },
  iri: {
    noun: 'an absolute RFC 3987 IRI',
    example: 'https://example.com/items',
    isValid: (text) => isUri(asUri(text)),
    correct: withoutSpaces,
  },
  'iri-reference': {
    noun: 'an RFC 3987 IRI reference',
    example: '/items',
    isValid: (text) => isUriReference(asUri(text)),
    correct: withoutSpaces,
  },
};

const NOTATIONS: Table = {
  byte: BASE64URL,
  binary: BASE64URL,
  password: { noun: 'a string', example: 'secret' },
  uuid: {
    noun: 'an RFC 4122 UUID',
    example: '3f2b8c1e-7d4a-4e9b-a6c5-0b1d2e3f4a5b',
    isValid: isUuid,
    correct: (text) =>
      text.replace(/^\{?(\w{8})-?(\w{4})-?(\w{4})-?(\w{4})-?(\w{12})\}?$/, '$1-$2-$3-$4-$5'),
    otherNames: ['guid', 'uuid4', 'uuid-v4'],
  },
  'json-pointer': {
    noun: 'an RFC 6901 JSON pointer',
    example: '/items/0',
    isValid: (text) => fitsAjv('json-pointer', text),
    correct: (text) => text.replace(/^#(?=\/)/, ''),
  },
  'relative-json-pointer': {
    noun: 'a relative JSON pointer',
    example: '1/name',
    isValid: isRelativeJsonPointer,
  },
  regex: {
    noun: 'an ECMA 262 regular expression',
    example: '^[a-z]+$',
    isValid: (text) => fitsAjv('regex', text),
    otherNames: ['regexp', 'regular-expression'],
  },
};

const CODES: Table = {
  'iso-639-1': {
    noun: 'an ISO 639-1 language code',
    example: 'en',
    isValid: (text) => LANGUAGES.has(text),
    correct: (text) => text.toLowerCase().replace(/[-_].*/, ''),
    alternative: (text) => (text.includes('-') ? 'bcp47' : undefined),
    otherNames: ['iso-639', 'language-code'],
  },
  bcp47: {
    noun: 'a BCP 47 language tag',
    example: 'en-GB',
    isValid: isLanguageTag,
    correct: (text) => text.replace(/_/g, '-').replace(/-UK$/i, '-GB'),
    otherNames: ['rfc5646', 'language-tag'],
  },
  'iso-3166-alpha-2': {
    noun: 'a current ISO 3166-1 alpha-2 country code',
    example: 'GB',
    isValid: (text) => text.length === 2 && COUNTRY_CODES.has(text),
    correct: (text) => codeMeantBy(COUNTRY_CODES, text),
    otherNames: [
      'iso-3166',
      'iso-3166-1',
      'iso-3166-1-alpha-2',
      'country-code',
      'iso-country-code',
    ],
  },
  'iso-4217': {
    noun: 'a current three-letter ISO 4217 currency code',
    example: 'EUR',
    isValid: (text) => !/\d/.test(text) && CURRENCY_CODES.has(text),
    correct: (text) => codeMeantBy(CURRENCY_CODES, text),
    otherNames: ['currency-code', 'iso-currency-code'],
  },
  'gtin-13': {
    noun: 'a GTIN of 13 digits with the right check digit',
    example: '2001234567893',
    isValid: isGtin13,
    // Twelve digits are a UPC, which becomes a GTIN-13 by a leading zero.
    correct: (text) =>
      text.length === 12 ? `0${text}` : text.length === 13 ? withCheckDigit(text) : undefined,
    otherNames: ['gtin', 'ean', 'ean-13'],
  },
};

function ofType(type: Format['type'], table: Table): [string, Format][] {
  return Object.entries(table).map(([name, format]) => [name, { ...format, type }]);
}

export const STANDARD_FORMATS: Formats = new Map([
  ...ofType('integer', INTEGERS),
  ...ofType('number', NUMBERS),
  ...ofType('string', { ...DATES, ...ADDRESSES, ...NOTATIONS, ...CODES }),
]);
