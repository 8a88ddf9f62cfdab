// How a date is written, as far as its schema, its values and its description tell.

import {
  DAY_ALONE,
  DAY_WITH_TIME,
  NOTATION_OF_DAY,
  NOTATION_OF_RFC_3339,
  OTHER_NOTATION,
  TIME_OF_DAY,
} from '../data/moments.js';
import { keywordOf } from '../model/inheritance.js';
import { RFC_3339_FORMATS } from '../syntax/date-formats.js';
import { readDate } from '../syntax/written-date.js';
import type { Evidence, Verdict } from './evidence.js';
import { fitsAll } from './given-values.js';

export type DateFormat = 'date' | 'date-time' | 'time';

export interface DateFormats {
  readonly format: DateFormat;
  /** The format that the evidence leaves open, if any. */
  readonly other?: DateFormat;
}

/** Patterns are read and never run, since one may take for ever. */
const PATTERN_OF_DAY = /^\W*\\d\{4\}\)?-.{4,50}?-(?:\(|\\d\{2\}|\[0)/;
const PATTERN_OF_MONTH =
  /^\^?(?:(?:\\d\{[24]\}|\((?:\?:)?0\[1-9\]\|1\[0-?1?2\]\))\\?[-/]?\??){1,2}\$?$/;
const MASK = /yy\W?mm|dd\W?(?:mm|yy)|hh:?mm/;
/** As `yymmdd`. */
export const SHORTEST_DAY = 6;
/** Early 1970 in seconds, and the year 1000 as `yyyymmdd`. */
export const SMALLEST_MOMENT = 1e7;
/** A date that is written wrongly, or a mask such as `YYYY-MM-DD`. */
const LIKE_A_DATE =
  /^(?:\d{1,4}[-/.]\d\d?[-/.]\d|[ymd]{2}\W?[ymd]{2})[^,/]*(?:\/\w+){0,2}$|^\/Date\(|\d{4} \d\d:\d\d/i;

export function formatOfPattern(pattern: string): Verdict<DateFormat> {
  const plain = pattern.replace(/\[0-9\]/g, '\\d');
  if (PATTERN_OF_DAY.test(plain)) return /T|[})\]]:/.test(plain) ? 'date-time' : 'date';
  return PATTERN_OF_MONTH.test(plain) ? false : undefined;
}

export function formatOfValue(value: unknown): Verdict<DateFormat> {
  const text = String(value).slice(0, 80);
  // Digits alone may be a Unix time or an identifier, and 0 or -1 stands for none.
  if (/^-?\d+(?:\.\d+)?$/.test(text)) {
    const isTooSmall = Number(text) > 0 && Number(text) < SMALLEST_MOMENT;
    return isTooSmall && text.length !== SHORTEST_DAY ? false : undefined;
  }
  const date = readDate(text);
  if (!date) return LIKE_A_DATE.test(text) ? undefined : false;
  if (date.days.length === 0) return 'time';
  return date.time === '' ? 'date' : 'date-time';
}

/** Seconds or milliseconds from 1970 to between 2008 and 2033. */
export function isUnixTime(value: unknown): boolean {
  return /^1[2-9]\d{8}(?:\d{3})?(?:\.\d+)?$/.test(String(value));
}

/** A Unix time past 1973, or `yyyymmdd`. A year in seconds is neither. */
export const NUMBER_OF_A_MOMENT = /^(?:\d{9}|(?:19|20)\d\d[01]\d[0-3]\d$)/;

/** The format that a mask such as `YYYY-MM-DD`, or an example in a text, calls for. */
export function formatOfMask(text: string): DateFormat | undefined {
  if (DAY_WITH_TIME.test(text)) return 'date-time';
  const hasDay = NOTATION_OF_DAY.test(text) || DAY_ALONE.test(text);
  if (!TIME_OF_DAY.test(text)) return hasDay ? 'date' : undefined;
  return hasDay || /(?<!without \w* ?)date/.test(text) ? 'date-time' : 'time';
}

/** Whether the values would have to change, and not just the schema, to take this format. */
export function hasOtherNotation(evidence: Evidence, name: DateFormat): boolean {
  const { schema, pattern, opening } = evidence;
  const format = RFC_3339_FORMATS.get(name);
  return (
    !fitsAll(evidence, format) ||
    Number(keywordOf(schema, 'maxLength')) < String(format?.example).length ||
    (pattern !== '' && formatOfPattern(pattern) !== name) ||
    [opening.start, evidence.format.toLowerCase()].some(
      (text) => OTHER_NOTATION.test(text) || (MASK.test(text) && !NOTATION_OF_RFC_3339.test(text)),
    )
  );
}
