import { ARRANGEMENTS, CONTAINERS, NOT_NOUNS, PREPOSITIONS } from '../../data/grammar.js';
import { ENGLISH } from '../../data/languages.js';
import type { Findings } from '../../engine/contract/finding.js';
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
  wordsOf,
  type Match,
} from '../../language/words.js';
import { hasKeyword, keywordOf, typeOf, withoutNull } from '../../model/inheritance.js';
import type { ApiNode } from '../../model/node.js';
import { schemaOf } from '../../model/roles.js';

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
  const noun = isWord(word) ? word : (compoundParts(word)?.[1] ?? word);
  return (
    takesS(noun) && !NOT_NOUNS.has(noun) && !indexOfList(plurals).has(noun) && plural(noun) !== noun
  );
}

const singularHeadIn = perName((words, { pluralWords }: PluralOptions): Match | undefined => {
  const phrase = nounPhrase(words);
  const [head, modifier] = [lastOf(phrase), lastOf(phrase, 2)];
  const after = words[phrase.length] ?? '';
  const plurals = indexOfList(pluralWords);
  if (plurals.has(head) || plurals.has(modifier + head) || plurals.has(phrase.join('')))
    return undefined;
  // In `replyTo` and `orderByField`, what comes before the preposition is a verb.
  if (PREPOSITIONS.has(after) && after !== 'of') return undefined;
  if (ARRANGEMENTS.has(head) && phrase.some(isPlural)) return undefined;

  // `accountList` becomes `accounts`.
  const isContainer = CONTAINERS.has(head) && modifier !== '';
  const key = isContainer ? modifier : head;
  const span = { start: phrase.length - (isContainer ? 2 : 1), end: phrase.length, key };
  // No s fits between the letters and the digits of `ipv6`.
  if (isNumber(after))
    return isPlural(key) || (isWord(key) && !isCountable(key, pluralWords))
      ? undefined
      : { ...span, replacement: '' };
  if (!isCountable(key, pluralWords)) return undefined;
  return { ...span, replacement: CONTAINERS.has(key) && key !== 'collection' ? '' : plural(key) };
});

function findSingular(name: string, node: ApiNode, options: PluralOptions): Match[] {
  const head = hasManyValues(node) ? singularHeadIn(name, node, options) : undefined;
  return head && isEnglish(node) ? [head] : [];
}

/** In French, Portuguese and Spanish, a name is singular if none of its words ends in s or x. */
function isForeignSingular(node: ApiNode, { pluralWords }: PluralOptions): boolean {
  if (!hasManyValues(node) || isEnglish(node)) return false;
  const language = languageOf(node);
  const mayBePlural = (word: string): boolean =>
    /[sx]$/.test(word) || indexOfList(pluralWords).has(word);
  return language !== ENGLISH && language.hasPluralInS && !wordsOf(node).some(mayBePlural);
}

export const toPlural = replacing(findSingular);

export function requirePluralArrayName(node: ApiNode, options: PluralOptions): Findings {
  if (!hasManyValues(node)) return undefined;
  const isSingular =
    findSingular(judgedNameOf(node) ?? '', node, options).length > 0 ||
    isForeignSingular(node, options);
  if (!isSingular) return undefined;
  return askToRename(node, 'the name of an array is plural', (name) =>
    toPlural(name, node, options),
  );
}
