import {
  noKnownAbbreviation,
  noUnknownAbbreviation,
  toFullWords,
} from '../../functions/checks/names/abbreviations.js';
import {
  requireDictionaryConstraints,
  requireDictionaryTerm,
  noDictionarySynonym,
  requireDictionaryType,
  toDictionaryTerm,
} from '../../functions/checks/names/dictionary.js';
import { noSecondWord, toCommonerWord } from '../../functions/checks/names/synonyms.js';
import {
  noJargon,
  noProductName,
  noReplacedTerm,
  toNeutralTerm,
} from '../../functions/checks/names/terminology.js';
import { ABBREVIATIONS, ACCEPTED_ABBREVIATIONS } from '../../functions/data/abbreviations.js';
import { DICTIONARY } from '../../functions/data/dictionary.js';
import { PRODUCT_NAMES } from '../../functions/data/products.js';
import {
  GEOGRAPHIC_TERMS,
  PRODUCT_TERMS,
  SPELLINGS,
  SYNONYMS,
  TECHNICAL_TERMS,
  TYPE_TAGS,
} from '../../functions/data/terminology.js';
import { isNamedSchema } from '../../functions/model/roles.js';
import { EVERYWHERE, OPERATIONS } from '../given.js';
import { except, fieldsOutsideParameters, parametersAndTheirFields } from '../subjects.js';
import { freeNames, STANDARD_NAMES_ALLOWED } from './free-names.js';
import { rule } from './guide.js';

export const FPB_001 = rule({
  id: 'FPB-001',
  severity: 'warn',
  guess: true,
  description: "Names use the words of the team's glossary.",
  why: 'Only a team knows the words of its business, so the glossary is empty until it sets one.',
  given: EVERYWHERE,
  on: freeNames,
  check: noReplacedTerm,
  options: { terms: {}, fault: 'has another word in the glossary' },
  settings: { terms: 'glossary' },
  respell: toNeutralTerm,
  fix: 'unsafe',
});

export const FPB_005 = rule({
  id: 'FPB-005',
  severity: 'info',
  guess: true,
  description: 'Names spell words out.',
  why: 'Each team abbreviates in its own way.',
  allows: [
    "accepted abbreviations such as `id`, `uri` and `IBAN`, which is the guide's FPB-006",
    "the publisher's name, from its domain",
    'names in other languages, and the keys of an object with a text for each language',
    'an acronym that the description shows to mean something else',
    STANDARD_NAMES_ALLOWED,
  ],
  given: EVERYWHERE,
  on: freeNames,
  check: noKnownAbbreviation,
  options: { abbreviations: ABBREVIATIONS, accepted: ACCEPTED_ABBREVIATIONS },
  settings: { abbreviations: 'abbreviations', accepted: 'acceptedAbbreviations' },
  respell: toFullWords,
  fix: 'unsafe',
});

export const FPB_007 = rule({
  id: 'FPB-007',
  severity: 'warn',
  guess: true,
  description: 'Abbreviations and acronyms in names are commonly accepted ones.',
  why: 'An outsider cannot expand an in-house abbreviation, or one with several readings such as `trans`.',
  allows: [
    'what FPB-005 allows',
    "the words of the API's title",
    'the everyday terms of a trade, the fields of protocols and official identifiers (`vwap`, `cavv`, `wkn`)',
    'an acronym that the description uses without explaining it',
    'words that FPB-005 and FPB-009 to FPB-012 report',
    'an unknown word that can be spoken, unless it is in capitals or its description spells it out',
    'the code of a currency',
    'the names of named schemas, whose capitals are mostly brands and protocols',
  ],
  given: EVERYWHERE,
  on: except(freeNames, isNamedSchema),
  check: noUnknownAbbreviation,
  options: {
    abbreviations: ABBREVIATIONS,
    accepted: ACCEPTED_ABBREVIATIONS,
    jargon: TECHNICAL_TERMS,
    products: PRODUCT_NAMES,
    productTerms: PRODUCT_TERMS,
    typeTags: TYPE_TAGS,
    localTerms: GEOGRAPHIC_TERMS,
  },
  settings: {
    abbreviations: 'abbreviations',
    accepted: 'acceptedAbbreviations',
    jargon: 'technicalTerms',
    products: 'productNames',
    productTerms: 'productTerms',
    localTerms: 'geographicTerms',
  },
});

export const FPB_008 = rule({
  id: 'FPB-008',
  severity: 'warn',
  guess: true,
  description: 'An API has one word for each concept.',
  why: 'Readers take a second word for a second thing. The rarer word is reported, unless the other is local or is reported by another rule.',
  allows: ['headers', STANDARD_NAMES_ALLOWED, 'an object that has both words'],
  given: EVERYWHERE,
  on: freeNames,
  check: noSecondWord,
  options: {
    synonyms: [...SYNONYMS, ...SPELLINGS],
    glossary: {},
    productTerms: PRODUCT_TERMS,
    localTerms: GEOGRAPHIC_TERMS,
  },
  settings: { glossary: 'glossary', productTerms: 'productTerms', localTerms: 'geographicTerms' },
  respell: toCommonerWord,
  fix: 'unsafe',
});

