/** An entry of the data dictionary. Its key is the term's name. */
export interface Term {
  /** Names that stand for the term and should give way to it. */
  readonly synonyms?: readonly string[];
  readonly type?: string | readonly string[];
  readonly format?: string;
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly pattern?: string;
  readonly enum?: readonly unknown[];
  /** The name has other uses too: flags, objects, lists and narrower lengths are allowed. */
  readonly lenient?: boolean;
  readonly title?: string;
  readonly description?: string;
}

export type WordMap = Readonly<Record<string, string>>;

/** What a team may set. Lists and maps add to the built-in ones. */
export interface Settings {
  /** The team's data dictionary: terms by name. */
  readonly dictionary?: Readonly<Record<string, Term>>;
  /** Words to avoid, each with the team's word for it. */
  readonly glossary?: WordMap;
  /** Abbreviations to report, each with its expansion. */
  readonly abbreviations?: WordMap;
  /** Abbreviations and acronyms that are allowed. */
  readonly acceptedAbbreviations?: readonly string[];
  /** Names, spelled exactly, that no rule asks to rename. */
  readonly allowedNames?: readonly string[];
  /** Products and vendors that no name may mention. */
  readonly productNames?: readonly string[];
  /** Terms of one product, each with a neutral term. */
  readonly productTerms?: WordMap;
  /** Technical jargon that no name may contain. */
  readonly technicalTerms?: readonly string[];
  /** Terms of one geography, each with a neutral term. */
  readonly geographicTerms?: WordMap;
  /** Words that count as plural in the name of an array. */
  readonly pluralWords?: readonly string[];
  /** Which schemas need a title. */
  readonly titles?: 'all' | 'named-schemas';
  /** The most characters in a name. */
  readonly maxNameLength?: number;
  /** The most characters in `info.title`. */
  readonly maxTitleLength?: number;
  /** The most operations that an API may have before they need tags. */
  readonly maxOperationsWithoutTags?: number;
  /** The most values in an enum that is likely to stay as it is. */
  readonly maxEnumValues?: number;
  /** The most findings that one rule shows for one API. */
  readonly maxFindingsPerRule?: number;
  /** The path of a baseline file, whose findings are hidden. */
  readonly baseline?: string;
  /** Disregard, and report, settings and ignores in the document. Only for `createRuleset`. */
  readonly locked?: boolean;
}

export const SETTINGS_KEY = 'x-field-standards';

/** The most words of a phrase that is looked for in names. */
export const LONGEST_PHRASE = 4;
