// Durations and time intervals.

import { isDateTime } from './rfc3339.js';

const DURATION =
  /^P(?!$)(?:(?:\d+Y)?(?:\d+M)?(?:\d+D)?(?:T(?!$)(?:\d+H)?(?:\d+M)?(?:\d+S)?)?|\d+W)$/;

/** The last part may have a fraction, as in `PT0.5S`. */
export function isDuration(text: string): boolean {
  return DURATION.test(text.replace(/(\d)[.,]\d+([A-Z])$/, '$1$2'));
}

/** Two moments, or one moment and either a duration or `..` for an open end. */
export function isPeriod(text: string): boolean {
  const ends = text.split('/');
  return (
    ends.length === 2 &&
    ends.some(isDateTime) &&
    ends.every((end) => end === '..' || isDateTime(end) || isDuration(end))
  );
}
