// RFC 3339, sections 5.6 and 5.7. `ajv-formats` also takes offsets without a colon, which the RFC
// does not.

const DATE = /^(\d{4})-(\d\d)-(\d\d)$/;
const PARTIAL_TIME = /^(?:[01]\d|2[0-3]):[0-5]\d:(?:[0-5]\d|60)(?:\.\d+)?$/;
const OFFSET = /[+-](?:[01]\d|2[0-3]):[0-5]\d$/;
const ANY_DAY = '2000-01-15';

export function isDate(text: string): boolean {
  const [year = NaN, month = NaN, day = NaN] = DATE.exec(text)?.slice(1).map(Number) ?? [];
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
}

export function isPartialTime(text: string): boolean {
  return PARTIAL_TIME.test(text);
}

export function isTime(text: string): boolean {
  const partial = /z$/i.test(text) ? text.slice(0, -1) : text.replace(OFFSET, '');
  if (partial === text || !isPartialTime(partial)) return false;
  // A leap second is the last of the day in UTC.
  return partial.slice(6, 8) !== '60' || inUtc(text).startsWith('23:59');
}

export function isDateTime(text: string): boolean {
  return isDate(text.slice(0, 10)) && /t/i.test(text.charAt(10)) && isTime(text.slice(11));
}

/** The same moment as a valid time or date-time, ending in `Z`. Without an offset, it stays as it is. */
export function inUtc(text: string): string {
  const offset = OFFSET.exec(text);
  if (!offset) return text;
  const start = text.indexOf(':') - 2;
  const day = start === 0 ? ANY_DAY : text.slice(0, 10);
  // `Date` knows no leap second and no fraction below a millisecond, so the seconds stay text.
  const minute = new Date(`${day}T${text.slice(start, start + 5)}${offset[0]}`).toISOString();
  return `${minute.slice(start === 0 ? -13 : 0, -8)}${text.slice(start + 5, offset.index)}Z`;
}
