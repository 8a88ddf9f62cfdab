// Tests for the values of standard formats. Where `ajv-formats` is stricter than the standard, a
// value is first brought into the shape that it knows.

import { fullFormats, type FormatName } from 'ajv-formats/dist/formats.js';
import { parse } from 'bcp-47';
import { COUNTRY_CODES } from '../data/code-lists.js';
import { LANGUAGES } from '../data/iso-codes.js';
import { set } from '../data/notation.js';
import { isDateTime } from './rfc3339.js';

const NON_ASCII = /[^\0-\x9f]/gu;

/** BCP 47 keeps the codes that ISO has withdrawn, and some that it only reserves. */
const OTHER_LANGUAGES = set('bh in iw ji jw mo sh');
const OTHER_REGIONS = set('AC AN BU CP CQ CS DD DG EA EU EZ FX IC NT SU TA TP UN YD YU ZR');

export function passes(name: FormatName, text: string): boolean {
  const format = fullFormats[name];
  return format instanceof RegExp
    ? format.test(text)
    : typeof format === 'function' && format(text);
}

export function isBase64Url(text: string): boolean {
  const digits = text.replace(/={1,2}$/, '');
  const isWhole = digits === text ? text.length % 4 !== 1 : text.length % 4 === 0;
  return isWhole && !/[^\w-]/.test(digits);
}

/** ISO 8601 lets the last part have a fraction, as in `PT0.5S`. */
export function isDuration(text: string): boolean {
  return passes('duration', text.replace(/(\d)[.,]\d+([A-Z])$/, '$1$2'));
}

/** Two moments, or one moment and either a duration or `..` for an open end. */
export function isPeriod(text: string): boolean {
  const ends = text.split('/');
  return (
    ends.length === 2 &&
    ends.some(isDateTime) &&
    ends.every((end) => end === '..' || isDateTime(end) || isDuration(end))
  );
}

/** RFC 5322 also allows a quoted local part, a literal address, and a domain of one label. */
export function isEmail(text: string): boolean {
  const plain = text.replace(/^"(?:[ !#-[\]-~]|\\[ -~])*"@/, 'a@').replace(/@\[[!-Z^-~]+\]$/, '@a');
  return passes('email', `${plain}.a`);
}

export function isIdnEmail(text: string): boolean {
  return isEmail(text.replace(NON_ASCII, 'a'));
}

export function isIdnHostname(text: string): boolean {
  const ascii = text.replace(NON_ASCII, 'a');
  if (!passes('hostname', ascii)) return false;
  try {
    // The URL parser applies IDNA, and refuses the characters that it forbids.
    return ascii === text || passes('hostname', new URL(`http://${text}`).hostname);
  } catch {
    return false;
  }
}

/** An IRI is a URI once its other characters are escaped. */
export function asUri(iri: string): string {
  return iri.replace(NON_ASCII, '%20');
}

/** RFC 6570 allows dots inside the name of a variable. */
export function isUriTemplate(text: string): boolean {
  const undotted = text.replace(/\{[^{}]*\}/g, (part) => part.replace(/\b\.\b/g, '_'));
  return passes('uri-template', undotted);
}

/** Well formed, with a real language and country where it gives them in two letters. */
export function isLanguageTag(text: string): boolean {
  const tag = parse(text, { normalize: false });
  if (tag?.type !== 'language') return tag !== undefined;
  const { language, region = '' } = tag;
  return (
    (language.length === 3 || LANGUAGES.has(language) || OTHER_LANGUAGES.has(language)) &&
    (region.length !== 2 || COUNTRY_CODES.has(region) || OTHER_REGIONS.has(region))
  );
}

/** The first twelve digits of a GTIN-13, followed by their check digit. */
export function withCheckDigit(gtin: string): string {
  const digits = Array.from(gtin.slice(0, 12), Number);
  const sum = digits.reduce((total, digit, index) => total + digit * (index % 2 === 0 ? 1 : 3), 0);
  return `${gtin.slice(0, 12)}${(10 - (sum % 10)) % 10}`;
}

export function isGtin13(text: string): boolean {
  return /^\d{13}$/.test(text) && withCheckDigit(text) === text;
}

/** The largest integer of 64 bits is parsed as 2^63, so the upper bound has to let that in. */
export function fitsInBits(value: number, bits: 32 | 64): boolean {
  const limit = 2 ** (bits - 1);
  return Number.isInteger(value) && value >= -limit && value <= limit - 1;
}
