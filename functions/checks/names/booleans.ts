import {
  COMPARATIVES,
  JOINS_ON_PURPOSE,
  NEGATIONS,
  NEGATIVE_WORDS,
  OPERANDS,
  QUESTION_WORDS,
} from '../../data/grammar.js';
import { atName, type Findings } from '../../engine/contract/finding.js';
import { quote } from '../../engine/contract/message.js';
import { isWord } from '../../language/lexicon.js';
import { askToRename } from '../../language/rename.js';
import { judgedNameOf, perName, wordAt, wordsOf } from '../../language/words.js';
import { typeOf, withoutNull } from '../../model/inheritance.js';
import type { ApiNode } from '../../model/node.js';
import { namesakesIn, siblingsOf } from '../../model/properties.js';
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
  const name = quote(node.name);
  const remedy = halves.every((half) => siblings.has(subjectOf(half)))
    ? `Remove ${name}, as each of its halves is a field already`
    : `Split ${name}, make it an enum, or rename it`;
  return `${remedy}: a boolean answers one question.`;
}

/** A boolean with the name of a text elsewhere says one thing about that text, as that it is required. */
function isAboutField(node: ApiNode): boolean {
  const namesakes = namesakesIn(node.api, String(node.key));
  return namesakes.some((other) => typeOf(withoutNull(other)) === 'string');
}

/** The halves of a name that joins alternatives, or else whether it negates twice. */
const ambiguityOf = perName((spelled): readonly string[][] | boolean => {
  const words = spelled.flatMap(withOrApart);
  const or = words.slice(0, -1).indexOf('or');
  const next = wordAt(words, or + 1);
  if (
    or > 0 &&
    !COMPARATIVES.has(next) &&
    !OPERANDS.has(next) &&
    !JOINS_ON_PURPOSE.has(wordAt(words, 0))
  )
    return [words.slice(0, or), words.slice(or + 1)];
  return words.some((word, at) => NEGATIONS.has(word) && NEGATIVE_WORDS.has(wordAt(words, at + 1)));
});

export function noAmbiguousBoolean(node: ApiNode): Findings {
  if (typeOf(withoutNull(schemaOf(node) ?? node)) !== 'boolean') return undefined;
  const halves = ambiguityOf(judgedNameOf(node) ?? '', node, undefined);
  if (halves === true)
    return askToRename(node, 'it is a double negative, so state it in the positive');
  return halves && !isAboutField(node)
    ? atName(node, () => adviceOnAlternatives(node, halves))
    : undefined;
}
