import {
  americanSpelling,
  namedForMeaning,
  noGenericWord,
  upperCamelCase,
} from '../../functions/checks/names/type-names.js';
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
  why: 'Generators make class names of them. Write `Ssn` for `SSN`, and use no underscore, hyphen, dot or leading digit. A one-letter word may stand before another, as in `XCoordinate`.',
  given: EVERYWHERE,
  on: namedSchemas,
  check: upperCamelCase,
  options: { acronyms: false },
});

export const TYPE_NAME_GENERIC = rule({
  id: 'belgif-type-name-generic',
  severity: 'warn',
  description: 'No type name holds Info, Information or Data.',
  why: 'Every type is data, so these words add nothing. Fixed terms such as `MetaData`, `DataSet` and `DataCenter` pass; list others in the setting `allowedNames`.',
  given: EVERYWHERE,
  on: namedSchemas,
  check: noGenericWord,
  options: { words: GENERIC_WORDS, compounds: GENERIC_WORD_COMPOUNDS },
});

export const TYPE_NAME_MEANING = rule({
  id: 'belgif-type-name-meaning',
  severity: 'info',
  guess: true,
  description: 'A type name says what the type means, not how it is defined.',
  why: 'The definition can change while the meaning stays. `Enum` and `Array` count only on an enum and an array. `Model`, `Object` and `Schema` pass, since they are business terms in many APIs.',
  given: EVERYWHERE,
  on: namedSchemas,
  check: namedForMeaning,
  options: { constructs: CONSTRUCTS },
});

export const TYPE_NAME_AMERICAN = rule({
  id: 'belgif-type-name-american',
  severity: 'info',
  guess: true,
  description: 'Type names are in American English.',
  why: 'With one spelling, nobody has to remember which a type uses. Known British forms are reported; those that Americans write too, such as `Cancelled`, pass.',
  given: EVERYWHERE,
  on: namedSchemas,
  check: americanSpelling,
});
