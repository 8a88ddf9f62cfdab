// The names of named schemas, which code generators turn into types.

import { PREPOSITIONS } from '../../data/grammar.js';
import { ENGLISH } from '../../data/languages.js';
import { LEADING_ADJECTIVES, THINGS } from '../../data/type-words.js';
import { atName, type Findings } from '../../engine/contract/finding.js';
import { quote, series } from '../../engine/contract/message.js';
import { isEnglish, languageOf } from '../../language/english.js';
import { compoundParts, isWord, takesS } from '../../language/lexicon.js';
import { wantedNameOf } from '../../language/proposal.js';
import { askToRename, renameAdvice } from '../../language/rename.js';
import { replaceWords, textOfSpan } from '../../language/replace.js';
import { americanFormOf } from '../../language/spelling.js';
import {
  capitalize,
  indexOfList,
  lastOf,
  matchesIn,
  spelledWords,
  splitWords,
  wordsOf,
  type Match,
} from '../../language/words.js';
import { hasKeyword, typeOf } from '../../model/inheritance.js';
import { listOf } from '../../model/json.js';
import type { ApiNode } from '../../model/node.js';
import { propertiesOf } from '../../model/properties.js';
import { isMember } from '../../model/roles.js';
import { looksGenerated, startsWithVerb, type NounOptions } from '../../recognize/noun-name.js';
import { isNamedForItsProperty, typeNameOf } from '../../recognize/type-name.js';

const UPPER_CAMEL_CASE = /^[A-Z][a-zA-Z\d]*$/;

/** Two capitals may be a one-letter word and the start of the next, as in `XCoordinate`. */
const ACRONYM = /[A-Z]{2}(?![a-z])|[A-Z]{2}s(?![a-z])|IPv\d/;
const LONGEST_ACRONYM = 5;

export interface UpperCamelCaseOptions {
  /** Whether an abbreviation may keep its capitals: `VPCGateway` beside `VpcGateway`. */
  readonly acronyms: boolean;
  /** Where names must be nouns too, a new name that starts with a verb is not advised. */
  readonly nouns?: NounOptions;
}

function isUpperCamelCase(name: string, { acronyms }: UpperCamelCaseOptions): boolean {
  return UPPER_CAMEL_CASE.test(name) && (acronyms || !ACRONYM.test(name));
}

function joinWords(name: string, { acronyms }: UpperCamelCaseOptions): string {
  // In `error.NOT_FOUND`, the capitals are those of a constant, not of abbreviations.
  const keepsCapitals = acronyms && /[a-z]/.test(name) && !/[A-Z]{2}_[A-Z]{2,}(?![a-z])/.test(name);
  // The package of `boat.Boat` adds nothing.
  return spelledWords(name.replace(/^([a-z]+)\.(?=\1$)/i, ''))
    .map((word) => capitalize(keepsCapitals ? word : word.toLowerCase()))
    .join('');
}

export function toUpperCamelCase(
  name: string,
  schema: ApiNode,
  options: UpperCamelCaseOptions,
): string {
  if (typeNameOf(schema) === undefined || isUpperCamelCase(name, options)) return name;
  // Joining `x_y` makes an acronym, which a second pass fixes.
  const joined = joinWords(name, options);
  return (
    [joined, joinWords(joined, options)].find((next) => isUpperCamelCase(next, options)) ?? name
  );
}

/** Only the author knows where the words of `FIATUS` or `storedcard` start. */
function mayBeSeveralWords(spelled: string): boolean {
  const word = spelled.toLowerCase();
  if (word.length <= LONGEST_ACRONYM || isWord(word)) return false;
  return /^[A-Z]+$/.test(spelled) || (word === spelled && compoundParts(word) !== undefined);
}

export function requireUpperCamelCase(schema: ApiNode, options: UpperCamelCaseOptions): Findings {
  const name = typeNameOf(schema);
  if (name === undefined || isUpperCamelCase(name, options)) return undefined;
  const respell = (other: string): string => toUpperCamelCase(other, schema, options);
  return atName(schema, (naming) => {
    const rule = 'schema names are UpperCamelCase';
    const words = splitWords(wantedNameOf(schema, naming) ?? name);
    const { nouns } = options;
    if (looksGenerated(words, schema) || (nouns && startsWithVerb(words, schema, nouns)))
      return renameAdvice(schema, naming, `${rule} nouns that say what the schema represents`);
    const characters = 'in ASCII letters and digits, starting with a letter';
    if (respell(name) === name) return renameAdvice(schema, naming, `${rule}, ${characters}`);
    const reason = UPPER_CAMEL_CASE.test(name) ? `${rule}, abbreviations too` : rule;
    const isSure = !spelledWords(name).some(mayBeSeveralWords);
    return renameAdvice(schema, naming, reason, isSure ? respell : undefined);
  });
}

