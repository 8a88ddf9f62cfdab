// Whether a value is a date, a moment or a time of day.

import { IN_TIME_UNITS } from '../data/durations.js';
import {
  ANY_TEXT,
  CARD_EXPIRY,
  CARD_WORDS,
  CITES_DATE_STANDARD,
  DATE_LIKE_FORMAT,
  DATES,
  EPOCH_WORDS,
  FIXED_DATE_HEADERS,
  FIXED_NOTATION,
  FOR_DISPLAY,
  FORMAT_WITH_TIME,
  HINT_OF_DATE,
  HTTP_DATE_HEADERS,
  MENTIONS_A_MOMENT,
  MENTIONS_A_TIME,
  MESSAGE_KEY,
  NOT_A_DATE,
  NOT_ONE_DATE,
  NOTATION_OF_DAY,
  NOTATION_OF_MONTH_OR_RANGE,
  OPENS_AS_MOMENT,
  OPENS_AS_LIMIT_OR_PLACE,
  OPENS_AS_TIME_OF_DAY,
  OTHER_FORMATS,
  POSITION_IN_MEDIA,
  SPEAKS_OF_A_DATE,
  SPEAKS_OF_A_TIME,
  WORD_FOR_A_DATE,
  ENDS_OF_RANGES,
  UNIX_TIME,
} from '../data/moments.js';
import { descriptionOf, remarkOn } from '../language/description.js';
import { isEnglish } from '../language/english.js';
import { isParticiple } from '../language/lexicon.js';
import { lastOf, wordsOf } from '../language/words.js';
import { hasKeyword, keywordOf } from '../model/inheritance.js';
import type { ApiNode } from '../model/node.js';
import { lacks } from '../model/peers.js';
import { isProperty } from '../model/roles.js';
import { signOfName, signOfNoun, type DateSign } from './date-name.js';
import {
  formatOfMask,
  formatOfPattern,
  formatOfValue,
  isUnixTime,
  NUMBER_OF_A_MOMENT,
  SHORTEST_DAY,
  SMALLEST_MOMENT,
  type DateFormat,
  type DateFormats,
} from './date-notation.js';
import { isBeside, isShorthand, nearWord, type Evidence, type Verdict } from './evidence.js';
import { isNumberByStandard } from './fixed-number.js';
import { withoutOwnName } from './given-values.js';

const SHAPE_KEYWORDS = ['type', 'properties', 'additionalProperties', 'items', 'oneOf', 'anyOf'];

export interface RecognizedDate extends DateFormats {
  /** What shows it. */
  readonly source: 'schema' | 'example' | 'description' | 'name';
}

/** A date as the example of a version or a filter does not make it one. */
function isNamedAsAnyText({ head, words }: Evidence): boolean {
  // `tagLastPushed` is about the event, and `periodToDate` about the date.
  const last = lastOf(words);
  return ANY_TEXT.has(head) && (last === head || (!isParticiple(last) && !DATES.has(last)));
}

function isAnyText(evidence: Evidence): boolean {
  return isNamedAsAnyText(evidence) || ANY_TEXT.has(evidence.opening.head);
}

function byDeclaration(evidence: Evidence): Verdict<DateFormat> {
  const { format, pattern, hasEnum } = evidence;
  if (hasEnum || OTHER_FORMATS.has(format)) return false;
  if (format !== '' && DATE_LIKE_FORMAT.test(format))
    return (
      formatOfMask(format.toLowerCase()) ?? (FORMAT_WITH_TIME.test(format) ? 'date-time' : 'date')
    );
  const declared = pattern === '' ? undefined : formatOfPattern(pattern);
  return declared && isAnyText(evidence) ? undefined : declared;
}

