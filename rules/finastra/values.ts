import { preferUuidInPath } from '../../functions/checks/paths/identifiers.js';
import { requireStandardCode } from '../../functions/checks/values/codes.js';
import {
  noSpecialCharactersInEnum,
  noDigitsInEnum,
  requireClosedEnum,
} from '../../functions/checks/values/enums.js';
import { COUNTRY_CODES, CURRENCY_CODES } from '../../functions/syntax/codes.js';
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

const enums = schemasHaving('enum', 'const');

export const ENM_001 = rule({
  id: 'ENM-001',
  severity: 'error',
  description: 'Enum values contain no spaces or special characters.',
  why: 'Only ASCII letters, digits and hyphens go unchanged through URLs, file names and generated code. The `const` branches of a `oneOf` or `anyOf` are an enum too. A standard code, such as a time zone or a media type, is reported but never respelled.',
  allows: [
    'values under `not` or `if`, which only test a value',
    'dates and times with their format',
  ],
  given: EVERYWHERE,
  on: enums,
  check: noSpecialCharactersInEnum,
  fix: 'unsafe',
});

export const ENM_001_LETTERS = rule({
  id: 'ENM-001-letters',
  severity: 'warn',
  description: 'Enum values contain no digits.',
  why: 'The guide has two rows under ENM-001. This is the one that recommends letters and hyphens alone.',
  allows: [
    'the name of an algorithm, encoding or protocol, such as `SHA256` or `IPv6`',
    'dates with their format',
  ],
  given: EVERYWHERE,
  on: enums,
  check: noDigitsInEnum,
});

export const FPB_023 = rule({
  id: 'FPB-023',
  severity: 'info',
  guess: true,
  description: 'A set of allowed values is a closed enum.',
  why: 'Tools cannot check values that only a description, or `x-extensible-enum`, lists. This goes for strings and integers.',
  allows: [
    'a list of samples, or one that is left open',
    'values that take a prefix or a suffix',
    "a list that the field's own examples contradict",
  ],
  given: EVERYWHERE,
  on: either(schemas, valueParameters),
  check: requireClosedEnum,
});

export const FPB_028 = rule({
  id: 'FPB-028',
  severity: 'warn',
  guess: true,
  description: 'A country is an ISO 3166-1 code.',
  why: 'Names and home-made codes differ from one system to the next.',
  allows: [
    'alpha-2, alpha-3, numeric and user-assigned codes (`XK`), and those reserved for a territory (`AC`)',
    '`countryName`, a `country` described as a name, and one beside its code',
    'calling codes, which a numeric `countryCode` most often is',
    'wildcards such as `all`',
  ],
  given: EVERYWHERE,
  on: namedValues,
  check: requireStandardCode,
  fix: 'unsafe',
  options: { list: COUNTRY_CODES },
});

export const FPB_029 = rule({
  id: 'FPB-029',
  severity: 'warn',
  guess: true,
  description: 'A currency is an ISO 4217 code.',
  why: 'Symbols and names are ambiguous.',
  allows: [
    'alphabetic and numeric codes',
    '`currencySymbol`, and a `currency` beside its code',
    'a field that takes cryptocurrencies or other tokens, as it may in any API that deals in them',
    'an amount in a currency, such as a number named `nativeCurrency`',
  ],
  given: EVERYWHERE,
  on: namedValues,
  check: requireStandardCode,
  fix: 'unsafe',
  options: { list: CURRENCY_CODES },
});

export const FPB_013 = rule({
  id: 'FPB-013',
  severity: 'info',
  guess: true,
  description: 'The identifier that ends an item path is a UUID.',
  why: 'A UUID reveals nothing and needs no central counter.',
  allows: [
    'a parameter that is not named as an identifier',
    'one that takes a name or an alias too, or whose example is a URN or a hash',
    'a pattern of a fixed number of digits, as registers issue them',
    'what a blockchain identifies, such as a block or a transaction',
    'an identifier that others issue, such as `externalId`, a key after `by-device-id` or the last part of `/{aliasType}/{aliasId}`',
  ],
  given: OPERATIONS,
  on: operations,
  check: preferUuidInPath,
});
