// Whether a value is a date, a moment or a time of day.

import { IN_TIME_UNITS } from '../data/durations.js';
import {
  ANY_TEXT,
  CARD_EXPIRY,
  CARD_WORDS,
  CITES_DATE_STANDARD,
  DATE_LIKE_FORMAT,
  DATES,
  DEADLINES,
  END_OF_A_PERIOD,
  EPOCH_WORDS,
  FIXED_DATE_HEADERS,
  FOR_DISPLAY,
  FORMAT_WITH_TIME,
  HINT_OF_DATE,
  HTTP_DATE,
  HTTP_DATE_HEADERS,
  MENTIONS_A_MOMENT,
  MENTIONS_A_TIME,
  NOT_A_DATE,
  NOT_ONE_DATE,
  NOTATION_OF_DAY,
  NOTATION_OF_MONTH_OR_RANGE,
  NUMBERS_IN_DOUBT,
  OPENS_AS_MOMENT,
  OPENS_AS_TIME_LIMIT,
  OPENS_AS_TIME_OF_DAY,
  OTHER_FORMATS,
  PLACED,
  POSITION_IN_MEDIA,
  SAYS_TIMESTAMP,
  TIME_NOUNS,
  UNIX_TIME,
} from '../data/moments.js';
import { descriptionOf, openingOf, remarkOn } from '../language/description.js';
import { isEnglish } from '../language/english.js';
import { isParticiple } from '../language/lexicon.js';
import { lastOf } from '../language/words.js';
import { hasKeyword, keywordOf } from '../model/inheritance.js';
import type { ApiNode } from '../model/node.js';
import { lacks } from '../model/peers.js';
import { isProperty, nameOf } from '../model/roles.js';
import { formatOfName, formatOfNoun } from './date-name.js';
import {
  formatOfMask,
  formatOfPattern,
  formatOfValue,
  isUnixTime,
  SHORTEST_DAY,
  SMALLEST_MOMENT,
  type DateFormat,
} from './date-notation.js';
import { isBeside, isShorthand, nearWord, type Evidence, type Verdict } from './evidence.js';
import { isNumberByStandard } from './fixed-number.js';
import { withoutOwnName } from './given-values.js';

const SHAPE_KEYWORDS = ['type', 'properties', 'additionalProperties', 'items', 'oneOf', 'anyOf'];

export interface RecognizedDate {
  readonly format: DateFormat;
  /** What shows it. */
  readonly source: 'schema' | 'example' | 'description' | 'name';
}

/** A date as the example of a version or a filter does not make it one. */
function isAnyText({ head, words, opening }: Evidence): boolean {
  // `tagLastPushed` is about the event, and `periodToDate` about the date.
  const last = lastOf(words);
  return (
    (ANY_TEXT.has(head) && !isParticiple(last) && !DATES.has(last)) || ANY_TEXT.has(opening.head)
  );
}

function byDeclaration(evidence: Evidence): Verdict<DateFormat> {
  const { format, pattern, schema, hasEnum } = evidence;
  if (hasEnum || OTHER_FORMATS.has(format)) return false;
  if (DATE_LIKE_FORMAT.test(format))
    return (
      formatOfMask(format.toLowerCase()) ?? (FORMAT_WITH_TIME.test(format) ? 'date-time' : 'date')
    );
  const isTooSmall =
    Number(keywordOf(schema, 'maxLength')) < SHORTEST_DAY ||
    Number(keywordOf(schema, 'maximum')) < SMALLEST_MOMENT;
  if (isTooSmall) return false;
  const declared = pattern === '' ? undefined : formatOfPattern(pattern);
  return declared && isAnyText(evidence) ? undefined : declared;
}

