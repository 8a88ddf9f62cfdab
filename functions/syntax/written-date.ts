// Dates and times as people write them: `31/01/2026`, `March 14, 2026 8:15 PM`.

import { MONTHS } from '../data/moments.js';
import { isDate } from './rfc3339.js';

export interface WrittenDate {
  /** Each day that it may stand for, as RFC 3339 writes it. `01/02/2026` has two, a time none. */
  readonly days: readonly string[];
  /** As `hh:mm:ss`, with any fraction. Empty for a day. */
  readonly time: string;
  /** `Z` or an offset. Empty if it names none. */
  readonly zone: string;
}

const LONGEST = 50;
const YEAR_OR_CLOCK = /(?:^|[-/. ])\d{4}(?:$|[-/., T])|^\s*\d{8}(?:\s*$|T)|\d:\d\d|T\d{6}/i;
const CLOCK =
  /(?:^|,? (?:at )?|T)(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)? ?(?:([ap])\.?m\.?)? ?(z$|utc|gmt)? ?(?:([+-]\d\d):?(\d\d)?)?$/i;
const WITHOUT_SEPARATORS = /^((?:19|20)\d\d)(\d\d)(\d\d)(?=T|$)/;
const WEEKDAY = /^[a-z]{3,9},? (?=\d\d?[ -][a-z]|[a-z])/i;
const THREE_PARTS = /^(\d+|[a-z]+)(?:st|nd|rd|th)?[-/. ](\d+|[a-z]+)(?:st|nd|rd|th)?,?[-/. ](\d+)$/;

function monthNumberOf(part: string): string {
  const index = part.length < 3 ? -1 : MONTHS.findIndex((month) => month.startsWith(part));
  return index < 0 ? part : String(index + 1);
}

function daysOf(text: string): string[] {
  const [, first = '', second = '', third = ''] =
    THREE_PARTS.exec(text.replace(WEEKDAY, '').toLowerCase()) ?? [];
  const orders = /^\d{4}$/.test(first)
    ? [[first, second, third]]
    : [
        [third, second, first],
        [third, first, second],
      ];
  const days = orders.map(
    ([year = '', month = '', day = '']) =>
      `${year}-${monthNumberOf(month).padStart(2, '0')}-${day.padStart(2, '0')}`,
  );
  return [...new Set(days.filter(isDate))];
}

function hourOf(written: number, halfOfDay: string | undefined): number {
  if (halfOfDay === undefined || written > 12) return written;
  return (written % 12) + (halfOfDay.toLowerCase() === 'p' ? 12 : 0);
}

/** Nothing unless all of the text is understood, so that no part of it is ever dropped. */
export function readDate(written: string): WrittenDate | undefined {
  if (written.length > LONGEST || !YEAR_OR_CLOCK.test(written)) return undefined;
  const text = written
    .trim()
    .replace(WITHOUT_SEPARATORS, '$1-$2-$3')
    .replace(/T(\d\d)(\d\d)(\d\d)/, 'T$1:$2:$3');
  const clock = CLOCK.exec(text);
  const days = daysOf(text.slice(0, clock?.index));
  if (days.length === 0 && clock?.index !== 0) return undefined;
  if (!clock) return { days, time: '', zone: '' };

  const [, hour, minute = '', second = '00', fraction, halfOfDay, utc, hours, minutes] = clock;
  const hh = String(hourOf(Number(hour), halfOfDay)).padStart(2, '0');
  return {
    days,
    time: `${hh}:${minute}:${second}${fraction ? `.${fraction}` : ''}`,
    zone: hours ? `${hours}:${minutes ?? '00'}`.replace('+00:00', 'Z') : utc ? 'Z' : '',
  };
}
