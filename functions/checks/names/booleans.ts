import {
  JOINS_ON_PURPOSE,
  NEGATIONS,
  NEGATIVE_WORDS,
  NO_ALTERNATIVES,
  QUESTION_WORDS,
} from '../../data/grammar.js';
import { atName, type Findings } from '../../engine/contract/finding.js';
import { quote } from '../../engine/contract/message.js';
import { isWord } from '../../language/lexicon.js';
import { askToRename } from '../../language/rename.js';
import { judgedNameOf, perName, wordAt, wordsOf } from '../../language/words.js';
import { typeOf, withoutNull } from '../../model/inheritance.js';
import type { ApiNode } from '../../model/node.js';
import { siblingsOf } from '../../model/properties.js';
import { schemaOf } from '../../model/roles.js';

/** The `or` of `isBranchorAgent` is a word, and that of `isVendorAgent` is not. */
function withOrApart(word: string): string[] {
  const stem = word.slice(0, -2);
  return word.endsWith('or') && stem.length > 3 && !isWord(word) && isWord(stem)
    ? [stem, 'or']
    : [word];
}

function subjectOf(words: readonly string[]): string {
  return words.filter((word) => !QUESTION_WORDS.has(word)).join();
}

function adviceOnAlternatives(node: ApiNode, halves: readonly (readonly string[])[]): string {
  const siblings = new Set([...siblingsOf(node).values()].map(wordsOf).map(subjectOf));
  const remedy = halves.every((half) => siblings.has(subjectOf(half)))
    ? `Remove ${quote(node.name)}, as each of its halves is a field already`
    : `Split ${quote(node.name)}, make it an enum, or rename it`;
  return `${remedy}: a boolean answers one question.`;
}

/** The halves of a name that joins alternatives, or else whether it negates twice. */
const ambiguityOf = perName((spelled): readonly string[][] | boolean => {
  const words = spelled.flatMap(withOrApart);
  const or = words.slice(0, -1).indexOf('or');
  const isMeant =
    NO_ALTERNATIVES.has(wordAt(words, or + 1)) || JOINS_ON_PURPOSE.has(wordAt(words, 0));
  if (or > 0 && !isMeant) return [words.slice(0, or), words.slice(or + 1)];
  return words.some((word, at) => NEGATIONS.has(word) && NEGATIVE_WORDS.has(wordAt(words, at + 1)));
});

export function noAmbiguousBoolean(node: ApiNode): Findings {
  if (typeOf(withoutNull(schemaOf(node) ?? node)) !== 'boolean') return undefined;
  const halves = ambiguityOf(judgedNameOf(node) ?? '', node, undefined);
  if (halves === true)
    return askToRename(node, 'it is a double negative, so state it in the positive');
  return halves ? atName(node, () => adviceOnAlternatives(node, halves)) : undefined;
}
