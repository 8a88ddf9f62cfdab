// The formats of RFC 3339, and what a value in another notation stands for.

import type { Correction, Format, Formats } from './format.js';
import { isDate, isDateTime, isPartialTime, isTime } from './rfc3339.js';
import { readDate } from './written-date.js';

function asDate(text: string): Correction | undefined {
  const { days: [day, otherDay] = [], time } = readDate(text) ?? {};
  if (day === undefined || otherDay !== undefined) return undefined;
  return { value: day, isCertain: time === '', isChoice: time !== '' };
}

function withZone(local: string, zone: string): Correction {
  return zone === ''
    ? { value: `${local}Z`, assumption: 'it is in UTC' }
    : { value: local + zone, isCertain: true };
}

function asDateTime(text: string): Correction | undefined {
  const { days: [day, otherDay] = [], time = '', zone = '' } = readDate(text) ?? {};
  if (day === undefined || otherDay !== undefined) return undefined;
  return time === ''
    ? { value: `${day}T00:00:00Z`, isChoice: true }
    : withZone(`${day}T${time}`, zone);
}

function asTime(text: string): Correction | undefined {
  const written = readDate(text);
  return written?.days.length === 0 ? withZone(written.time, written.zone) : undefined;
}

function asPartialTime(text: string): Correction | undefined {
  const written = readDate(text);
  const isLocalTime = written?.days.length === 0 && written.zone === '';
  return isLocalTime ? { value: written.time, isCertain: true } : undefined;
}

export const DATE: Format = {
  type: 'string',
  noun: 'an RFC 3339 date',
  example: '2026-01-31',
  isValid: isDate,
  correct: asDate,
  alternative: () => 'date-time',
};

export const DATE_TIME: Format = {
  type: 'string',
  noun: 'an RFC 3339 date-time',
  example: '2026-01-31T09:30:00Z',
  isValid: isDateTime,
  correct: asDateTime,
  alternative: () => 'date',
};

export const TIME: Format = {
  type: 'string',
  noun: 'an RFC 3339 time',
  example: '09:30:00Z',
  isValid: isTime,
  correct: asTime,
  alternative: () => 'date-time',
};

const PARTIAL_TIME: Format = {
  type: 'string',
  noun: 'an RFC 3339 time without a zone',
  example: '09:30:00',
  isValid: isPartialTime,
  correct: asPartialTime,
  alternative: () => 'time',
};

export const RFC_3339_FORMATS: Formats = new Map([
  ['date', DATE],
  ['date-time', DATE_TIME],
  ['time', TIME],
  ['partial-time', PARTIAL_TIME],
]);