function byValues(evidence: Evidence): Verdict<DateFormat> {
  const values = withoutOwnName(evidence.values, evidence);
  if (values.length === 0) return undefined;
  if (values.some((value) => formatOfValue(value) === false)) return false;
  if (values.some(isUnixTime) && TIME_NOUNS.has(lastOf(evidence.words))) return 'date-time';
  const formats = values.map(formatOfValue);
  // A time alone may be a length of time, as `01:30:00` is.
  const shown = (['date-time', 'date'] as const).find((format) => formats.includes(format));
  return shown && (isAnyText(evidence) || byOpening(evidence) === false) ? undefined : shown;
}

/** "End time in seconds" may be an offset. */
function isOffset(sentence: string): boolean {
  return (
    POSITION_IN_MEDIA.test(sentence) ||
    (IN_TIME_UNITS.test(sentence) && !MENTIONS_A_MOMENT.test(sentence))
  );
}

function formatOfOpening({ opening, isNumeric }: Evidence): Verdict<DateFormat> {
  const { sentence, subject, head, isStatement } = opening;
  if (UNIX_TIME.test(sentence)) return 'date-time';
  if (NOT_A_DATE.has(head) && !isStatement) return false;
  if (isNumeric && (head === 'day' || isOffset(sentence))) return false;
  if (!isNumeric && OPENS_AS_TIME_OF_DAY.test(sentence)) return 'time';
  if (OPENS_AS_MOMENT.test(sentence)) return 'date-time';
  const format = subject.includes('or') ? undefined : formatOfNoun(subject);
  if (!format && OPENS_AS_TIME_LIMIT.test(sentence)) return false;
  if (isNumeric && head === 'time' && lastOf(subject, 2) !== 'date') return undefined;
  return (
    format ??
    (NOTATION_OF_DAY.test(sentence) || CITES_DATE_STANDARD.test(sentence) ? 'date' : undefined)
  );
}

function byOpening(evidence: Evidence): Verdict<DateFormat> {
  const { opening, head, isList } = evidence;
  if (opening.sentence === '') return undefined;
  const format = formatOfOpening(evidence);
  // Descriptions get copied from field to field, so one counts only where the name agrees or is mute.
  return format && (isList || ANY_TEXT.has(head) || NOT_A_DATE.has(head)) ? undefined : format;
}

/** A number named `created`, `startAt` or `endTime` may also be a count, an offset or an hour. */
function isNumberInDoubt({ isNumeric, words, head, format, values, node }: Evidence): boolean {
  if (!isNumeric || values.some((value) => Number(value) >= SMALLEST_MOMENT)) return false;
  const isRunningTotal = words.length > 2 && lastOf(words, 2) === 'to';
  const isShortTime =
    head.endsWith('time') && !words.join('').includes('date') && format !== 'int64';
  const isInDoubt = isRunningTotal || isShortTime || NUMBERS_IN_DOUBT.has(words.join(''));
  return isInDoubt && !SAYS_TIMESTAMP.test(openingOf(node).sentence);
}

/** `expiry` and `anythingAt`, which as numbers may be a time left or a threshold. */
function isMomentIfText(words: readonly string[]): boolean {
  const isAt = words.length === 2 && lastOf(words) === 'at' && !PLACED.has(lastOf(words, 2));
  return isAt || DEADLINES.has(lastOf(words)) || END_OF_A_PERIOD.test(words.join(' '));
}

function byName(evidence: Evidence): Verdict<DateFormat> {
  const { node, isNumeric, isList, words, head } = evidence;
  const format = isList
    ? head.endsWith('s') && formatOfNoun([head.slice(0, -1)])
    : (formatOfName(words) ?? (!isNumeric && isMomentIfText(words) && 'date-time'));
  return (
    format && !isNumberInDoubt(evidence) && (isShorthand(evidence) || isEnglish(node)) && format
  );
}

export function isNamedAsDate(evidence: Evidence): boolean {
  return Boolean(byName(evidence));
}

function headerNameOf(node: ApiNode | undefined): string | undefined {
  const isHeader = node?.kind === 'header' || node?.data.in === 'header';
  return isHeader ? nameOf(node)?.toLowerCase() : undefined;
}

