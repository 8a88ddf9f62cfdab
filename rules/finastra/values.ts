import { dateHasFormat } from '../../functions/types/temporal.js';
import { usesCodeList } from '../../functions/values/codes.js';
import { datesAreValid, noPartialTime, timesAreUtc } from '../../functions/values/dates.js';
import {
  enumValuesArePlain,
  enumValuesHaveNoDigits,
  valuesAreClosed,
} from '../../functions/values/enums.js';
import { COUNTRY_CODES, CURRENCY_CODES } from '../../functions/words/code-lists.js';
import { EVERYWHERE, OPERATIONS } from '../given.js';
import {
  either,
  fieldsOutsideParameters,
  namedValues,
  parametersAndTheirFields,
  schemas,
  schemasHaving,
  schemasWithValues,
  valueParameters,
} from '../subjects.js';
import { rule } from './guide.js';

const enums = schemasHaving('enum');

const DATE_FORMATS = {
  formats: ['date', 'date-time', 'time', 'partial-time', 'duration', 'period'],
};

export const ENM_001 = rule({
  id: 'ENM-001',
  severity: 'error',
  description: 'Enum values hold no spaces or special characters.',
  why: 'Only ASCII letters, digits and hyphens pass unchanged through URLs, file names and generated code.',
  given: EVERYWHERE,
  on: enums,
  check: enumValuesArePlain,
});

export const ENM_001_LETTERS = rule({
  id: 'ENM-001-letters',
  severity: 'warn',
  description: 'Enum values hold no digits.',
  why: 'The guide has two rows under ENM-001. This is the one that recommends letters and hyphens alone.',
  given: EVERYWHERE,
  on: enums,
  check: enumValuesHaveNoDigits,
});

export const FPB_023 = rule({
  id: 'FPB-023',
  severity: 'info',
  guess: true,
  description: 'A set of allowed values is a closed enum.',
  why: 'Tools cannot check values that only a description, or `x-extensible-enum`, lists.',
  given: EVERYWHERE,
  on: either(schemas, valueParameters),
  check: valuesAreClosed,
});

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

export const FPB_028 = rule({
  id: 'FPB-028',
  severity: 'warn',
  guess: true,
  description: 'A country is an ISO 3166-1 code.',
  why: 'Names and home-made codes differ from one system to the next. Alpha-2, alpha-3, numeric and user-assigned codes (`XK`) pass, as do fields such as `countryName` and calling codes.',
  given: EVERYWHERE,
  on: namedValues,
  check: usesCodeList,
  options: { list: COUNTRY_CODES },
});

export const FPB_029 = rule({
  id: 'FPB-029',
  severity: 'warn',
  guess: true,
  description: 'A currency is an ISO 4217 code.',
  why: 'Symbols and names are ambiguous. Alphabetic and numeric codes pass, as do fields such as `currencySymbol` and those that say they hold other currencies.',
  given: EVERYWHERE,
  on: namedValues,
  check: usesCodeList,
  options: { list: CURRENCY_CODES },
});
