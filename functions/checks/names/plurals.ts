import {
  ARRANGEMENTS,
  CONTAINERS,
  GROUPING_PREPOSITIONS,
  MENTIONS_LINES,
  NOT_NOUNS,
  NUMERIC_WHOLES,
  PARTS,
  PLURAL_MODIFIERS,
  POSSIBLE_WHOLES,
  PREPOSITIONS,
  TEXTS_IN_LINES,
  WHOLES,
} from '../../data/grammar.js';
import { ENGLISH } from '../../data/languages.js';
import { JSON_RPC_MARK } from '../../data/standards.js';
import type { Findings } from '../../engine/contract/finding.js';
import { descriptionOf } from '../../language/description.js';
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
import type { ApiNode } from '../../model/node.js';
import { propertiesOf } from '../../model/properties.js';
import { rootSchemaOf, schemaOf } from '../../model/roles.js';

/** How a noun ends in French, Portuguese and Spanish, and an abbreviation does not. */
const FOREIGN_SINGULAR = /[aeiou](?:[dlmnrtz]|nt)?$/;

export interface PluralOptions {
  readonly pluralWords: readonly string[];
}

/** An array whose length is not fixed: a pair of coordinates, say, is one thing. */
function hasManyValues(node: ApiNode): boolean {
  const declared = schemaOf(node);
  const schema = declared && withoutNull(declared);
  if (!schema || typeOf(schema) !== 'array' || hasKeyword(schema, 'prefixItems')) return false;
  const most = keywordOf(schema, 'maxItems');
  return most === undefined || (most !== 1 && most !== keywordOf(schema, 'minItems'));
}

function isCountable(word: string, plurals: readonly string[]): boolean {
  const lastPart = takesS(word) ? '' : lastOf(compoundParts(word) ?? []);
  // A shorter part may end a foreign word by chance, as `ten` does `facetten`.
  const noun = lastPart.length > 3 ? lastPart : word;
  if (NOT_NOUNS.has(word) || NOT_NOUNS.has(noun) || indexOfList(plurals).has(noun)) return false;
  return plural(noun) !== noun && isWord(plural(noun));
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

const singularHeadIn = perName((words, { pluralWords }: PluralOptions): Match | undefined => {
  const phrase = nounPhrase(words);
  const [head, modifier, end] = [lastOf(phrase), lastOf(phrase, 2), phrase.length];
  if (head.length === 1 || isPlural(head)) return undefined;
  const isListed = [head, modifier + head, phrase.join('')].some((word) =>
    indexOfList(pluralWords).has(word),
  );
  if (isListed || !isNamedByHead(words, phrase)) return undefined;
  // No s fits between the letters and the digits of `ipv6`, and `line2` is one of several arrays.
  if (isNumber(wordAt(words, end)))
    return head.length > 2 && !isWord(head)
      ? { start: end - 1, end, key: head, replacement: '' }
      : undefined;

  // `accountList` becomes `accounts`.
  const start = end - (CONTAINERS.has(head) && modifier !== '' ? 2 : 1);
  const key = wordAt(phrase, start);
  const replacement = key === 'list' ? '' : plural(key);
  return isCountable(key, pluralWords) ? { start, end, key, replacement } : undefined;
});

function itemsOf(node: ApiNode): ApiNode | undefined {
  const schema = schemaOf(node);
  return schema && subschemaOf(schema, 'items');
}

function isNumericWhole(node: ApiNode, noun: string): boolean {
  const items = NUMERIC_WHOLES.has(noun) ? itemsOf(node) : undefined;
  return items !== undefined && typeOf(items) === 'number';
}

/** An array of `Report`s is `reports`. One that is a report has no true plural but that of its parts. */
function isOneWhole(node: ApiNode, { key, start, end }: Match): boolean {
  if (end > start + 1) return false;
  const named = itemsOf(node)?.target;
  const words = named ? wordsOf(named) : [];
  if (words.includes(key))
    return words.slice(words.indexOf(key) + 1).some((word) => PARTS.has(word));
  return WHOLES.has(key) || (named !== undefined && POSSIBLE_WHOLES.has(key));
}

/** The lines of one address are no `addresses`. */
function isTextInLines(node: ApiNode, noun: string): boolean {
  const items = TEXTS_IN_LINES.has(noun) ? itemsOf(node) : undefined;
  return (
    items !== undefined &&
    typeOf(items) === 'string' &&
    [node, items].some((part) => MENTIONS_LINES.test(descriptionOf(part)))
  );
}

function findSingular(name: string, node: ApiNode, options: PluralOptions): Match[] {
  const head = hasManyValues(node) ? singularHeadIn(name, node, options) : undefined;
  if (!head || isNumericWhole(node, head.key) || !isEnglish(node)) return [];
  if (name === 'result' && propertiesOf(rootSchemaOf(node)).has(JSON_RPC_MARK)) return [];
  if (isTextInLines(node, head.key)) return [{ ...head, replacement: `${head.key} lines` }];
  return [isOneWhole(node, head) ? { ...head, replacement: '' } : head];
}

/** In French, Portuguese and Spanish, a name is singular if none of its words ends in s or x. */
function isForeignSingular(node: ApiNode, { pluralWords }: PluralOptions): boolean {
  if (!hasManyValues(node) || isEnglish(node)) return false;
  const language = languageOf(node);
  const mayBePlural = (word: string): boolean =>
    /[sx]$/.test(word) || indexOfList(pluralWords).has(word);
  return (
    language !== ENGLISH &&
    language.hasPluralInS &&
    FOREIGN_SINGULAR.test(lastOf(wordsOf(node))) &&
    !wordsOf(node).some(mayBePlural)
  );
}

export const toPlural = replacing(findSingular);

export function requirePluralArrayName(node: ApiNode, options: PluralOptions): Findings {
  if (!hasManyValues(node)) return undefined;
  const name = judgedNameOf(node) ?? '';
  const [head] = findSingular(name, node, options);
  if (!head && !isForeignSingular(node, options)) return undefined;
  const hint = head && isOneWhole(node, head) ? ', so name it for its items' : '';
  return askToRename(node, `the name of an array is plural${hint}`, (other) =>
    toPlural(other, node, options),
  );
}