export const FPB_009 = rule({
  id: 'FPB-009',
  severity: 'warn',
  guess: true,
  description: 'Names mention no product or vendor of the implementation.',
  why: 'The name turns false when the product is replaced.',
  allows: [
    "the API's own name, from its title or domain",
    'a product that the user picks: in an enum, in a path (`/databases/mysql`) or by name (`kafkaConnector`, `sqliteVersion`)',
    'every product in an API that offers three, or names three competitors',
    'the fields of a schema that is named for the product',
    'a vendor that the user talks to (`stripeToken`)',
  ],
  given: EVERYWHERE,
  on: freeNames,
  check: noProductName,
  options: { products: PRODUCT_NAMES },
  settings: { products: 'productNames' },
});

export const FPB_010 = rule({
  id: 'FPB-010',
  severity: 'warn',
  guess: true,
  description: 'Names contain no technical jargon.',
  why: 'How a value is stored or coded is nothing to the business that uses the API.',
  allows: [
    'everyday phrases (`queryString`)',
    'a word that is no tag for the type (`arrTime`)',
    'an encoding that tells two forms of a value apart, or names a string type, a format or a switch',
    'a `unix` or `epoch` beside no word of time (`trainingEpoch`), or in the name of a type (`UnixTime`)',
    'a `pk` or `primaryKey` that is described as another kind of key',
    STANDARD_NAMES_ALLOWED,
  ],
  given: EVERYWHERE,
  on: freeNames,
  check: noJargon,
  options: { terms: TECHNICAL_TERMS, typeTags: TYPE_TAGS },
  settings: { terms: 'technicalTerms' },
});

export const FPB_011 = rule({
  id: 'FPB-011',
  severity: 'warn',
  guess: true,
  description: "Names use neutral terms rather than one product's.",
  why: 'Only the users of that product know its vocabulary.',
  given: EVERYWHERE,
  on: freeNames,
  check: noReplacedTerm,
  options: { terms: PRODUCT_TERMS, fault: 'is the term of one product' },
  settings: { terms: 'productTerms' },
  respell: toNeutralTerm,
  fix: 'unsafe',
});

export const FPB_012 = rule({
  id: 'FPB-012',
  severity: 'info',
  guess: true,
  description: "Names use terms that apply anywhere rather than one geography's.",
  why: 'A local term stops fitting as soon as the API crosses a border.',
  allows: [
    'a local term beside the general one (`sortCode` and `bankCode`)',
    'a switch that says which kind is meant (`isSsn`), and a schema about that kind (`SortCodeDirectory`)',
  ],
  given: EVERYWHERE,
  on: freeNames,
  check: noReplacedTerm,
  options: {
    terms: GEOGRAPHIC_TERMS,
    fault: 'is the term of one geography',
    allowsPairs: true,
    dictionary: DICTIONARY,
  },
  settings: { terms: 'geographicTerms', dictionary: 'dictionary' },
  respell: toNeutralTerm,
  fix: 'unsafe',
});

export const DEF_024 = rule({
  id: 'DEF-024',
  severity: 'warn',
  guess: true,
  description: "Fields use the data dictionary's terms rather than their synonyms.",
  why: 'The same thing then has the same name in every API.',
  allows: ['a prefix on the term (`taxCountry`)'],
  given: EVERYWHERE,
  on: fieldsOutsideParameters,
  check: noDictionarySynonym,
  options: { dictionary: DICTIONARY },
  settings: { dictionary: 'dictionary' },
  respell: toDictionaryTerm,
  fix: 'unsafe',
});

export const DEF_025 = rule({
  id: 'DEF-025',
  severity: 'warn',
  guess: true,
  description: "A field named for a dictionary term has that term's type and format.",
  why: 'Clients send such values from one API to the next.',
  allows: [
    'names that only mention the term (`sendEmail`, `salesByCountry`)',
    'a number that may be a quantity (`nativeCurrency`)',
  ],
  given: EVERYWHERE,
  on: fieldsOutsideParameters,
  check: requireDictionaryType,
  options: { dictionary: DICTIONARY },
  settings: { dictionary: 'dictionary' },
});

export const DEF_026 = rule({
  id: 'DEF-026',
  severity: 'warn',
  guess: true,
  description: "A field named for a dictionary term has that term's lengths, pattern and values.",
  why: 'A value that one API gives out must fit the next.',
  allows: ['a constraint that the field leaves out', 'a subset of the values'],
  given: EVERYWHERE,
  on: fieldsOutsideParameters,
  check: requireDictionaryConstraints,
  options: { dictionary: DICTIONARY },
  settings: { dictionary: 'dictionary' },
});

export const PPM_009 = rule({
  id: 'PPM-009',
  severity: 'warn',
  guess: true,
  description: 'Parameters follow the data dictionary in name, type and constraints.',
  why: 'This is DEF-024, DEF-025 and DEF-026 for parameters.',
  given: OPERATIONS,
  on: parametersAndTheirFields,
  check: requireDictionaryTerm,
  options: { dictionary: DICTIONARY },
  settings: { dictionary: 'dictionary' },
  respell: toDictionaryTerm,
  fix: 'unsafe',
});
