import {
  GROUPING_PREPOSITIONS,
  NOT_NOUNS,
  PLURAL_MODIFIERS,
  PREPOSITIONS,
} from '../../data/grammar.js';
import {
  ARRANGEMENTS,
  CLIPPED_NOUNS,
  COLLECTIVES,
  CONTAINERS,
  FAULT_WORDS,
  GENERIC_ITEMS,
  ITEM_NOUNS,
  MASS_NOUNS,
  MENTIONS_LINES,
  NAMES_TWO_PARTS,
  NUMERIC_WHOLES,
  SAYS_FIELD_ERRORS,
  SAYS_FIXED_LENGTH,
  SCHEMA_SUFFIXES,
  SENTENCE_OPENERS,
  TEXTS_IN_LINES,
} from '../../data/items.js';
import { ENGLISH } from '../../data/languages.js';
import type { Findings } from '../../engine/contract/finding.js';
import { descriptionOf, openingOf } from '../../language/description.js';
import { isEnglish, languageOf } from '../../language/english.js';
import { nounPhrase } from '../../language/head-noun.js';
import { compoundParts, isWord, takesS } from '../../language/lexicon.js';
import { isPlural, plural } from '../../language/plural.js';
import { askToRename, replacing } from '../../language/rename.js';
import {
  indexOfList,
  isNumber,
  judgedNameOf,
  lastOf,
  perName,
  wordAt,
  wordsOf,
  type Match,
} from '../../language/words.js';
import {
  hasKeyword,
  keywordOf,
  subschemaOf,
  typeOf,
  withoutNull,
} from '../../model/inheritance.js';
import { textOf } from '../../model/json.js';
import type { ApiNode } from '../../model/node.js';
import { isField, schemaOf } from '../../model/roles.js';
import { closest } from '../../model/tree.js';
import { isNamedByStandard, isPlaceholderKey } from '../../recognize/standard-name.js';

/** How a noun ends in French, Portuguese and Spanish, and an abbreviation does not. */
const FOREIGN_SINGULAR = /[aeiou](?:[dlmnrtz]|nt)?$/;
/** Further into a description, a plural is about something else. */
const OPENING_WORDS = 7;

export interface PluralOptions {
  readonly pluralWords: readonly string[];
}

/** An array whose length is not fixed: a pair of coordinates, say, is one thing. */
function hasManyValues(node: ApiNode): boolean {
  const schema = withoutNull(schemaOf(node) ?? node);
  if (typeOf(schema) !== 'array' || hasKeyword(schema, 'prefixItems')) return false;
  const most = keywordOf(schema, 'maxItems');
  return most !== 1 && most !== (keywordOf(schema, 'minItems') ?? 0);
}

function itemsOf(node: ApiNode): ApiNode | undefined {
  return subschemaOf(withoutNull(schemaOf(node) ?? node), 'items');
}

/** `type` of `bodytype`. A shorter part may end a foreign word by chance, as `ten` does `facetten`. */
function nounIn(word: string): string {
  if (/.{4}id$/.test(word) && !isWord(word)) return 'id';
  const end = takesS(word) ? '' : lastOf(compoundParts(word) ?? []);
  return end.length > 3 ? end : word;
}

function isCountable(noun: string): boolean {
  if (ITEM_NOUNS.has(noun) || CLIPPED_NOUNS.has(noun)) return true;
  return (
    !NOT_NOUNS.has(noun) && !MASS_NOUNS.has(noun) && plural(noun) !== noun && isWord(plural(noun))
  );
}

/** In `replyTo` and `byCountry` no noun names the values, and in `tagsFilter` a plural does. */
function isNamedByHead(words: readonly string[], phrase: readonly string[]): boolean {
  const hasPlural = words.some((word) => isPlural(word) && !PLURAL_MODIFIERS.has(word));
  if (hasPlural && (ARRANGEMENTS.has(lastOf(phrase)) || phrase.length < words.length)) return false;
  // `assignedToUserId` contains IDs, and `displayNameForPort` names.
  if (lastOf(phrase) === 'id') return !phrase.some((word) => GROUPING_PREPOSITIONS.has(word));
  if (phrase.length > 1 && words[phrase.length] === 'for') return true;
  return !words.some((word) => PREPOSITIONS.has(word) && word !== 'of');
}

const singularHeadIn = perName((words, { pluralWords }: PluralOptions, name): Match | undefined => {
  const phrase = nounPhrase(words);
  const [head, modifier, end] = [lastOf(phrase), lastOf(phrase, 2), phrase.length];
  if (head.length === 1 || isPlural(head) || isPlaceholderKey(name)) return undefined;
  // `accountList` becomes `accounts`.
  const start = end - (CONTAINERS.has(head) && modifier !== '' ? 2 : 1);
  const key = wordAt(phrase, start);
  const isListed = [key, nounIn(key), head, modifier + head, phrase.join('')].some((word) =>
    indexOfList(pluralWords).has(word),
  );
  if (isListed || !isNamedByHead(words, phrase)) return undefined;
  // No s fits between the letters and the digits of `ipv6`, and `line2` is one of several arrays.
  if (isNumber(wordAt(words, end)))
    return head.length > 2 && !isWord(head) ? { start, end, key, replacement: '' } : undefined;
  return !NOT_NOUNS.has(key) && isCountable(nounIn(key))
    ? { start, end, key, replacement: plural(key) }
    : undefined;
});