/** Unwanted words can be dropped where they merely end a name, and what is left ends well. */
function withoutEnding(
  name: string,
  [first]: readonly Match[],
  endsWell: (word: string) => boolean,
): string {
  const words = splitWords(name);
  if (!first || first.start === 0 || first.end < words.length) return name;
  if (!endsWell(lastOf(words.slice(0, first.start)))) return name;
  return replaceWords(name, [first]).replace(/[\W_]+$/, '');
}

function askToReword(
  schema: ApiNode,
  matches: readonly Match[],
  reason: (found: string) => string,
  respell: (name: string) => string,
): Findings {
  const name = typeNameOf(schema);
  if (matches.length === 0 || name === undefined) return undefined;
  const quoted = (match: Match): string => quote(textOfSpan(name, match));
  return askToRename(schema, () => reason(series([...new Set(matches.map(quoted))])), respell);
}

export interface GenericWordOptions {
  readonly words: readonly string[];
  /** Terms that contain such a word and have a meaning of their own. */
  readonly compounds: readonly string[];
}

function genericWordsIn(words: readonly string[], options: GenericWordOptions): Match[] {
  const terms = matchesIn(words, indexOfList(options.compounds));
  return matchesIn(words, indexOfList(options.words))
    .filter(({ start }) => !terms.some((term) => term.start <= start && start < term.end))
    .slice(0, 1);
}

/** `CustomerInfo` is a customer, whereas `TaxInfo` is no tax, unless it has an ID. */
export function toSpecificName(name: string, schema: ApiNode, options: GenericWordOptions): string {
  return withoutEnding(
    name,
    genericWordsIn(splitWords(name), options),
    (word) => THINGS.has(word) || (takesS(word) && propertiesOf(schema).has('id')),
  );
}

export function noGenericWord(schema: ApiNode, options: GenericWordOptions): Findings {
  const matches = genericWordsIn(wordsOf(schema), options);
  // In Italian and Portuguese, `data` is a date.
  if (matches[0]?.key === 'data' && !isEnglish(schema) && languageOf(schema) !== ENGLISH)
    return undefined;
  return askToReword(
    schema,
    matches,
    (found) => `${found} is too generic to say what the type is`,
    (name) => toSpecificName(name, schema, options),
  );
}

export interface ConstructOptions {
  readonly constructs: readonly string[];
}

function constructsIn(
  words: readonly string[],
  schema: ApiNode,
  options: ConstructOptions,
): Match[] {
  const isComposed = (): boolean => schema.children.some(isMember);
  // Only on an array is the word about the definition: a `DiskArray` is a thing.
  const start = typeOf(schema) === 'array' ? words.indexOf('array') : -1;
  if (start >= 0) return [{ start, end: start + 1, key: 'array', replacement: '' }];
  return (
    matchesIn(words, indexOfList(options.constructs))
      // `IDtoName` only seems to contain a `Dto`.
      .filter((match) => words[match.start - 1]?.length !== 1)
      .filter(({ end }) => end < words.length || !isNamedForItsProperty(schema))
      .filter(({ key }) => !key.startsWith('enum') || hasKeyword(schema, 'enum'))
      // An `AnyOfFilter` may mean just that.
      .filter(({ key, end }) => !key.endsWith('of') || end === words.length || isComposed())
      .slice(0, 1)
  );
}

export function toNameWithoutConstruct(
  name: string,
  schema: ApiNode,
  options: ConstructOptions,
): string {
  // Without its last word, a `StringArray` would name an item, and the constant `BoatEnum` a boat.
  if (typeOf(schema) === 'array' || listOf(schema.data.enum).length === 1) return name;
  return withoutEnding(
    name,
    constructsIn(splitWords(name), schema, options),
    (word) => !LEADING_ADJECTIVES.has(word) && !PREPOSITIONS.has(word),
  );
}

export function noConstructInName(schema: ApiNode, options: ConstructOptions): Findings {
  // The well-known types of Protocol Buffers, such as `Struct`, mean just what they say.
  if (/^(?:google\.?)?protobuf/i.test(String(schema.key))) return undefined;
  return askToReword(
    schema,
    constructsIn(wordsOf(schema), schema, options),
    (found) => `${found} says how the type is defined, not what it means`,
    (name) => toNameWithoutConstruct(name, schema, options),
  );
}

function britishWordsIn(words: readonly string[], schema: ApiNode): Match[] {
  const matches = words.flatMap((key, start) => {
    const replacement = americanFormOf(key);
    return replacement === undefined ? [] : [{ start, end: start + 1, key, replacement }];
  });
  return matches.length > 0 && isEnglish(schema) ? matches : [];
}

export function toAmericanSpelling(name: string, schema: ApiNode): string {
  return replaceWords(name, britishWordsIn(splitWords(name), schema));
}

export function preferAmericanSpelling(schema: ApiNode): Findings {
  return askToReword(
    schema,
    britishWordsIn(wordsOf(schema), schema),
    (found) => `the spelling of ${found} is British`,
    (name) => toAmericanSpelling(name, schema),
  );
}
