import { LONGEST_PHRASE, type Settings, type Term } from '../contract/settings.js';

/** The part of JSON Schema that the settings need. */
export interface ValueSchema {
  readonly description?: string;
  readonly type?: 'array' | 'boolean' | 'integer' | 'object' | 'string';
  readonly enum?: readonly string[];
  readonly minimum?: number;
  readonly minLength?: number;
  readonly items?: ValueSchema;
  readonly properties?: Readonly<Record<string, ValueSchema>>;
  readonly additionalProperties?: ValueSchema | false;
  readonly anyOf?: readonly ValueSchema[];
}

const TEXT: ValueSchema = { type: 'string', minLength: 1 };
const WORDS: ValueSchema = { type: 'array', items: TEXT };
const WORD_MAP: ValueSchema = { type: 'object', additionalProperties: TEXT };
const LENGTH: ValueSchema = { type: 'integer', minimum: 0 };
const LIMIT: ValueSchema = { type: 'integer', minimum: 1 };
const TYPE: ValueSchema = {
  type: 'string',
  enum: ['string', 'number', 'integer', 'boolean', 'array', 'object', 'null'],
};

const TERM_KEYS: Record<keyof Term, ValueSchema> = {
  synonyms: { ...WORDS, description: 'Names that stand for the term and should give way to it.' },
  type: { anyOf: [TYPE, { type: 'array', items: TYPE }] },
  format: TEXT,
  minLength: LENGTH,
  maxLength: LENGTH,
  pattern: TEXT,
  enum: { type: 'array' },
  lenient: {
    type: 'boolean',
    description:
      'The name has other uses too: flags, objects, lists and narrower lengths are allowed.',
  },
  title: TEXT,
  description: TEXT,
};

export const TERM_SCHEMA: ValueSchema = {
  type: 'object',
  properties: TERM_KEYS,
  additionalProperties: false,
};

export const SETTING_SCHEMAS: Readonly<Record<keyof Settings, ValueSchema>> = {
  dictionary: {
    type: 'object',
    additionalProperties: TERM_SCHEMA,
    description: "The team's data dictionary: terms by name.",
  },
  glossary: { ...WORD_MAP, description: "Words to avoid, each with the team's word for it." },
  abbreviations: { ...WORD_MAP, description: 'Abbreviations to report, each with its expansion.' },
  acceptedAbbreviations: { ...WORDS, description: 'Abbreviations and acronyms that are allowed.' },
  allowedNames: { ...WORDS, description: 'Names, spelled exactly, that no rule asks to rename.' },
  productNames: { ...WORDS, description: 'Products and vendors that no name may mention.' },
  productTerms: { ...WORD_MAP, description: 'Terms of one product, each with a neutral term.' },
  technicalTerms: { ...WORDS, description: 'Technical jargon that no name may contain.' },
  geographicTerms: {
    ...WORD_MAP,
    description: 'Terms of one geography, each with a neutral term.',
  },
  pluralWords: { ...WORDS, description: 'Words that count as plural in the name of an array.' },
  titles: {
    type: 'string',
    enum: ['all', 'named-schemas'],
    description: 'Which schemas need a title.',
  },
  maxNameLength: { ...LIMIT, description: 'The most characters in a name.' },
  maxTitleLength: { ...LIMIT, description: 'The most characters in `info.title`.' },
  maxOperationsWithoutTags: {
    ...LENGTH,
    description: 'The most operations that an API may have before they need tags.',
  },
  maxEnumValues: {
    ...LIMIT,
    description: 'The most values in an enum that is likely to stay as it is.',
  },
  maxFindingsPerRule: {
    ...LIMIT,
    description: 'The most findings that one rule shows for one API.',
  },
  baseline: { ...TEXT, description: 'The path of a baseline file, whose findings are hidden.' },
  locked: {
    type: 'boolean',
    description:
      'Disregard, and report, settings and ignores in the document. Only for `createRuleset`.',
  },
};

export const SETTINGS_SCHEMA: ValueSchema = {
  type: 'object',
  properties: SETTING_SCHEMAS,
  additionalProperties: false,
};

/** For the settings whose items or keys are looked for in names, the most words in one. */
export const MAX_WORDS: Readonly<Partial<Record<keyof Settings, number>>> = {
  abbreviations: 1,
  acceptedAbbreviations: LONGEST_PHRASE,
  geographicTerms: LONGEST_PHRASE,
  glossary: LONGEST_PHRASE,
  productNames: LONGEST_PHRASE,
  productTerms: LONGEST_PHRASE,
  technicalTerms: LONGEST_PHRASE,
};
