// Durations and time intervals: their formats and their names.

import { INTERVALS, MENTIONS_TIME, POSITIONS, TIME_UNITS } from '../../data/durations.js';
import { atName, atSchema, type Advice, type Findings } from '../../engine/contract/finding.js';
import { AND_VALUES, giveFormat, labelOfValue } from '../../engine/contract/format-advice.js';
import { quote } from '../../engine/contract/message.js';
import { askToRename } from '../../language/rename.js';
import { replaceWords } from '../../language/replace.js';
import { lastOf, splitWords, wordsOf } from '../../language/words.js';
import { formatOf } from '../../model/inheritance.js';
import type { ApiNode } from '../../model/node.js';
import { lacks } from '../../model/peers.js';
import { routeOf } from '../../model/routes.js';
import { groupBy } from '../../model/tree.js';
import { dateOf } from '../../recognize/date.js';
import { hasFaultyFormat, type FormatOptions } from '../../recognize/declared-format.js';
import { spanOf, type SpanFormat } from '../../recognize/duration.js';
import { evidenceOf, isDefinedElsewhere, type Evidence } from '../../recognize/evidence.js';
import { fitsAll } from '../../recognize/given-values.js';
import type { Format } from '../../syntax/format.js';

function adviseFormat(evidence: Evidence, name: SpanFormat, format: Format): Advice | string {
  const { type, texts, words } = evidence;
  const noun = name === 'period' ? 'a time interval' : 'a duration';
  const detail = TIME_UNITS.has(lastOf(words))
    ? ', with no unit in its name'
    : `, such as ${quote(format.example)}`;
  const reason = `${noun} is ISO 8601${detail}`;
  if (type !== 'string')
    return `Make ${labelOfValue(evidence)} a string with format ${name}: ${reason}.`;
  // Only an example shows that the values are written that way already.
  const isFixable = texts.length > 0 && fitsAll(evidence, format);
  const wanted = isFixable ? name : name + AND_VALUES;
  return giveFormat(evidence, wanted, reason, isFixable);
}

export function requireSpanFormat(node: ApiNode, { formats }: FormatOptions): Findings {
  const evidence = evidenceOf(node);
  const name = evidence && spanOf(evidence);
  const format = name && formats.get(name);
  if (
    !format ||
    hasFaultyFormat(evidence.schema, formats) ||
    !lacks(evidence.schema, (schema) => ['duration', 'period'].includes(formatOf(schema))) ||
    isDefinedElsewhere(evidence, spanOf)
  )
    return undefined;
  return atSchema(node, () => adviseFormat(evidence, name, format));
}

export interface SuffixOptions {
  /** What ends the name, with its separator: `_interval`. A name of several words keeps its style. */
  readonly suffix: string;
}

/** The name with the suffix in place of its last words, or after them. */
function withSuffix(name: string, suffix: string, replaced: number): string {
  const words = splitWords(name);
  if (words.length < 2) return name + suffix;
  const [key, end] = [lastOf(words), words.length];
  const replacement = replaced > 0 ? suffix : `${key} ${suffix}`;
  return replaceWords(name, [{ start: end - Math.max(replaced, 1), end, key, replacement }]);
}

/** The ending that the name of a period lacks: `interval`, or `intervals` for a list of them. */
function missingEndingOf(name: string, node: ApiNode, suffix: string): string | undefined {
  const evidence = evidenceOf(node);
  if (evidence?.format !== 'period' || evidence.isNumeric) return undefined;
  const word = lastOf(splitWords(suffix));
  const ending = word === 'interval' && evidence.isList ? `${word}s` : word;
  return [word, ending].includes(lastOf(splitWords(name))) ? undefined : ending;
}

export function toPeriodName(name: string, node: ApiNode, { suffix }: SuffixOptions): string {
  const ending = missingEndingOf(name, node, suffix);
  const words = splitWords(name);
  const isVague = INTERVALS.has(lastOf(words));
  if (ending === undefined || (isVague && words.length === 1)) return name;
  return withSuffix(name, ending === 'intervals' ? `${suffix}s` : suffix, isVague ? 1 : 0);
}

export function toPeriodQueryName(name: string, node: ApiNode, options: SuffixOptions): string {
  return node.data.in === 'query' ? toPeriodName(name, node, options) : name;
}

export function requirePeriodSuffix(node: ApiNode, options: SuffixOptions): Findings {
  const ending = missingEndingOf(wordsOf(node).join(' '), node, options.suffix);
  if (ending === undefined) return undefined;
  const reason = `the name of a time interval ends in "${ending}"`;
  return askToRename(node, reason, (name) => toPeriodName(name, node, options));
}

function isBoundInTime(parameter: ApiNode): boolean {
  const evidence = evidenceOf(parameter);
  // `minutesBefore` and `pageAfter` are no bounds, though their descriptions may speak of time.
  const subject = lastOf(wordsOf(parameter), 2);
  if (!evidence || TIME_UNITS.has(subject) || POSITIONS.has(subject)) return false;
  return (
    dateOf(evidence) !== undefined || MENTIONS_TIME.test(`${subject} ${evidence.opening.sentence}`)
  );
}

/** Takes an operation. It reports a pair of bounds, and a period that is not named as one. */
export function preferOnePeriod(operation: ApiNode, options: SuffixOptions): Findings {
  const query = routeOf(operation)?.parameters.filter(({ data }) => data.in === 'query') ?? [];
  const byStem = groupBy(query, (parameter) => wordsOf(parameter).slice(0, -1).join(' '));
  const pairs = [...byStem].flatMap(([stem, parameters]) => {
    const [before, after] = ['before', 'after'].map((word) =>
      parameters.find((parameter) => lastOf(wordsOf(parameter)) === word),
    );
    if (stem === '' || !before || !after || ![before, after].some(isBoundInTime)) return [];
    return atName(before, () => {
      // All of `OnOrBefore` is the bound.
      const name = withSuffix(String(before.name), options.suffix, / \w+ or$/.test(stem) ? 3 : 1);
      return `Replace this and ${quote(after.name)} with ${quote(name)}, a string with format period: an interval is one parameter.`;
    });
  });
  return [...pairs, ...query.flatMap((parameter) => requirePeriodSuffix(parameter, options) ?? [])];
}
