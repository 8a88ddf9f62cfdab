import { timesAreUtc } from '../../functions/checks/values/dates.js';
import {
  intervalIsOneParameter,
  periodNameHasSuffix,
  spanHasFormat,
} from '../../functions/checks/values/durations.js';
import { timesAreUpperCase } from '../../functions/checks/values/format-values.js';
import { headerKeepsHttpDate } from '../../functions/checks/values/http-dates.js';
import {
  dateStringHasFormat,
  timestampIsNotNumeric,
} from '../../functions/checks/values/timestamps.js';
import { STANDARD_FORMATS } from '../../functions/syntax/standard-formats.js';
import { EVERYWHERE, OPERATIONS } from '../given.js';
import {
  chosenNames,
  except,
  isInParameter,
  namedValues,
  ofKind,
  operations,
  properties,
  schemas,
} from '../subjects.js';
import { rule } from './guide.js';

export const DATE_FORMAT = rule({
  id: 'zalando-169-date-format',
  severity: 'warn',
  guess: true,
  description: 'A string that holds a date or time has a standard format.',
  why: 'Without the format, clients must guess the notation. A date is recognized by its name, or by its own examples. Headers that hold an HTTP date pass, as do enums and months such as the expiry of a card.',
  given: EVERYWHERE,
  on: namedValues,
  check: dateStringHasFormat,
  options: {
    formats: STANDARD_FORMATS,
    accepted: ['date', 'date-time', 'time', 'duration', 'period'],
  },
});

export const UPPER_CASE = rule({
  id: 'zalando-169-upper-case',
  severity: 'error',
  description: 'A time is written with an upper-case T and Z.',
  why: 'RFC 3339 lets an application take `t`, `z` or a space, and many parsers do not. This covers values of `date-time`, `time` and `period`. A value with other faults too is left to `zalando-238-format-value`.',
  given: EVERYWHERE,
  on: schemas,
  check: timesAreUpperCase,
  options: { formats: STANDARD_FORMATS },
});

export const HTTP_DATE = rule({
  id: 'zalando-169-http-date',
  severity: 'warn',
  description: 'A standard HTTP header keeps the date notation of HTTP.',
  why: 'The guide excepts these headers from RFC 3339: caches and proxies read only the notation of HTTP, which `format: date-time` rules out. Headers of your own pass.',
  given: OPERATIONS,
  on: ofKind('header', 'parameter'),
  check: headerKeepsHttpDate,
});

export const UTC = rule({
  id: 'zalando-169-utc',
  severity: 'info',
  description: 'A time is in UTC, without an offset.',
  why: 'Offsets are often mishandled, and are easily taken for time zones. This covers values of `date-time`, `time` and `period`. The guide prefers `Z` to `+00:00` too.',
  given: EVERYWHERE,
  on: schemas,
  check: timesAreUtc,
  options: { format: ['date-time', 'time', 'period'] },
});

export const NO_NUMERIC_TIMESTAMP = rule({
  id: 'zalando-169-no-numeric-timestamp',
  severity: 'info',
  guess: true,
  description: 'A timestamp is not a number.',
  why: 'A number may count seconds or milliseconds, and does not say which. A timestamp is recognized by its name, or by a description that calls it a Unix time. Durations, offsets and headers pass.',
  given: EVERYWHERE,
  on: chosenNames,
  check: timestampIsNotNumeric,
  options: { formats: STANDARD_FORMATS },
});

export const DURATION = rule({
  id: 'zalando-127-duration',
  severity: 'info',
  guess: true,
  description: 'A duration or time interval is a string with the format duration or period.',
  why: 'An ISO 8601 value carries its own unit. This reports durations, timeouts, lifetimes and counts of seconds; an `interval`, `period` or `delay` that a unit or an example shows to be a length of time; and an interval that is an object of two date-times. Enums and headers pass.',
  given: EVERYWHERE,
  on: chosenNames,
  check: spanHasFormat,
  options: { formats: STANDARD_FORMATS },
});

export const BETWEEN = rule({
  id: 'zalando-127-between',
  severity: 'warn',
  description: 'A query takes a time interval as one parameter, named `<x>_between`.',
  why: 'One `period` replaces `<x>_before` and `<x>_after`, with `..` for an open end. A query parameter that is a `period` under another name is reported too. A lone bound passes, as does a pair that is not about time, such as two cursors. Names are compared by their words, so camelCase counts too.',
  given: OPERATIONS,
  on: operations,
  check: intervalIsOneParameter,
  options: { suffix: '_between' },
});

export const INTERVAL_NAME = rule({
  id: 'zalando-127-interval-name',
  severity: 'warn',
  description: 'A property that holds a period is named `<x>_interval`.',
  why: 'The name then tells an interval from a point in time. Names are compared by their words, so `validityInterval` passes, and an array may end in `intervals`.',
  given: EVERYWHERE,
  on: except(properties, isInParameter),
  check: periodNameHasSuffix,
  options: { suffix: '_interval' },
});