/** In `errors: { email: [...] }`, the name is that of a faulty field. */
function isInFaultReport({ parent }: ApiNode): boolean {
  const object = parent && closest(parent, isField);
  return object !== undefined && wordsOf(object).some((word) => FAULT_WORDS.has(word));
}

/** `Covenant` and `CovenantDto` are covenants, and a `CovenantClause` is none. */
function isSchemaOf(noun: string, schema: ApiNode): boolean {
  const words = wordsOf(schema);
  const isSuffix = (word: string): boolean => SCHEMA_SUFFIXES.has(word) || isNumber(word);
  return words.includes(noun) && words.slice(words.lastIndexOf(noun) + 1).every(isSuffix);
}

/** Whether each item is one of what the name says. If not, the plural misleads: `ladder`, `canEdit`. */
function namesEachItem(node: ApiNode, items: ApiNode | undefined, head: Match): boolean {
  const { key, start, end } = head;
  if (SENTENCE_OPENERS.has(wordAt(wordsOf(node), 0))) return false;
  if (GENERIC_ITEMS.has(key) || (items?.target && isSchemaOf(key, items.target))) return true;
  if (isInFaultReport(node) || SAYS_FIELD_ERRORS.test(descriptionOf(node))) return false;
  if (textOf(node.data.title).toLowerCase().endsWith(plural(key))) return true;
  // The first word may be a verb: "Filters the results".
  const { sentence } = openingOf(node);
  if (sentence.split(' ', OPENING_WORDS).includes(plural(key), 1)) return true;

  const type = items && typeOf(items);
  const isScalar = type === 'string' || type === 'integer' || type === 'number';
  if (type === 'array' || (items?.target && !isScalar)) return false;
  if (type === 'object' && (TEXTS_IN_LINES.has(key) || COLLECTIVES.has(key))) return false;
  // "The address of the bank" is one, in several lines.
  if ((key === openingOf(node).head && TEXTS_IN_LINES.has(key)) || NAMES_TWO_PARTS.test(sentence))
    return false;
  const tellsOfOthers = isField(node) && sentence !== '' && !sentence.includes(key.slice(0, 4));
  return end > start + 1 || (ITEM_NOUNS.has(nounIn(key)) && !tellsOfOthers);
}

function singularHeadOf(name: string, node: ApiNode, options: PluralOptions): Match | undefined {
  const head = hasManyValues(node) && singularHeadIn(name, node, options);
  if (!head || !isEnglish(node) || isNamedByStandard(node)) return undefined;
  // A rarer word may be one of the document's own language.
  if (!ITEM_NOUNS.has(nounIn(head.key)) && languageOf(node) !== ENGLISH) return undefined;
  const isNumeric = ['number', 'integer'].includes(String(typeOf(itemsOf(node) ?? node)));
  const isOneValue = isNumeric && NUMERIC_WHOLES.has(head.key);
  return isOneValue || SAYS_FIXED_LENGTH.test(descriptionOf(node)) ? undefined : head;
}

function findSingular(name: string, node: ApiNode, options: PluralOptions): Match[] {
  const [head, items] = [singularHeadOf(name, node, options), itemsOf(node)];
  if (!head) return [];
  const isText = items && typeOf(items) === 'string' && TEXTS_IN_LINES.has(head.key);
  if (isText && MENTIONS_LINES.test(`${name} ${descriptionOf(node)} ${descriptionOf(items)}`))
    return [{ ...head, replacement: `${head.key} lines` }];
  return [namesEachItem(node, items, head) ? head : { ...head, replacement: '' }];
}

/** In French, Portuguese and Spanish, a name is singular if none of its words ends in s or x. */
function isForeignSingular(node: ApiNode, { pluralWords }: PluralOptions): boolean {
  const words = wordsOf(node);
  if (!FOREIGN_SINGULAR.test(lastOf(words)) || isEnglish(node)) return false;
  const mayBePlural = (word: string): boolean =>
    /[sx]$/.test(word) || indexOfList(pluralWords).has(word);
  const language = languageOf(node);
  return language !== ENGLISH && language.hasPluralInS && !words.some(mayBePlural);
}

export const toPlural = replacing(findSingular);

export function requirePluralArrayName(node: ApiNode, options: PluralOptions): Findings {
  if (!hasManyValues(node)) return undefined;
  const name = judgedNameOf(node) ?? '';
  if (!singularHeadOf(name, node, options) && !isForeignSingular(node, options)) return undefined;
  const reason = (): string => {
    const isUnsure = findSingular(name, node, options)[0]?.replacement === '';
    return `the name of an array is plural${isUnsure ? ', so name it for its items' : ''}`;
  };
  return askToRename(node, reason, (other) => toPlural(other, node, options));
}
