import { IDENTIFIER_NOUNS, NOT_AN_IDENTIFIER } from '../data/identifiers.js';
import { nounPhraseOf } from '../language/head-noun.js';
import { singular } from '../language/plural.js';
import { lastOf, wordsOf } from '../language/words.js';
import type { ApiNode } from '../model/node.js';
import { evidenceOf } from './evidence.js';

/** Whether a field or parameter is named as an identifier, or as an array of them. */
export function isIdentifier(node: ApiNode): boolean {
  const words = wordsOf(node);
  const [first = ''] = words;
  // The last word counts too, for `createdById`.
  const noun = [lastOf(words), lastOf(nounPhraseOf(node))].find((word) =>
    IDENTIFIER_NOUNS.has(word),
  );
  if (noun === undefined || NOT_AN_IDENTIFIER.has(first)) return false;
  return noun === singular(noun) || evidenceOf(node)?.isList === true;
}
