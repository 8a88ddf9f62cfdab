import { noPartialTime, requireDateFormat } from '../../functions/checks/values/date-format.js';
import { preferUtc, requireValidDates } from '../../functions/checks/values/format-values.js';
import { LIKE_DATES } from '../dates.js';
import { EVERYWHERE, OPERATIONS } from '../given.js';
import {
  fieldsOutsideParameters,
  parametersAndTheirFields,
  schemasHaving,
  schemasWithValues,
} from '../subjects.js';
import { rule } from './guide.js';

const DATE_FORMATS = {
  formats: ['date', 'date-time', 'time', 'partial-time', 'duration', 'period'],
};

export const DEF_028 = rule({
  id: 'DEF-028',
  severity: 'info',
  guess: true,
  description: 'A field that contains a date or time is a string with a date or time format.',
  why: 'Without the format, clients must guess the notation. A date is recognized by its schema, its examples, the opening of its description, or its name.',
  allows: [
    ...LIKE_DATES,
    '`timestampMs` beside a `timestamp`',
    'a number that another standard fixes, such as the `iat` of a token',
  ],
  given: EVERYWHERE,
  on: fieldsOutsideParameters,
  check: requireDateFormat,
  options: DATE_FORMATS,
  fix: 'unsafe',
});

export const PEF_010 = rule({
  id: 'PEF-010',
  severity: 'info',
  guess: true,
  description: 'A parameter that contains a date or time is a string with a date or time format.',
  why: 'This is DEF-028 for parameters.',
  allows: ['all that DEF-028 allows', 'a header that contains an HTTP date, or is signed'],
  given: OPERATIONS,
  on: parametersAndTheirFields,
  check: requireDateFormat,
  options: DATE_FORMATS,
  fix: 'unsafe',
});

export const FPB_025 = rule({
  id: 'FPB-025',
  severity: 'info',
  description: 'Values of the format time are in UTC.',
  why: 'Without a date, an offset cannot account for daylight saving time.',
  given: EVERYWHERE,
  on: schemasWithValues,
  check: preferUtc,
  options: { format: 'time' },
  choices: { format: ['time', 'date-time', 'period'] },
  fix: 'safe',
});

export const FPB_026 = rule({
  id: 'FPB-026',
  severity: 'warn',
  description: 'The format partial-time is not used.',
  why: 'A time without a zone means something else to each client.',
  given: EVERYWHERE,
  on: schemasHaving('format'),
  check: noPartialTime,
});

export const FPB_027 = rule({
  id: 'FPB-027',
  severity: 'error',
  description: 'Dates and times are valid RFC 3339.',
  why: 'Readers copy examples. This covers examples, defaults and enum values, also inside the example of an object or a body. In a field that is named as a date and has no date format, it reports a value such as `31/01/2026`.',
  allows: [
    'a number where the type list has `integer` beside `string`',
    'any ISO 8601 value in a field without a date format',
  ],
  given: EVERYWHERE,
  on: schemasWithValues,
  check: requireValidDates,
  fix: 'safe',
});
