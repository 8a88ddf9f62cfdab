// Whether a value is a length of time, or an interval between two moments.

import {
  BOND_MEASURES,
  DURATIONS,
  ENDS,
  FLAGS_AND_RATES,
  HINT_OF_SPAN,
  IN_TIME_UNITS,
  INTERVALS,
  ISO_DURATION,
  ISO_INTERVAL,
  MAYBE_DURATIONS,
  MOMENTS,
  NOT_A_LENGTH,
  OF_A_BOND,
  OPENS_AS_DURATION,
  OTHER_UNITS,
  POINTS_IN_TIME,
  SECONDS,
  STARTS,
  TALLIES,
  TIME_UNITS,
  TRADE_WORDS,
} from '../data/durations.js';
import { descriptionOf } from '../language/description.js';
import { isEnglish } from '../language/english.js';
import { headNounOf, nounPhrase } from '../language/head-noun.js';
import { lastOf, wordsOf } from '../language/words.js';
import { formatOf } from '../model/inheritance.js';
import { propertiesOf } from '../model/properties.js';
import { isDuration, isPeriod } from '../syntax/iso8601.js';
import { signOfName } from './date-name.js';
import { dateOf } from './date.js';
import { isBeside, isTally, nearWord, type Evidence, type Verdict } from './evidence.js';
import { isNumberByStandard } from './fixed-number.js';

export type SpanFormat = 'duration' | 'period';

/** An object of two moments, a start and an end. Two plain dates make no `period`. */
function isPairOfMoments({ schema, head }: Evidence): boolean {
  const members = INTERVALS.has(head) ? [...propertiesOf(schema).values()] : [];
  return (
    members.length === 2 &&
    members.every((member) => formatOf(member) === 'date-time') &&
    [STARTS, ENDS].every((ends) => members.flatMap(wordsOf).some((word) => ends.has(word)))
  );
}

function byDeclaration(evidence: Evidence): Verdict<SpanFormat> {
  const { type, isNumeric, hasEnum, format } = evidence;
  if (type === 'object') return isPairOfMoments(evidence) && 'period';
  if (hasEnum || (type !== 'string' && !isNumeric)) return false;
  return format.endsWith('duration') ? 'duration' : undefined;
}

function byValues({ texts }: Evidence): Verdict<SpanFormat> {
  if (texts.length === 0) return undefined;
  if (texts.every(isPeriod)) return 'period';
  // A short code such as `P1D` or `P2M` may be one by chance, so the name or description must agree.
  if (texts.every((text) => text.startsWith('PT') && isDuration(text))) return 'duration';
  // A string such as `short` or `forever` is a choice.
  return texts.some((text) => /\d/.test(text)) ? undefined : false;
}

function isPointInTime({ words, opening }: Evidence): boolean {
  return [...words, ...opening.subject].some((word) => POINTS_IN_TIME.has(word));
}

function byOpening(evidence: Evidence): Verdict<SpanFormat> {
  const { start, sentence, head } = evidence.opening;
  const said = `${evidence.words.join(' ')}. ${start}`;
  if (OTHER_UNITS.test(sentence) || NOT_A_LENGTH.test(said)) return false;
  if (ISO_INTERVAL.test(sentence)) return 'period';
  if (ISO_DURATION.test(sentence)) return 'duration';
  if (MOMENTS.has(head)) return false;
  const isMeasured =
    OPENS_AS_DURATION.test(sentence) || (DURATIONS.has(head) && IN_TIME_UNITS.test(sentence));
  return evidence.isNumeric && isMeasured && !isPointInTime(evidence) ? 'duration' : undefined;
}

const isNearTrade = nearWord(TRADE_WORDS);

/**
 * Beside `frequencyCount`, the string `frequencyDuration` is the unit. Beside `billingInterval` or
 * `interval`, the number `billingDuration` counts intervals. An order's `duration` is a choice.
 */
function isUnitOrCount({ node, words, isNumeric, opening }: Evidence): boolean {
  const stem = words.slice(0, -1);
  if (stem.length === 0) return !isNumeric && isNearTrade(node);
  if (!isNumeric) return isBeside(node, [...stem, 'count']);
  const isBare = lastOf(words) === 'duration' && !IN_TIME_UNITS.test(opening.sentence);
  return isBare && (isBeside(node, [...stem, 'interval']) || isBeside(node, ['interval']));
}

/** Among `Errors`, `timeout` is how many there were. */
function isCountOfEvents({ node }: Evidence): boolean {
  return node.parent !== undefined && TALLIES.has(headNounOf(node.parent)) && isTally(node);
}

function byName(evidence: Evidence): Verdict<SpanFormat> {
  const { words, isNumeric, opening, texts } = evidence;
  const hasUnit = words.length > 1 && TIME_UNITS.has(lastOf(words));
  const head = lastOf(
    nounPhrase(hasUnit ? words.slice(0, lastOf(words, 2) === 'in' ? -2 : -1) : words),
  );
  if (DURATIONS.has(head))
    return !isUnitOrCount(evidence) && !isCountOfEvents(evidence) && 'duration';
  // A bare `time` in seconds is as often a position in a recording, and so is a `startTime`.
  if (words.join() === 'time' || (signOfName(words)?.shows ?? 'none') !== 'none') return undefined;
  const isMeasured = MAYBE_DURATIONS.has(head)
    ? texts.some(isDuration) || (isNumeric && (hasUnit || IN_TIME_UNITS.test(opening.sentence)))
    : isNumeric && hasUnit && SECONDS.has(lastOf(words));
  return isMeasured && !isPointInTime(evidence) && 'duration';
}

const isNearBondMeasure = nearWord(BOND_MEASURES);

function isDurationOfBond({ node, phrase, type }: Evidence): boolean {
  return type === 'number' && (OF_A_BOND.has(lastOf(phrase, 2)) || isNearBondMeasure(node));
}

function byText(evidence: Evidence): Verdict<SpanFormat> {
  const named = byName(evidence);
  const isWorthReading = named || HINT_OF_SPAN.test(descriptionOf(evidence.node));
  return isWorthReading && (byOpening(evidence) ?? named);
}

export function spanOf(evidence: Evidence): SpanFormat | undefined {
  const format = byDeclaration(evidence) ?? byValues(evidence) ?? byText(evidence);
  if (!format || evidence.words.some((word) => FLAGS_AND_RATES.has(word))) return undefined;
  const isExempt = dateOf(evidence) ?? (isDurationOfBond(evidence) || isNumberByStandard(evidence));
  return isEnglish(evidence.node) && !isExempt ? format : undefined;
}
