// Durations and time intervals: their formats and their names.

import { set } from '../../data/notation.js';
import { atName, atSchema, type Findings } from '../../engine/contract/finding.js';
import { label, quote } from '../../engine/contract/message.js';
import { descriptionOf } from '../../language/description.js';
import { rename, respell } from '../../language/rename.js';
import { headPhrase, lastOf, wordsOf } from '../../language/words.js';
import { formatOf, hasKeyword, typeOf } from '../../model/inheritance.js';
import type { ApiNode } from '../../model/node.js';
import { lacks } from '../../model/peers.js';
import { propertiesOf } from '../../model/properties.js';
import { nameOf } from '../../model/roles.js';
import { routeOf } from '../../model/routes.js';
import { groupBy } from '../../model/tree.js';
import { temporalKindOf } from '../../recognize/date.js';
import { hasFaultyFormat, type FormatOptions } from '../../recognize/declared-format.js';
import { elementSchemaOf, isArray, isNumeric, textsOf } from '../../recognize/elements.js';
import { defersToNamedSchema, isBeside, valueSchemaOf } from '../../recognize/evidence.js';
import { isDuration, isPeriod } from '../../syntax/grammars.js';

const DURATIONS = set('duration timeout ttl lifetime');

/** These name a duration only where a unit of time, or an example, shows it. */
const MAYBE_DURATIONS = set('interval period delay');
const INTERVALS = set(
  'interval intervals period periods range ranges span window timespan timeframe',
);
const UNITS = set('ms millis milliseconds msec sec secs seconds mins minutes hours days');
const SECONDS = set('ms millis milliseconds msec secs seconds');
const POSITIONS = set('id cursor page token offset count limit num items lines');
const FLAGS = set('is has use enable disable no include by per');
const STARTS = set('start from begin since starts');
const ENDS = set('end to until till ends');

