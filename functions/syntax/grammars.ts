// Tests for the values of standard formats. Where `ajv-formats` is stricter than the standard, a
// value is first brought into the shape that it knows.

import { fullFormats, type FormatName } from 'ajv-formats/dist/formats.js';
import { parse } from 'bcp-47';
import { LANGUAGES } from '../data/iso-codes.js';
import { OTHER_LANGUAGES, OTHER_REGIONS } from '../data/language-tags.js';
import { COUNTRY_CODES } from './codes.js';

const NON_ASCII = /[^\0-\x9f]/gu;

export function fitsAjv(name: FormatName, text: string): boolean {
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

/** RFC 5322 also allows a quoted local part, a literal address, and a domain of one label. */
export function isEmail(text: string): boolean {
  const plain = text.replace(/^"(?:[ !#-[\]-~]|\\[ -~])*"@/, 'a@').replace(/@\[[!-Z^-~]+\]$/, '@a');
  return fitsAjv('email', `${plain}.a`);
}

export function isIdnEmail(text: string): boolean {
  return isEmail(text.replace(NON_ASCII, 'a'));
}

export function isIdnHostname(text: string): boolean {
  const ascii = text.replace(NON_ASCII, 'a');
  if (!fitsAjv('hostname', ascii)) return false;
  try {
    // The URL parser applies IDNA, and refuses the characters that it forbids.
    return ascii === text || fitsAjv('hostname', new URL(`http://${text}`).hostname);
  } catch {
    return false;
  }
}

/** The text itself, without the `urn:uuid:` that makes a URN of it. */
export function isUuid(text: string): boolean {
  return !text.includes(':') && fitsAjv('uuid', text);
}

/** Since JSON Schema 2020-12, the number may go on to another item of a list, as in `0+1`. */
export function isRelativeJsonPointer(text: string): boolean {
  return fitsAjv('relative-json-pointer', text.replace(/^(\d+)[+-][1-9]\d*/, '$1'));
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