function byValues(evidence: Evidence, named: DateSign | undefined): Verdict<DateFormat> {
  const values = withoutOwnName(evidence.values, evidence);
  if (values.length === 0) return undefined;
  // Generators give any number as an example, even where the description says Unix time.
  if (values.some((value) => formatOfValue(value) === false))
    return named && evidence.isNumeric && UNIX_TIME.test(evidence.opening.sentence)
      ? undefined
      : false;
  if (named && values.some(isUnixTime)) return 'date-time';
  const formats = values.map(formatOfValue);
  // A time alone may be a length of time, as `01:30:00` is.
  const shown = (['date-time', 'date'] as const).find((format) => formats.includes(format));
  return shown && (isAnyText(evidence) || byOpening(evidence) === false) ? undefined : shown;
}

/** A number named `created`, `startAt` or `endTime` may also be a count, an offset or an hour. */
function isEnough({ shows }: DateSign, { isNumeric, format, values, node }: Evidence): boolean {
  if (shows === 'none') return false;
  const isWide = shows === 'wide' && (format.endsWith('int64') || node.data.in === 'query');
  return (
    !(isNumeric || format.endsWith('int64')) ||
    shows === 'all' ||
    isWide ||
    values.some((value) => NUMBER_OF_A_MOMENT.test(String(value)))
  );
}

function byOpening(evidence: Evidence, named?: DateSign): Verdict<DateFormats> {
  const { opening, isNumeric } = evidence;
  const { sentence, subject, head } = opening;
  if (UNIX_TIME.test(sentence)) return { format: 'date-time' };
  const isDayOfMonth =
    isNumeric && (head === 'day' || (evidence.head === 'day' && evidence.values.length === 0));
  if ((NOT_A_DATE.has(head) && !opening.isStatement) || isDayOfMonth) return false;
  if (!isNumeric && OPENS_AS_TIME_OF_DAY.test(sentence)) return { format: 'time' };
  if (OPENS_AS_MOMENT.test(sentence)) return { format: 'date-time' };
  const sign = subject.includes('or') ? undefined : signOfNoun(subject);
  if (sign && isEnough(sign, evidence)) return sign;
  if (OPENS_AS_LIMIT_OR_PLACE.test(sentence)) return false;
  if (NOTATION_OF_DAY.test(sentence) || CITES_DATE_STANDARD.test(sentence))
    return { format: 'date', other: 'date-time' };
  const agrees =
    SPEAKS_OF_A_DATE.test(opening.start) || (!isNumeric && SPEAKS_OF_A_TIME.test(sentence));
  return agrees ? named : undefined;
}

function signOf({ isList, head, words }: Evidence): DateSign | undefined {
  if (!isList) return signOfName(words);
  const sign = head.endsWith('s') ? signOfNoun([head.slice(0, -1)]) : undefined;
  return sign?.shows === 'all' ? sign : undefined;
}

export function isNamedAsDate(evidence: Evidence): boolean {
  const sign = signOf(evidence);
  return (
    sign !== undefined &&
    isEnough(sign, evidence) &&
    (isShorthand(evidence) || isEnglish(evidence.node))
  );
}

/** A value or a mask says more about the format than a noun does, and "date" is said of moments too. */
function formatsOf(evidence: Evidence, likely: DateFormats, named = likely): DateFormats {
  const { values, opening, pattern } = evidence;
  const isClock = pattern.includes(':[0-5]') && !pattern.includes('T');
  if (isClock || values.map(formatOfValue).includes('time')) return { format: 'time' };
  const format = formatOfMask(values.join(' ').toLowerCase()) ?? formatOfMask(opening.start);
  if (format) return { format };
  const sure = [likely, named].find(({ other }) => other === undefined);
  if (sure) return sure;
  if (evidence.isNumeric && likely.other === 'time') return { format: 'date-time' };
  const isEither = likely.other !== 'time' && named.other !== 'time';
  return isEither && MENTIONS_A_TIME.test(opening.start)
    ? { format: 'date-time', other: 'date' }
    : likely;
}

