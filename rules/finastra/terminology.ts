import {
  noKnownAbbreviation,
  noUnknownAbbreviation,
} from '../../functions/checks/names/abbreviations.js';
import {
  constraintsMatchDictionary,
  followsDictionary,
  noDictionarySynonym,
  typeMatchesDictionary,
} from '../../functions/checks/names/dictionary.js';
import { oneWordPerConcept } from '../../functions/checks/names/synonyms.js';
import {
  noJargon,
  noProductName,
  noReplacedTerm,
} from '../../functions/checks/names/terminology.js';
import { ABBREVIATIONS, ACCEPTED_ABBREVIATIONS } from '../../functions/data/abbreviations.js';
import { DICTIONARY } from '../../functions/data/dictionary.js';
import {
  GEOGRAPHIC_TERMS,
  PRODUCT_NAMES,
  PRODUCT_TERMS,
  SPELLINGS,
  SYNONYMS,
  TECHNICAL_TERMS,
  TYPE_TAGS,
} from '../../functions/data/terminology.js';
import { isNamedSchema } from '../../functions/model/roles.js';
import { EVERYWHERE, OPERATIONS } from '../given.js';
import {
  chosenNames,
  except,
  fieldsOutsideParameters,
  parametersAndTheirFields,
} from '../subjects.js';
import { rule } from './guide.js';

export const FPB_001 = rule({
  id: 'FPB-001',
  severity: 'warn',
  guess: true,
  description: "Names use the words of the team's glossary.",
  why: 'Only a team knows the words of its business, so the glossary is empty until it sets one.',
  given: EVERYWHERE,
  on: chosenNames,
  check: noReplacedTerm,
  options: { terms: {}, fault: 'has another word in the glossary' },
  settings: { terms: 'glossary' },
});

export const FPB_005 = rule({
  id: 'FPB-005',
  severity: 'info',
  guess: true,
  description: 'Names spell words out.',
  why: "Each team abbreviates in its own way. Accepted abbreviations such as `id`, `uri` and `IBAN` pass, which is the guide's FPB-006.",
  given: EVERYWHERE,
  on: chosenNames,
  check: noKnownAbbreviation,
  options: { abbreviations: ABBREVIATIONS, accepted: ACCEPTED_ABBREVIATIONS },
  settings: { abbreviations: 'abbreviations', accepted: 'acceptedAbbreviations' },
});

export const FPB_007 = rule({
  id: 'FPB-007',
  severity: 'warn',
  guess: true,
  description: 'Abbreviations and acronyms in names are commonly accepted ones.',
  why: "An outsider cannot expand a word without vowels or an in-house acronym. Words that FPB-005, FPB-009, FPB-010 or FPB-012 know are left to them. Those in the title, a path, an enum or the publisher's domain pass, as do those that the API's texts use unexplained, as words of the trade. The names of named schemas are not judged: their capitals are mostly brands and protocols.",
  given: EVERYWHERE,
  on: except(chosenNames, isNamedSchema),
  check: noUnknownAbbreviation,
  options: {
    abbreviations: ABBREVIATIONS,
    accepted: ACCEPTED_ABBREVIATIONS,
    jargon: TECHNICAL_TERMS,
    products: PRODUCT_NAMES,
    typeTags: TYPE_TAGS,
    localTerms: GEOGRAPHIC_TERMS,
  },
  settings: {
    abbreviations: 'abbreviations',
    accepted: 'acceptedAbbreviations',
    jargon: 'technicalTerms',
    products: 'productNames',
    localTerms: 'geographicTerms',
  },
});

export const FPB_008 = rule({
  id: 'FPB-008',
  severity: 'warn',
  guess: true,
  description: 'An API has one word for each concept.',
  why: 'Readers take a second word for a second thing. The rarer word is reported.',
  given: EVERYWHERE,
  on: chosenNames,
  check: oneWordPerConcept,
  options: { synonyms: [...SYNONYMS, ...SPELLINGS] },
});

export const FPB_009 = rule({
  id: 'FPB-009',
  severity: 'warn',
  guess: true,
  description: 'Names mention no product or vendor of the implementation.',
  why: 'The name turns false when the product is replaced. A product that the title, a path or an enum names is something that the API offers, and passes.',
  given: EVERYWHERE,
  on: chosenNames,
  check: noProductName,
  options: { products: PRODUCT_NAMES },
  settings: { products: 'productNames' },
});

export const FPB_010 = rule({
  id: 'FPB-010',
  severity: 'warn',
  guess: true,
  description: 'Names hold no technical jargon.',
  why: 'How a value is stored or coded is nothing to the business that uses the API.',
  given: EVERYWHERE,
  on: chosenNames,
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
  on: chosenNames,
  check: noReplacedTerm,
  options: { terms: PRODUCT_TERMS, fault: 'is the term of one product' },
  settings: { terms: 'productTerms' },
});

export const FPB_012 = rule({
  id: 'FPB-012',
  severity: 'info',
  guess: true,
  description: "Names use terms that hold anywhere rather than one geography's.",
  why: 'A local term stops fitting as soon as the API crosses a border.',
  given: EVERYWHERE,
  on: chosenNames,
  check: noReplacedTerm,
  options: { terms: GEOGRAPHIC_TERMS, fault: 'is the term of one geography' },
  settings: { terms: 'geographicTerms' },
});

export const DEF_024 = rule({
  id: 'DEF-024',
  severity: 'warn',
  guess: true,
  description: "Fields use the data dictionary's terms rather than their synonyms.",
  why: 'The same thing then has the same name in every API. A prefix on the term passes (`taxCountry`).',
  given: EVERYWHERE,
  on: fieldsOutsideParameters,
  check: noDictionarySynonym,
  options: { dictionary: DICTIONARY },
  settings: { dictionary: 'dictionary' },
});

export const DEF_025 = rule({
  id: 'DEF-025',
  severity: 'warn',
  guess: true,
  description: "A field named for a dictionary term has that term's type and format.",
  why: 'Clients pass such values from one API to the next. Names that only mention the term (`sendEmail`, `salesByCountry`) pass.',
  given: EVERYWHERE,
  on: fieldsOutsideParameters,
  check: typeMatchesDictionary,
  options: { dictionary: DICTIONARY },
  settings: { dictionary: 'dictionary' },
});

export const DEF_026 = rule({
  id: 'DEF-026',
  severity: 'warn',
  guess: true,
  description: "A field named for a dictionary term has that term's lengths, pattern and values.",
  why: 'A value that one API gives out must fit the next. A constraint that the field leaves out is no contradiction, nor is a subset of the values.',
  given: EVERYWHERE,
  on: fieldsOutsideParameters,
  check: constraintsMatchDictionary,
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
  check: followsDictionary,
  options: { dictionary: DICTIONARY },
  settings: { dictionary: 'dictionary' },
});
