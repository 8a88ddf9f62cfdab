import { dateHasFormat } from '../../functions/checks/values/date-format.js';
import { datesAreValid, noPartialTime, timesAreUtc } from '../../functions/checks/values/dates.js';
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
  description: 'A field named as a date or time is a string with a date or time format.',
  why: 'Without the format, clients must guess the notation. Durations, flags, enums and months such as the expiry of a card pass.',
  given: EVERYWHERE,
  on: fieldsOutsideParameters,
  check: dateHasFormat,
  options: DATE_FORMATS,
});

export const PEF_010 = rule({
  id: 'PEF-010',
  severity: 'info',
  guess: true,
  description: 'A parameter named as a date or time is a string with a date or time format.',
  why: 'This is DEF-028 for parameters. Headers that hold an HTTP date pass.',
  given: OPERATIONS,
  on: parametersAndTheirFields,
  check: dateHasFormat,
  options: DATE_FORMATS,
});

export const FPB_025 = rule({
  id: 'FPB-025',
  severity: 'info',
  description: 'Values of the format time are in UTC.',
  why: 'Without a date, an offset cannot account for daylight saving time.',
  given: EVERYWHERE,
  on: schemasWithValues,
  check: timesAreUtc,
  options: { format: 'time' },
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
  why: 'Readers copy examples. This covers examples, defaults and enum values, also inside the example of an object or a body.',
  given: EVERYWHERE,
  on: schemasWithValues,
  check: datesAreValid,
});