function weigh(evidence: Evidence): Verdict<RecognizedDate> {
  const declared = byDeclaration(evidence);
  if (declared !== undefined) return declared && { format: declared, source: 'schema' };
  const named = signOf(evidence);
  if (!named && isNamedAsAnyText(evidence)) return false;
  const shown = byValues(evidence, named);
  if (shown === false) return false;
  if (shown) {
    const other = formatOfMask(evidence.opening.start);
    const isInDoubt = other && other !== shown && other !== 'time' && !evidence.isNumeric;
    return { format: shown, source: 'example', ...(isInDoubt && { other }) };
  }

  // Descriptions get copied from field to field, so one counts only where the name agrees or is mute.
  const { node, head, isList } = evidence;
  const isMute = !isList && !ANY_TEXT.has(head) && !NOT_A_DATE.has(head);
  if (!named && !(isMute && HINT_OF_DATE.test(descriptionOf(node)))) return false;
  const isNamed = isNamedAsDate(evidence);
  const described = byOpening(evidence, named);
  if (described === false || !(isNamed || (isMute && described))) return false;
  const likely = described ?? named;
  return (
    likely && { ...formatsOf(evidence, likely, named), source: isNamed ? 'name' : 'description' }
  );
}

function isHeader(node: ApiNode): boolean {
  return node.kind === 'header' || node.data.in === 'header';
}

/** A header of HTTP itself that contains a date. */
export function isHttpDateHeader(node: ApiNode | undefined): boolean {
  return node !== undefined && isHeader(node) && HTTP_DATE_HEADERS.has(wordsOf(node).join('-'));
}

function hasFixedNotation({ node, words, opening, format, texts }: Evidence): boolean {
  // A shared schema for such a header is often named after it.
  if (FIXED_DATE_HEADERS.has(words.join('-')) || isHttpDateHeader(node)) return true;
  return isHeader(node) && FIXED_NOTATION.test([opening.start, format, ...texts].join(' '));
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
    WORD_FOR_A_DATE.test(descriptionOf(evidence.node)) ||
    MESSAGE_KEY.test(String(evidence.node.name)) ||
    evidence.words.some((word) => FOR_DISPLAY.has(word)) ||
    (source !== 'example' && isCardExpiry(evidence))
  );
}

/** A property that says nothing of its type or its shape. */
function isUntyped({ type, node, schema }: Evidence): boolean {
  if (type !== undefined || !isProperty(node)) return false;
  return lacks(schema, (each) => SHAPE_KEYWORDS.some((keyword) => hasKeyword(each, keyword)));
}

function isTooSmall({ schema }: Evidence): boolean {
  return (
    Number(keywordOf(schema, 'maxLength')) < SHORTEST_DAY ||
    Number(keywordOf(schema, 'maximum')) < SMALLEST_MOMENT
  );
}

/** "End time in seconds" may be a place in a recording, unless it needs 64 bits. */
function isOffset(
  { isNumeric, node, opening, format, words }: Evidence,
  { source }: RecognizedDate,
): boolean {
  if (!isNumeric || source === 'schema' || source === 'example') return false;
  const remark = remarkOn(node);
  const text = `${opening.sentence} ${remark}`;
  const mayBe =
    remark !== '' ||
    (format !== 'int64' && (source !== 'name' || words.some((word) => ENDS_OF_RANGES.has(word))));
  const isMeasured = mayBe && IN_TIME_UNITS.test(text) && !MENTIONS_A_MOMENT.test(text);
  return (isMeasured || POSITION_IN_MEDIA.test(text)) && !UNIX_TIME.test(text);
}

function isEpochTwin({ node, words }: Evidence): boolean {
  return EPOCH_WORDS.has(lastOf(words)) && isBeside(node, words.slice(0, -1));
}

const EXEMPTIONS = [
  isTooSmall,
  isLooseDate,
  isOffset,
  hasFixedNotation,
  isEpochTwin,
  isNumberByStandard,
];

export function dateOf(evidence: Evidence): RecognizedDate | undefined {
  const isScalar = evidence.type === 'string' || evidence.isNumeric || isUntyped(evidence);
  const date = isScalar && weigh(evidence);
  return date && !EXEMPTIONS.some((isExempt) => isExempt(evidence, date)) ? date : undefined;
}