/** A header of HTTP itself that contains a date. */
export function isHttpDateHeader(node: ApiNode | undefined): boolean {
  return HTTP_DATE_HEADERS.has(headerNameOf(node) ?? '');
}

function hasNotationOfHttp({ node, words, opening, format, texts }: Evidence): boolean {
  // A shared schema for such a header is often named after it.
  if (FIXED_DATE_HEADERS.has(words.join('-')) || isHttpDateHeader(node)) return true;
  const isHeader = headerNameOf(node) !== undefined;
  return isHeader && [opening.start, format, ...texts].some((text) => HTTP_DATE.test(text));
}

const isNearCard = nearWord(CARD_WORDS);

function isCardExpiry({ node, words, opening, type }: Evidence): boolean {
  const isExpiry =
    words.some((word) => word.startsWith('exp')) && words.every((word) => CARD_EXPIRY.has(word));
  if (!isExpiry || type !== 'string' || formatOfMask(opening.start)) return false;
  const nearby = [...words, ...opening.sentence.split(/\W/)];
  return nearby.some((word) => CARD_WORDS.has(word)) || isNearCard(node);
}

/** A month, a range of dates or a text for people: no format can contain these. */
function isLooseDate(evidence: Evidence, { source }: RecognizedDate): boolean {
  if (source === 'schema') return false;
  return (
    NOTATION_OF_MONTH_OR_RANGE.test(evidence.opening.start) ||
    NOT_ONE_DATE.test(evidence.opening.sentence) ||
    evidence.words.some((word) => FOR_DISPLAY.has(word)) ||
    (source !== 'example' && isCardExpiry(evidence))
  );
}

/** A value or a mask says more about the format than a noun does, and "date" is said of moments too. */
function formatFor(
  { values, opening }: Evidence,
  verdicts: readonly Verdict<DateFormat>[],
): DateFormat {
  if ([...verdicts, ...values.map(formatOfValue)].includes('time')) return 'time';
  const hasTime = verdicts.includes('date-time') || MENTIONS_A_TIME.test(opening.start);
  return formatOfMask(opening.start) ?? (hasTime ? 'date-time' : 'date');
}

function weigh(evidence: Evidence): Verdict<RecognizedDate> {
  const declared = byDeclaration(evidence);
  if (declared !== undefined) return declared && { format: declared, source: 'schema' };
  const shown = byValues(evidence);
  if (shown !== undefined) return shown && { format: shown, source: 'example' };

  const named = byName(evidence);
  if (!named && !HINT_OF_DATE.test(descriptionOf(evidence.node))) return false;
  const described = byOpening(evidence);
  if (!(described ?? named)) return false;
  const format = formatFor(evidence, [described, named]);
  if (named === format) return { format, source: 'name' };
  return { format, source: evidence.opening.sentence === '' ? 'example' : 'description' };
}

/** A property that says nothing of its type or its shape. */
function isUntyped({ type, node, schema }: Evidence): boolean {
  const isShaped = (candidate: ApiNode): boolean =>
    SHAPE_KEYWORDS.some((keyword) => hasKeyword(candidate, keyword));
  return type === undefined && isProperty(node) && lacks(schema, isShaped);
}

function isOffsetByRemark({ isNumeric, node }: Evidence): boolean {
  const remark = isNumeric ? remarkOn(node) : '';
  return isOffset(remark) && !UNIX_TIME.test(remark);
}

function isEpochTwin({ node, words }: Evidence): boolean {
  return EPOCH_WORDS.has(lastOf(words)) && isBeside(node, words.slice(0, -1));
}

export function dateOf(evidence: Evidence): RecognizedDate | undefined {
  const isScalar = evidence.type === 'string' || evidence.isNumeric || isUntyped(evidence);
  const date = isScalar && weigh(evidence);
  if (!date || isLooseDate(evidence, date)) return undefined;
  const exemptions = [hasNotationOfHttp, isEpochTwin, isNumberByStandard, isOffsetByRemark];
  return exemptions.some((isExempt) => isExempt(evidence)) ? undefined : date;
}
