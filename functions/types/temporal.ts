// Recognizes dates and times by their names.

import { atNode, type Findings } from '../check.js';
import { label } from '../message.js';
import { formatOf, hasKeyword, keywordOf, typeOf } from '../model/inheritance.js';
import { textOf } from '../model/json.js';
import type { ApiNode } from '../model/node.js';
import { lacks } from '../model/peers.js';
import { nameOf } from '../model/roles.js';
import { samplesOf } from '../model/samples.js';
import { defersToNamedSchema, descriptionOf, valueSchemaOf } from '../names/meaning.js';
import { headPhrase, lastOf, wordsOf } from '../names/words.js';
import { set } from '../words/notation.js';

export type TemporalKind = 'date' | 'date-time';

const DATES = set('date dob birthdate startdate enddate duedate');
const INSTANTS = set('datetime timestamp');

/** Before `time`, these make it a moment. Any other `time` may well be a duration. */
const EVENTS = set(`
  start end begin finish stop create creation update modify modification expire expiration expiry
  arrival departure delete deletion completion publish launch event transaction order login logon
  submit submission issue activation termination date from until
`);

/** Participles that, before `time`, measure how long something went on. */
const SPANS = set(
  'elapsed estimated expected allowed used spent billed accumulated required remaining allocated logged tracked',
);

/** After `date`, these still leave a date: `dateFrom`. So does a participle: `dateCreated`. */
const DATE_QUALIFIERS = set(
  'from to start end begin min max before after since until utc gmt local due sent paid',
);

const PARTIAL_DATE =
  /\b(?:mm\W?yy(?:yy)?|yy(?:yy)?\W?mm)\b(?!\W?dd)|\b(?:month and year|year and month|day of (?:the )?month)\b/i;
const NOT_A_MOMENT =
  /\b(?:offset|relative|duration|elapsed|(?:from|since|after) (?:the )?(?:start|beginning|midnight))\b/i;
const EPOCH = /\b(?:unix|epoch|posix|1970|timestamp)\b/i;
const HTTP_DATE = /\b(?:RFC\W?(?:7231|9110|1123|2616|822|2822|5322)|HTTP.date|GMT)\b/i;
const HTTP_DATE_HEADERS = set(
  'date expires last-modified if-modified-since if-unmodified-since x-amz-date x-ms-date',
);

function isParticiple(word: string): boolean {
  return (
    /..[^e]ed$/.test(word) ||
    ['sent', 'paid', 'seen', 'expires', 'starts', 'ends', 'due', 'start', 'end', 'expire'].includes(
      word,
    )
  );
}

/** What a name says its value is, if it names a date or a moment. */
export function temporalKindOf(node: ApiNode): TemporalKind | undefined {
  const words = wordsOf(node);
  const [last, previous] = [lastOf(words), lastOf(words, 2)];
  if ((last === 'at' || last === 'on') && isParticiple(previous)) {
    return last === 'at'
      ? 'date-time'
      : /^(?:based|used|installed|hosted|enabled|supported|applied|focused|turned|performed)$/.test(
            previous,
          )
        ? undefined
        : 'date';
  }
  const isQualified =
    words.length > 1 && (DATE_QUALIFIERS.has(last) || (isParticiple(last) && words.length === 2));
  const phrase = isQualified ? words.slice(0, -1) : headPhrase(words);
  const [head, modifier] = [lastOf(phrase), lastOf(phrase, 2)];
  // `yearToDate` and `sortByDate` only mention a date.
  if (['by', 'per'].includes(modifier) || (modifier === 'to' && phrase.length > 2))
    return undefined;
  if (DATES.has(head)) return 'date';
  const isMoment =
    head === 'time' && (EVENTS.has(modifier) || (isParticiple(modifier) && !SPANS.has(modifier)));
  return isMoment || INSTANTS.has(head) || (head === 'stamp' && modifier === 'time')
    ? 'date-time'
    : undefined;
}

function isHttpDate(node: ApiNode): boolean {
  if (node.kind !== 'header' && node.data.in !== 'header') return false;
  return (
    HTTP_DATE_HEADERS.has((nameOf(node) ?? '').toLowerCase()) || HTTP_DATE.test(descriptionOf(node))
  );
}

/** A card's expiry month, or a position in a video: no format for dates and times can hold those. */
function isOtherThanMoment(node: ApiNode, schema: ApiNode, isNumeric: boolean): boolean {
  const description = descriptionOf(node);
  const maxLength = keywordOf(schema, 'maxLength');
  const isMonth = (value: unknown): boolean =>
    /^(?:\d\d\W\d\d(?:\d\d)?|\d{4}-\d\d)$/.test(textOf(value));
  if (
    wordsOf(node).includes('time') &&
    isNumeric &&
    !EPOCH.test(`${description} ${formatOf(schema)}`)
  ) {
    return NOT_A_MOMENT.test(description) || /seconds|minutes|hours?\b/i.test(description);
  }
  const isPartial = PARTIAL_DATE.test(description) && !/\bdd\b|mmdd|ddmm/i.test(description);
  return (
    isPartial ||
    (typeof maxLength === 'number' && maxLength < 8 && !wordsOf(node).includes('time')) ||
    samplesOf(schema).some(({ value }) => isMonth(value))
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
  if ((type !== 'string' && !isNumeric) || isOtherThanMoment(node, schema, isNumeric))
    return undefined;
  return defersToNamedSchema(schema, (named) => temporalKindOf(named) !== undefined)
    ? undefined
    : { kind, schema, isNumeric };
}

export function dateHasFormat(
  node: ApiNode,
  { formats }: { readonly formats: readonly string[] },
): Findings {
  const value = temporalValueOf(node);
  if (
    !value ||
    (!value.isNumeric && !lacks(value.schema, (schema) => formats.includes(formatOf(schema))))
  )
    return undefined;
  const format = value.kind === 'date' ? 'date or date-time' : 'date-time';
  const mend = value.isNumeric
    ? `Make ${label(node)} a string with format ${format}`
    : `Give ${label(node)} the format ${format}`;
  return atNode(
    node,
    `${mend}: its name says that it is a ${value.kind === 'date' ? 'date' : 'point in time'}.`,
  );
}
