// RFC 3339, section 5.6. `ajv-formats` also takes offsets without a colon, which the RFC does not.

const DATE = /^(\d{4})-(\d\d)-(\d\d)$/;
const PARTIAL_TIME = /^(?:[01]\d|2[0-3]):[0-5]\d:(?:[0-5]\d|60)(?:\.\d+)?$/;
const OFFSET = /[+-](?:[01]\d|2[0-3]):[0-5]\d$/;

export function hasOffset(text: string): boolean {
  return OFFSET.test(text);
}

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
  return partial !== text && isPartialTime(partial);
}

export function isDateTime(text: string): boolean {
  return isDate(text.slice(0, 10)) && /t/i.test(text.charAt(10)) && isTime(text.slice(11));
}

/** The valid value that a nearly valid one stands for: `2026-01-31` as a date-time, say. */
export function mendedValue(text: string, format: string): string | undefined {
  const date = /^\d{4}-\d\d-\d\d/.exec(text)?.[0];
  const [, time = '00:00', seconds = ':00', hours, minutes = '00'] =
    /(?:^|[T ])(\d\d:\d\d)(:\d\d(?:\.\d+)?)? ?(?:([+-]\d\d):?(\d\d)?)?/i.exec(text) ?? [];
  const zone = hours === undefined ? 'Z' : `${hours}:${minutes}`;
  if (format === 'date') return date !== undefined && isDate(date) ? date : undefined;
  const dateTime = `${date ?? ''}T${time}${seconds}${zone}`;
  if (format === 'date-time') return isDateTime(dateTime) ? dateTime : undefined;
  const mended = `${time}${seconds}${format === 'time' ? zone : ''}`;
  return text.includes(time) && !/[ap]m/i.test(text) && (isTime(mended) || isPartialTime(mended))
    ? mended
    : undefined;
}
