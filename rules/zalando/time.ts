import {
  noFormatOnHttpDate,
  noNumericTimestamp,
  requireDateFormatOnString,
} from '../../functions/checks/values/date-format.js';
import {
  preferOnePeriod,
  requirePeriodSuffix,
  requireSpanFormat,
  toPeriodName,
  toPeriodQueryName,
} from '../../functions/checks/values/durations.js';
import { preferUtc, requireUpperCaseTimes } from '../../functions/checks/values/format-values.js';
import { STANDARD_FORMATS } from '../../functions/syntax/standard-formats.js';
import { LIKE_DATES } from '../dates.js';
import { EVERYWHERE, OPERATIONS } from '../given.js';
import {
  chosenNames,
  except,
  isInParameter,
  namedValues,
  ofKind,
  operations,
  parameters,
  properties,
  schemas,
} from '../subjects.js';
import { rule } from './guide.js';

export const DATE_FORMAT = rule({
  id: 'zalando-169-date-format',
  severity: 'warn',
  guess: true,
  description: 'A string that contains a date or time has a standard format.',
  why: 'Without the format, clients must guess the notation. A date is recognized by its schema, its examples, the opening of its description, or its name.',
  allows: [...LIKE_DATES, 'a header that contains an HTTP date, or is signed'],
  given: EVERYWHERE,
  on: namedValues,
  check: requireDateFormatOnString,
  options: {
    formats: STANDARD_FORMATS,
    accepted: ['date', 'date-time', 'time', 'duration', 'period'],
  },
  fix: 'unsafe',
});

export const UPPER_CASE = rule({
  id: 'zalando-169-upper-case',
  severity: 'error',
  description: 'A time is written with an upper-case T and Z.',
  why: 'RFC 3339 lets an application take `t`, `z` or a space, and many parsers do not. This covers values of `date-time`, `time` and `period`.',
  allows: ['a value with other faults too, which `zalando-238-format-value` reports'],
  given: EVERYWHERE,
  on: schemas,
  check: requireUpperCaseTimes,
  options: { formats: STANDARD_FORMATS },
  fix: 'safe',
});

export const HTTP_DATE = rule({
  id: 'zalando-169-http-date',
  severity: 'warn',
  description: 'A standard HTTP header keeps the date notation of HTTP.',
  why: 'The guide excepts these headers from RFC 3339: caches and proxies read only the notation of HTTP, which `format: date-time` rules out.',
  allows: ['headers of your own'],
  given: OPERATIONS,
  on: ofKind('header', 'parameter'),
  check: noFormatOnHttpDate,
  fix: 'unsafe',
});

export const UTC = rule({
  id: 'zalando-169-utc',
  severity: 'info',
  description: 'A time is in UTC, without an offset.',
  why: 'Offsets are often mishandled, and are easily taken for time zones. This covers values of `date-time`, `time` and `period`. The guide prefers `Z` to `+00:00` too.',
  given: EVERYWHERE,
  on: schemas,
  check: preferUtc,
  options: { format: ['date-time', 'time', 'period'] },
  fix: 'safe',
});

export const NO_NUMERIC_TIMESTAMP = rule({
  id: 'zalando-169-no-numeric-timestamp',
  severity: 'info',
  guess: true,
  description: 'A timestamp is not a number.',
  why: 'A number may count seconds or milliseconds, and does not say which.',
  allows: [
    'durations and offsets',
    'a position in a recording',
    'headers',
    'a number that another standard fixes, such as the `iat` of a token',
  ],
  given: EVERYWHERE,
  on: chosenNames,
  check: noNumericTimestamp,
  options: { formats: STANDARD_FORMATS },
});

export const DURATION = rule({
  id: 'zalando-127-duration',
  severity: 'info',
  guess: true,
  description: 'A duration or time interval is a string with the format duration or period.',
  why: 'An ISO 8601 value carries its own unit. This reports durations, timeouts, lifetimes and counts of seconds; a `time`, `interval`, `period` or `delay` that a unit or an example shows to be a length of time; and an interval that is an object of two date-times.',
  allows: [
    'enums and headers',
    'a length in frames, hops, billing intervals or business days, and a signed offset',
    'the duration of a bond',
    "a number that another standard fixes, such as OAuth's `expires_in`",
  ],
  given: EVERYWHERE,
  on: chosenNames,
  check: requireSpanFormat,
  options: { formats: STANDARD_FORMATS },
  fix: 'unsafe',
});

export const BETWEEN = rule({
  id: 'zalando-127-between',
  severity: 'warn',
  description: 'A query takes a time interval as one parameter, named `<x>_between`.',
  why: 'One `period` replaces `<x>_before` and `<x>_after`, with `..` for an open end. A query parameter that is a `period` under another name is reported too. Names are compared by their words, so camelCase counts too.',
  allows: ['a lone bound', 'a pair that is not about time, such as two cursors'],
  given: OPERATIONS,
  on: operations,
  check: preferOnePeriod,
  options: { suffix: '_between' },
  respell: toPeriodQueryName,
  renames: parameters,
  fix: 'unsafe',
});

export const INTERVAL_NAME = rule({
  id: 'zalando-127-interval-name',
  severity: 'warn',
  description: 'A property that contains a period is named `<x>_interval`.',
  why: 'The name then tells an interval from a point in time.',
  allows: [
    'the same words in another style, such as `validityInterval`',
    '`intervals` for an array',
  ],
  given: EVERYWHERE,
  on: except(properties, isInParameter),
  check: requirePeriodSuffix,
  options: { suffix: '_interval' },
  respell: toPeriodName,
  fix: 'unsafe',
});
