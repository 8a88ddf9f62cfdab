import * as names from '../../functions/checks/names/type-names.js';
import {
  CONSTRUCTS,
  GENERIC_WORD_COMPOUNDS,
  GENERIC_WORDS,
} from '../../functions/data/type-words.js';
import { EVERYWHERE } from '../given.js';
import { namedSchemas } from '../subjects.js';
import { rule } from './guide.js';

export const TYPE_NAME_CASE = rule({
  id: 'belgif-type-name-case',
  severity: 'warn',
  description: 'Type names are UpperCamelCase, abbreviations too.',
  why: 'Generators make class names of them. Write `Ssn` for `SSN`, and use no underscore, hyphen, dot or leading digit.',
  allows: ['a one-letter word before another, as in `XCoordinate`'],
  given: EVERYWHERE,
  on: namedSchemas,
  check: names.requireUpperCamelCase,
  options: { acronyms: false },
  respell: names.toUpperCamelCase,
  fix: 'safe',
});

export const TYPE_NAME_GENERIC = rule({
  id: 'belgif-type-name-generic',
  severity: 'warn',
  description: 'No type name contains Info, Information or Data.',
  why: 'Every type is data, so these words add nothing. A new name is advised only where the rest names a thing, as in `CustomerInfo`.',
  allows: [
    'fixed terms such as `MetaData`, `DataSet` and `RemittanceInformation`',
    '`Data` in another language, where it may be a date',
    'the names in the setting `allowedNames`',
  ],
  given: EVERYWHERE,
  on: namedSchemas,
  check: names.noGenericWord,
  options: { words: GENERIC_WORDS, compounds: GENERIC_WORD_COMPOUNDS },
  respell: names.toSpecificName,
  fix: 'safe',
});

export const TYPE_NAME_MEANING = rule({
  id: 'belgif-type-name-meaning',
  severity: 'info',
  guess: true,
  description: 'A type name says what the type means, not how it is defined.',
  why: 'The definition can change while the meaning stays.',
  allows: [
    '`Enum` and `Array` on anything but an enum and an array',
    '`AnyOf` and the like inside the name of a type that is no composition',
    '`Model`, `Object` and `Schema`, which are business terms in many APIs',
  ],
  given: EVERYWHERE,
  on: namedSchemas,
  check: names.noConstructInName,
  options: { constructs: CONSTRUCTS },
  respell: names.toNameWithoutConstruct,
  fix: 'unsafe',
});

export const TYPE_NAME_AMERICAN = rule({
  id: 'belgif-type-name-american',
  severity: 'info',
  guess: true,
  description: 'Type names are in American English.',
  why: 'With one spelling, nobody has to remember which a type uses.',
  allows: ['forms that Americans write too, such as `Cancelled`', 'a name in another language'],
  given: EVERYWHERE,
  on: namedSchemas,
  check: names.preferAmericanSpelling,
  respell: names.toAmericanSpelling,
  fix: 'unsafe',
});
