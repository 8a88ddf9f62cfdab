import { IDENTIFIER_NOUNS, NOT_AN_IDENTIFIER } from '../data/identifiers.js';
import { lastOf, wordsOf } from '../language/words.js';
import type { ApiNode } from '../model/node.js';
import { isArray } from './elements.js';

/** Whether a field or parameter is an identifier, or an array of them. */
export function isIdentifier(node: ApiNode): boolean {
  const words = wordsOf(node);
  const last = lastOf(words);
  const isNamed =
    IDENTIFIER_NOUNS.has(last) ||
    (last.endsWith('s') && IDENTIFIER_NOUNS.has(last.slice(0, -1)) && isArray(node));
  return isNamed && !NOT_AN_IDENTIFIER.has(words[0] ?? '');
}
