// Examples, defaults and enum values, compared with their format.

import { ANY_TEXT, LOCAL_TIME } from '../../data/moments.js';
import { change, withLazyFix } from '../../engine/contract/advice.js';
import type { Advice, Finding, Findings } from '../../engine/contract/finding.js';
import { label, quote, quoteSuggestion } from '../../engine/contract/message.js';
import { renameValueFix } from '../../engine/contract/renaming.js';
import { descriptionOf } from '../../language/description.js';
import { valueAt } from '../../model/examples.js';
import { hasKeyword } from '../../model/inheritance.js';
import { isString, textOf } from '../../model/json.js';
import type { ApiNode } from '../../model/node.js';
import { placesIn, trailOf, type Place } from '../../model/place.js';
import { isBodySchema, ownerOf } from '../../model/roles.js';
import { samplesOf } from '../../model/samples.js';
import { isSentAsFile } from '../../recognize/binary.js';
import { dateOf, isHttpDateHeader, isNamedAsDate } from '../../recognize/date.js';
import type { FormatOptions } from '../../recognize/declared-format.js';
import { evidenceAround } from '../../recognize/evidence.js';
import { formattedValuesOf, type FormattedValue } from '../../recognize/formatted-values.js';
import { DATE, DATE_TIME, RFC_3339_FORMATS, TIME } from '../../syntax/date-formats.js';
import { correctionOf, fitsFormat, type Format, type Formats } from '../../syntax/format.js';
import { isPeriod } from '../../syntax/iso8601.js';
import { inUtc, isDate, isDateTime, isTime } from '../../syntax/rfc3339.js';
import { readDate } from '../../syntax/written-date.js';

const FORMATS_WITH_TIME: Formats = new Map<string, Format>([
  ['date-time', DATE_TIME],
  ['time', TIME],
  ['period', { ...DATE_TIME, isValid: isPeriod }],
]);

const PRINTF_SLOT = /%[sd](?![\da-f])/i;

const BINDING_KEYWORDS = new Set<unknown>(['default', 'enum', 'const', 'x-extensible-enum']);

/** Clients depend on a default and on an enum value, but on no example. */
function isExample({ schema, place }: FormattedValue): boolean {
  return !trailOf(place).some(
    ({ key, parent }) => BINDING_KEYWORDS.has(key) && schema.api.nodeOf.has(parent?.value),
  );
}

function replace(
  value: FormattedValue,
  meant: string | number,
  isCertain: boolean,
  reason: string,
): Advice {
  const { schema, place } = value;
  const advice = change(place, meant, isCertain && isExample(value) ? 'safe' : 'unsafe', reason);
  // The author's own pattern may ask for the value as it is.
  if (hasKeyword(schema, 'pattern')) return { message: advice.message };
  if (!hasKeyword(schema, 'enum') && !hasKeyword(schema, 'const')) return advice;
  // An example of a listed value changes with that value.
  const isListed = isString(meant) && (place.key === 'const' || place.parent?.key === 'enum');
  if (!isListed) return { message: advice.message };
  return withLazyFix(advice.message, () => renameValueFix(schema, place, meant));
}

/** The parser has made a number of the text, and may have dropped zeros or digits. */
function adviseOnType(value: FormattedValue): Advice | string {
  const { place, name, format } = value;
  const reason = `${name} is a format for ${format.type}s`;
  if (!isString(place.value)) return `Put this value in quotes: ${reason}.`;
  const number = Number(place.value);
  return {
    message: `Write ${quote(place.value)} without quotes: ${reason}.`,
    fix: String(number) === place.value ? replace(value, number, true, reason).fix : undefined,
  };
}

function adviseOnValue(value: FormattedValue, formats: Formats, isSure: boolean): Advice | string {
  const { place, name, format } = value;
  const text = String(place.value);
  const day = /^\d{4}-\d\d-\d\d/.exec(text)?.[0];
  if (name.startsWith('date') && day !== undefined && !isDate(day))
    return `Change ${quote(text)} to a real day: ${day} is not in the calendar.`;

  const reason = `the value must be ${format.noun}`;
  const otherName = format.alternative?.(text) ?? '';
  const other = formats.get(otherName);
  const choice = other && fitsFormat(text, other) ? `, or its format to ${otherName}` : '';
  const correction = correctionOf(text, format);
  // An example of the format is no default.
  if (!correction && !choice && place.key === 'default')
    return `Remove or correct the default ${quote(place.value)}: ${reason}.`;
  if (!correction && !choice && place.parent?.key === 'enum')
    return `Remove the format ${name}, or correct ${quote(text)} in the enum: it is not ${format.noun}.`;
  const isOtherText =
    PRINTF_SLOT.test(text) || ANY_TEXT.has(evidenceAround(value.schema)?.head ?? '');
  if (!correction && !choice && name === 'uri' && isOtherText)
    return `Remove the format uri, or make ${quote(text)} a URI: ${reason}.`;
  if (!correction)
    return `Change ${choice ? 'this' : quote(place.value)} to a value such as ${quote(format.example)}${choice}: ${reason}.`;
  const { value: meant, isCertain = false, isChoice = false, assumption } = correction;
  if (choice || isChoice)
    return `Change ${quote(place.value)} to ${quoteSuggestion(meant)}${choice}: ${reason}.`;
  if (assumption && meant.endsWith('Z') && LOCAL_TIME.test(descriptionOf(value.schema)))
    return `Convert ${quote(text)} to UTC, or use a pattern in place of the format if it must stay local: RFC 3339 needs a zone.`;
  const caveat = assumption ? ` (assuming ${assumption})` : '';
  return replace(value, meant, isSure && isCertain, reason + caveat);
}

