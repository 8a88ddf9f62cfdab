import { itemIdentifierIsUuid } from '../../functions/checks/paths/identifiers.js';
import { usesCodeList } from '../../functions/checks/values/codes.js';
import {
  enumValuesArePlain,
  enumValuesHaveNoDigits,
  valuesAreClosed,
} from '../../functions/checks/values/enums.js';
import { COUNTRY_CODES, CURRENCY_CODES } from '../../functions/data/code-lists.js';
import { EVERYWHERE, OPERATIONS } from '../given.js';
import {
  either,
  namedValues,
  operations,
  schemas,
  schemasHaving,
  valueParameters,
} from '../subjects.js';
import { rule } from './guide.js';

const enums = schemasHaving('enum');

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

export const FPB_013 = rule({
  id: 'FPB-013',
  severity: 'info',
  guess: true,
  description: 'The identifier that ends an item path is a UUID.',
  why: 'A UUID reveals nothing and needs no central counter. Only parameters named as an identifier are judged.',
  given: OPERATIONS,
  on: operations,
  check: itemIdentifierIsUuid,
});
