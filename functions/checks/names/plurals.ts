import pluralize from 'pluralize';
import { NOT_NOUNS, PREPOSITIONS } from '../../data/grammar.js';
import type { Findings } from '../../engine/contract/finding.js';
import { isPlural } from '../../language/plural.js';
import { rename, respell } from '../../language/rename.js';
import { headPhrase, indexOfList, lastOf, wordsOf } from '../../language/words.js';
import { hasKeyword, keywordOf, typeOf, withoutNull } from '../../model/inheritance.js';
import type { ApiNode } from '../../model/node.js';
import { nameOf, schemaOf } from '../../model/roles.js';

const CONTAINERS = new Set(['list', 'set', 'collection']);

function isCountableSingular(word: string): boolean {
  const isAdjective =
    /..(?:[^e]ed|[ai]ble|ing)$/.test(word) &&
    !/(?:table|variable|string|setting|mapping|rating|warning|booking|listing|binding|holding|meeting)$/.test(
      word,
    );
  const isAcronym = !/[aeiouy]/.test(word) || (word.length < 3 && word !== 'id');
  return (
    /^[a-z]+$/.test(word) &&
    !NOT_NOUNS.has(word) &&
    !isAdjective &&
    !isAcronym &&
    !pluralize.isPlural(word)
  );
}

/** A pair of coordinates, say, is one thing. */
function isOneValue(array: ApiNode): boolean {
  const most = keywordOf(array, 'maxItems');
  return (
    hasKeyword(array, 'prefixItems') ||
    most === 1 ||
    (most !== undefined && most === keywordOf(array, 'minItems'))
  );
}

/** In `claims: { accessToken: [...] }`, the name says which claims they are. */
function groupsItsParent({ parent }: ApiNode, noun: string): boolean {
  const head = parent ? lastOf(wordsOf(parent)) : '';
  const isOnlyLists = parent?.children.every((sibling) => typeOf(sibling) === 'array') ?? false;
  return isOnlyLists && isPlural(head) && pluralize.singular(head) !== noun;
}

export function pluralArrayName(
  node: ApiNode,
  { pluralWords }: { readonly pluralWords: readonly string[] },
): Findings {
  const declared = schemaOf(node);
  const schema = declared && withoutNull(declared);
  if (!schema || typeOf(schema) !== 'array' || isOneValue(schema)) return undefined;

  const words = wordsOf(node);
  const phrase = headPhrase(words);
  const plurals = indexOfList(pluralWords);
  if (plurals.has(lastOf(phrase)) || plurals.has(phrase.join('')) || words.some(isPlural))
    return undefined;

  // `accountList` becomes `accounts`.
  const start = phrase.length - (phrase.length > 1 && CONTAINERS.has(lastOf(phrase)) ? 2 : 1);
  const noun = phrase[start] ?? '';
  if (plurals.has(noun) || !isCountableSingular(noun)) return undefined;
  if (PREPOSITIONS.has(noun) || groupsItsParent(node, noun)) return undefined;
  const replacement = noun === 'list' ? 'items' : pluralize.plural(noun);
  const suggestion = respell(nameOf(node) ?? '', [
    { start, end: phrase.length, key: noun, replacement },
  ]);
  return rename(node, suggestion, 'the name of an array is plural');
}
