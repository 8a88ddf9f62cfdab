import {
  DATES,
  INSTANTS,
  IRREGULAR_EVENTS,
  PERIODS,
  PLACED_ON,
  SPANS,
  STAMPS,
  TIME_QUALIFIERS,
  TIMED_EVENTS,
} from '../data/moments.js';
import { set } from '../data/notation.js';
import { descriptionOf } from '../language/description.js';
import { headPhrase, lastOf, wordsOf } from '../language/words.js';
import { formatOf, hasKeyword, keywordOf, typeOf } from '../model/inheritance.js';
import { textOf } from '../model/json.js';
import { perObject } from '../model/memo.js';
import type { ApiNode } from '../model/node.js';
import { nameOf } from '../model/roles.js';
import { samplesOf } from '../model/samples.js';
import { defersToNamedSchema, valueSchemaOf } from './evidence.js';

export type TemporalKind = 'date' | 'date-time';

const HTTP_DATE_HEADERS = set(
  'date expires last-modified if-modified-since if-unmodified-since x-amz-date x-ms-date',
);
const HTTP_DATE = /\b(?:RFC\W?(?:7231|9110|1123|2616|822|2822|5322)|HTTP.date|GMT)\b/i;
const PARTIAL_DATE =
  /\b(?:mm\W?yy(?:yy)?|yy(?:yy)?\W?mm)\b(?!\W?dd)|\b(?:month and year|year and month|day of (?:the )?month)\b/i;
const NOT_A_MOMENT =
  /\b(?:offset|index|relative|duration|elapsed|video|audio|month|(?:from|since|after) (?:the )?(?:start|beginning|midnight))\b/i;
const UNIT_OF_TIME = /(?:seconds|minutes|hours?|days)\b/i;
const LOOSE_DATE =
  /\b(?:depending on the precision|relative (?:time|date)|partial date|timestamp of the message|or (?:a )?(?:date )?range)|(?:dd|\d\d) ?(?:[,;]|\.\.)(?:yyyy|\d{4})-|['"]\*|\b(?:yyyy|\d{4})-(?:mm|\d\d)\b(?![-/])/i;
const EPOCH = /\b(?:unix|epoch|posix|1970)/i;

function isEvent(word: string): boolean {
  return /..[^e]ed$/.test(word) || IRREGULAR_EVENTS.has(word);
}

/** A name without the words that only bound or qualify it: `dateFrom`, `createdAtGte`. */
function withoutQualifiers(words: readonly string[]): readonly string[] {
  return words.length > 1 && TIME_QUALIFIERS.has(lastOf(words))
    ? withoutQualifiers(words.slice(0, -1))
    : words;
}

function kindOfPhrase(phrase: readonly string[]): TemporalKind | undefined {
  const [head, modifier] = [lastOf(phrase), lastOf(phrase, 2)];
  // `yearToDate` and `sortByDate` only mention a date.
  const isToDate = modifier === 'to' && PERIODS.has(lastOf(phrase, 3));
  if (modifier === 'by' || modifier === 'per' || isToDate || phrase.includes('no'))
    return undefined;
  if (DATES.has(head)) return 'date';
  const isMoment =
    head === 'time' && (TIMED_EVENTS.has(modifier) || (isEvent(modifier) && !SPANS.has(modifier)));
  return isMoment || INSTANTS.has(head) || (head === 'stamp' && modifier === 'time')
    ? 'date-time'
    : undefined;
}

function kindOfWords(name: readonly string[]): TemporalKind | undefined {
  const words = withoutQualifiers(name);
  const [last, previous] = [lastOf(words), lastOf(words, 2)];
  if (last === 'at' && isEvent(previous)) return 'date-time';
  if (last === 'on' && isEvent(previous)) return PLACED_ON.has(previous) ? undefined : 'date';
  if (words.length < 3 && STAMPS.has(last) && ['', 'last'].includes(previous)) return 'date-time';
  if (words.length === 2 && isEvent(last)) return kindOfPhrase(words.slice(0, 1));
  if (words.some((word, index) => words[index - 1] === 'in' && UNIT_OF_TIME.test(word)))
    return undefined;
  return (
    kindOfPhrase(headPhrase(words)) ?? (words.includes('of') ? undefined : kindOfPhrase(words))
  );
}

const kindOfName = perObject(kindOfWords);

/** What a name says its value is, if it names a date or a moment. */
export function temporalKindOf(node: ApiNode): TemporalKind | undefined {
  return kindOfName(wordsOf(node));
}

function isHttpDate(node: ApiNode): boolean {
  if (node.kind !== 'header' && node.data.in !== 'header') return false;
  return (
    HTTP_DATE_HEADERS.has((nameOf(node) ?? '').toLowerCase()) || HTTP_DATE.test(descriptionOf(node))
  );
}

/** A page offset, a count or a position in a video, which only its name makes look like a time. */
function isOtherNumber(node: ApiNode, schema: ApiNode): boolean {
  const text = `${descriptionOf(node)} ${formatOf(schema)}`;
  const words = wordsOf(node);
  if (EPOCH.test(text)) return false;
  const isOnlyAnEvent = STAMPS.has(lastOf(words)) || words.join('') === 'startat';
  const isMeasured = words.includes('time') && UNIT_OF_TIME.test(text) && !/timestamp/i.test(text);
  // A running total (`paymentToDate`), or a number too small or too coarse for a moment.
  const isTotal = words.length > 2 && lastOf(words, 2) === 'to';
  const isUnfit =
    /^(?:float|seconds)$/.test(formatOf(schema)) ||
    (lastOf(words) === 'time' && formatOf(schema) === 'int32');
  return (
    NOT_A_MOMENT.test(text) ||
    isTotal ||
    isUnfit ||
    words[0] === 'day' ||
    isMeasured ||
    (isOnlyAnEvent && !/\b(?:time|date)/i.test(text))
  );
}

/** A month such as a card's expiry, or a date that may be loose: no format can hold those. */
function isPartialDate(node: ApiNode, schema: ApiNode): boolean {
  const description = descriptionOf(node);
  const maxLength = keywordOf(schema, 'maxLength');
  return (
    LOOSE_DATE.test(description) ||
    (PARTIAL_DATE.test(description) && !/\bdd\b|mmdd|ddmm/i.test(description)) ||
    (typeof maxLength === 'number' && maxLength < 8 && !wordsOf(node).includes('time')) ||
    samplesOf(schema).some(
      ({ value }) =>
        /^(?:\d\d\W\d\d(?:\d\d)?|\d{4}(?:-\d\d)?)$/.test(textOf(value)) &&
        !textOf(value).includes(':'),
    )
  );
}

export interface TemporalValue {
  readonly kind: TemporalKind;
  readonly schema: ApiNode;
  readonly isNumeric: boolean;
}

/** The value of a field or parameter that is surely a date or a moment, and is defined here. */
export function temporalValueOf(node: ApiNode): TemporalValue | undefined {
  const kind = temporalKindOf(node);
  const schema = kind && valueSchemaOf(node);
  if (!kind || !schema || hasKeyword(schema, 'enum') || isHttpDate(node)) return undefined;
  const type = typeOf(schema);
  const isNumeric = type === 'integer' || type === 'number';
  if (isNumeric ? isOtherNumber(node, schema) : type !== 'string') return undefined;
  // A `timestamp` of bytes is a row version.
  if (formatOf(schema) === 'byte' || isPartialDate(node, schema)) return undefined;
  return defersToNamedSchema(schema, (named) => temporalKindOf(named) !== undefined)
    ? undefined
    : { kind, schema, isNumeric };
}