const COUNTS_TIME =
  /\b(?:in|of|\()\s?(?:(?:milli|micro|nano)?seconds|ms|minutes|hours|days|weeks|months)\b/i;
const NOT_TIME =
  /\b(?:hops?|packets?|frames|samples|beats|blocks|percent(?:age)?|bond|(?:business|working) days)\b/i;
const NOT_A_LENGTH =
  /\b(?:epoch|unix|1970|utc|time ?stamp|date|at|offset|position|start|end|from|to|begin|created?|creation|updated?|modified|expiry|current|time (?:in )?m\w+|latitude|longitude)\b/i;
const NAMES_A_MOMENT =
  /(?:\b(?:date|time|datetime|timestamp|at|on|since|due|sent|expires|starts?|ends?)|..ed)$/;

/** The word that says what kind of span a name is about: `timeout` of `timeoutInSeconds`. */
function spanWordOf(node: ApiNode): string | undefined {
  const words = wordsOf(node);
  const phrase = headPhrase(UNITS.has(lastOf(words)) ? words.slice(0, -1) : words);
  const head = lastOf(phrase, lastOf(phrase) === 'in' ? 2 : 1);
  const isSpan = DURATIONS.has(head) || MAYBE_DURATIONS.has(head) || INTERVALS.has(head);
  return isSpan && !words.some((word) => FLAGS.has(word)) ? head : undefined;
}

/** `waitSeconds` counts time, unless it counts from the epoch or is a part of a clock time. */
function countsSeconds(node: ApiNode): boolean {
  const words = wordsOf(node);
  if (words.length < 2 || !SECONDS.has(lastOf(words))) return false;
  return (
    !words.some((word) => FLAGS.has(word)) &&
    !NOT_A_LENGTH.test(`${words.join(' ')} ${descriptionOf(node)}`)
  );
}

function isMoment(node: ApiNode): boolean {
  const schema = valueSchemaOf(node);
  const format = schema ? formatOf(schema) : '';
  return format.startsWith('date') || temporalKindOf(node) !== undefined;
}

/** An object of two moments, a start and an end. Two plain dates make no `period`. */
function isPairOfMoments(schema: ApiNode): boolean {
  const members = [...propertiesOf(schema).values()];
  const has = (ends: ReadonlySet<string>): boolean =>
    members.some((member) => wordsOf(member).some((word) => ends.has(word)));
  return (
    members.length === 2 &&
    members.every((member) => formatOf(member) === 'date-time') &&
    has(STARTS) &&
    has(ENDS)
  );
}

/** Beside `frequencyCount`, the string `frequencyDuration` is the unit. */
function isBesideItsCount(node: ApiNode): boolean {
  const stem = wordsOf(node).slice(0, -1);
  return stem.length > 0 && isBeside(node, [...stem, 'count']);
}

function spanFormatOf(node: ApiNode): 'duration' | 'period' | undefined {
  const word = spanWordOf(node) ?? (countsSeconds(node) ? 'interval' : undefined);
  const schema = word === undefined ? undefined : valueSchemaOf(node);
  if (word === undefined || !schema || hasKeyword(schema, 'enum')) return undefined;
  if (typeOf(schema) === 'object') return isPairOfMoments(schema) ? 'period' : undefined;

  const description = descriptionOf(node);
  if (
    (typeOf(schema) !== 'string' && !isNumeric(schema)) ||
    NOT_TIME.test(description) ||
    isMoment(node)
  )
    return undefined;
  const texts = textsOf(node, schema);
  if (texts.some(isPeriod) || /\b8601 (?:time )?interval/i.test(description)) return 'period';
  const isMeasured =
    texts.some(isDuration) ||
    /\b8601\W+duration/i.test(description) ||
    (isNumeric(schema) && (UNITS.has(lastOf(wordsOf(node))) || COUNTS_TIME.test(description)));
  // A string such as `short` or `forever` is a choice.
  const isChoice =
    texts.length > 0
      ? !texts.some((text) => /\d/.test(text))
      : !isNumeric(schema) && isBesideItsCount(node);
  return (DURATIONS.has(word) && !isChoice) || (MAYBE_DURATIONS.has(word) && isMeasured)
    ? 'duration'
    : undefined;
}

export function spanHasFormat(node: ApiNode, { formats }: FormatOptions): Findings {
  const format = spanFormatOf(node);
  const schema = format && valueSchemaOf(node);
  if (
    !format ||
    !schema ||
    hasFaultyFormat(schema, formats) ||
    !lacks(schema, (candidate) => ['duration', 'period'].includes(formatOf(candidate))) ||
    defersToNamedSchema(schema, (named) => spanFormatOf(named) !== undefined)
  )
    return undefined;
  const mend =
    typeOf(schema) === 'string'
      ? `Give ${label(node)} the format ${format}`
      : `Make ${label(node)} a string with format ${format}`;
  const unit = UNITS.has(lastOf(wordsOf(node))) ? ' and no unit in its name' : '';
  return atSchema(
    node,
    () =>
      `${mend}, with values such as ${quote(formats.get(format)?.example)}${unit}: ${format === 'period' ? 'a time interval' : 'a duration'} is written as in ISO 8601.`,
  );
}

export interface SuffixOptions {
  /** What ends the name, with its separator: `_interval`. A name of several words keeps its style. */
  readonly suffix: string;
}

/** The name with the suffix for its last word, or after it. */
function withSuffix(node: ApiNode, suffix: string, replacesLast: boolean): string {
  const [name, { length }] = [nameOf(node) ?? '', wordsOf(node)];
  if (length < 2) return name + suffix;
  const last = lastOf(wordsOf(node));
  const replacement = replacesLast ? suffix : `${last} ${suffix}`;
  // All of `OnOrBefore` is the bound.
  const start =
    replacesLast && length > 3 && lastOf(wordsOf(node), 2) === 'or' ? length - 3 : length - 1;
  return respell(name, [{ start, end: length, key: last, replacement }]);
}

export function periodNameHasSuffix(node: ApiNode, { suffix }: SuffixOptions): Findings {
  const schema = elementSchemaOf(node);
  if (!schema || formatOf(schema) !== 'period' || (typeOf(schema) ?? 'string') !== 'string')
    return undefined;
  const [word, last] = [suffix.replace(/^[_-]/, '').toLowerCase(), lastOf(wordsOf(node))];
  const plural = word === 'interval' && isArray(node) ? 's' : '';
  if (last === word || last === word + plural) return undefined;
  const isVague = INTERVALS.has(last) || last === 'between';
  const suggestion =
    isVague && wordsOf(node).length === 1 ? undefined : withSuffix(node, suffix + plural, isVague);
  return rename(node, suggestion, `the name of a time interval ends in "${word}${plural}"`);
}

function isAboutTime(parameter: ApiNode): boolean {
  // `minutesBefore` and `pageAfter` are no bounds, though their descriptions may speak of time.
  const subject = lastOf(wordsOf(parameter), 2);
  if (UNITS.has(subject) || POSITIONS.has(subject)) return false;
  const schema = valueSchemaOf(parameter);
  return (
    (schema !== undefined && formatOf(schema).includes('date')) ||
    NAMES_A_MOMENT.test(wordsOf(parameter).slice(0, -1).join(' ')) ||
    /\b(?:date|time|datetime|timestamp)\b/i.test(descriptionOf(parameter))
  );
}

/** Takes an operation. It reports a pair of bounds, and a period that is not named as one. */
export function intervalIsOneParameter(operation: ApiNode, options: SuffixOptions): Findings {
  const query = routeOf(operation)?.parameters.filter(({ data }) => data.in === 'query') ?? [];
  const bounds = query.filter((parameter) => {
    const words = wordsOf(parameter);
    return words.length > 1 && ['before', 'after'].includes(lastOf(words));
  });
  const byStem = groupBy(bounds, (parameter) => wordsOf(parameter).slice(0, -1).join(' '));
  const pairs = [...byStem.values()].flatMap((parameters) => {
    const [before, after] = ['before', 'after'].map((word) =>
      parameters.find((parameter) => lastOf(wordsOf(parameter)) === word),
    );
    if (!before || !after || !parameters.some(isAboutTime)) return [];
    return atName(
      before,
      () =>
        `Replace ${quote(nameOf(before))} and ${quote(nameOf(after))} with ${quote(withSuffix(before, options.suffix, true))}, a string with format period: one parameter holds a time interval, and ".." leaves an end open.`,
    );
  });
  return [...pairs, ...query.flatMap((parameter) => periodNameHasSuffix(parameter, options) ?? [])];
}