/** Without quotes, a code of digits loses the zeros that it starts with. */
function lacksOnlyQuotes({ place, format }: FormattedValue): boolean {
  const example = String(format.example);
  const digits = String(place.value).padStart(example.length, '0');
  return typeof place.value === 'number' && /^\d+$/.test(example) && fitsFormat(digits, format);
}

function invalidValue(value: FormattedValue, formats: Formats): Finding | [] {
  const { place, format } = value;
  const fits = fitsFormat(String(place.value), format);
  if (fits && isString(place.value) === (format.type === 'string')) return [];
  const isOfOtherType = fits || (format.type === 'string' && lacksOnlyQuotes(value));
  return {
    place,
    advise: () => (isOfOtherType ? adviseOnType(value) : adviseOnValue(value, formats, true)),
  };
}

const STARTS_AS_ISO_8601 = /^(?:\d{4}-\d\d-\d\d|\d{8})/;
const WITH_SHORT_YEAR = /^\d\d?\/\d\d?\/\d\d$/;

/** Without a format, any ISO 8601 is allowed, and so is its variant with a space. */
function isInOtherNotation({ value }: Place): boolean {
  if (!isString(value) || STARTS_AS_ISO_8601.test(value)) return false;
  return WITH_SHORT_YEAR.test(value) || Boolean(readDate(value)?.days.length);
}

function datesInOtherNotations(schema: ApiNode): Finding[] {
  const dates = samplesOf(schema).filter(isInOtherNotation);
  const evidence = dates.length > 0 ? evidenceAround(schema) : undefined;
  if (evidence?.type !== 'string' || !isNamedAsDate(evidence) || !dateOf(evidence)) return [];
  return dates.map((place) => {
    const format = textOf(place.value).includes(':') ? DATE_TIME : DATE;
    const value = { schema, place, name: '', format };
    return { place, advise: () => adviseOnValue(value, RFC_3339_FORMATS, false) };
  });
}

export function requireValidDates(schema: ApiNode): Findings {
  const values = formattedValuesOf(schema, RFC_3339_FORMATS);
  if (values.length === 0) return datesInOtherNotations(schema);
  const findings = values.flatMap((value) => invalidValue(value, RFC_3339_FORMATS));
  if (!isHttpDateHeader(ownerOf(schema))) return findings;
  const advise = (): string =>
    `Remove the format from ${label(schema)}: HTTP writes its date in a notation other than RFC 3339.`;
  return findings.map(({ place }) => ({ place, advise }));
}

/** A valid value with `T` and `Z` in upper case; `undefined` if it has other faults too. */
function upperCased({ place, name, format }: FormattedValue): string | undefined {
  if (!FORMATS_WITH_TIME.has(name)) return undefined;
  const upper = textOf(place.value)
    .replace(/(-\d\d).(?=\d\d:\d\d:)/g, '$1T')
    .replace(/z/g, 'Z');
  return fitsFormat(upper, format) ? upper : undefined;
}

function extensibleValuesOf(schema: ApiNode): Place[] {
  return valueAt(schema, 'x-extensible-enum')
    .flatMap(placesIn)
    .filter(({ key, value }) => typeof key === 'number' && isString(value));
}

export function requireValidValues(schema: ApiNode, { formats }: FormatOptions): Findings {
  const extensible = formattedValuesOf(schema, formats, extensibleValuesOf(schema));
  return formattedValuesOf(schema, formats)
    .concat(extensible.filter(({ format }) => format.type === 'string'))
    .filter(({ name }) => name !== 'binary' || !(isBodySchema(schema) || isSentAsFile(schema)))
    .filter((value) => !isLeftToOtherCheck(schema, value))
    .flatMap((value) => invalidValue(value, formats));
}

/** The format of an HTTP date header is itself the fault, and a wrong `T` or `Z` is one of its own. */
function isLeftToOtherCheck(schema: ApiNode, value: FormattedValue): boolean {
  const isHttpDate = value.name.startsWith('date') && isHttpDateHeader(ownerOf(schema));
  return isHttpDate || upperCased(value) !== undefined;
}

export function requireUpperCaseTimes(schema: ApiNode, { formats }: FormatOptions): Findings {
  return formattedValuesOf(schema, formats).flatMap((value) => {
    const upper = upperCased(value);
    if (upper === undefined || upper === value.place.value) return [];
    const reason = 'many parsers take only an upper-case "T" and "Z"';
    return { place: value.place, advise: () => replace(value, upper, true, reason) };
  });
}

export interface UtcOptions {
  /** Any of `time`, `date-time` and `period`. */
  readonly format: string | readonly string[];
}

export function preferUtc(schema: ApiNode, options: UtcOptions): Findings {
  return formattedValuesOf(schema, FORMATS_WITH_TIME).flatMap((value) => {
    const text = textOf(value.place.value);
    if (![options.format].flat().includes(value.name) || !fitsFormat(text, value.format)) return [];
    const utc = text
      .split('/')
      .map((end) => (isTime(end) || isDateTime(end) ? inUtc(end) : end))
      .join('/');
    if (utc === text) return [];
    const reason = 'that is the same moment in UTC';
    return { place: value.place, advise: () => replace(value, utc, true, reason) };
  });
}
