// The word that a name is about, which is not always its last.

import { PHRASAL_NOUNS, PREPOSITIONS, TRAILING_QUALIFIERS } from '../data/grammar.js';
import { perObject } from '../model/memo.js';
import type { ApiNode } from '../model/node.js';
import { isParticiple } from './lexicon.js';
import { isNumber, lastOf, wordsOf } from './words.js';

function isQualifier(word: string): boolean {
  return TRAILING_QUALIFIERS.has(word) || isNumber(word) || isParticiple(word);
}

/**
 * The words up to the head noun: `birth date` of `birthDate2`, `days` of `daysUntilDueDate`,
 * `logo url` of `logo_url_small`. A name without a noun, such as `createdAt`, stays whole.
 */
export const nounPhrase = perObject((words: readonly string[]): readonly string[] => {
  // A closing preposition belongs to its verb, as in `signIn`, and so does that of `signInDate`.
  const preposition = words.findIndex(
    (word, index) =>
      index > 0 &&
      index < words.length - 1 &&
      PREPOSITIONS.has(word) &&
      !PHRASAL_NOUNS.has(`${words[index - 1] ?? ''}${word}`),
  );
  const phrase = preposition < 0 ? words : words.slice(0, preposition);
  let end = phrase.length;
  while (end > 0 && isQualifier(phrase[end - 1] ?? '')) end -= 1;
  // In `createdByUser` and `dueOnDate` the noun comes after the preposition.
  if (end === 0) return preposition < 0 ? words : afterPreposition(words, preposition);
  return end === words.length ? words : words.slice(0, end);
});

function afterPreposition(words: readonly string[], preposition: number): readonly string[] {
  return [...words.slice(0, preposition + 1), ...nounPhrase(words.slice(preposition + 1))];
}

export function nounPhraseOf(node: ApiNode): readonly string[] {
  return nounPhrase(wordsOf(node));
}

/** In lower case; empty if the node has no name. */
export function headNounOf(node: ApiNode): string {
  return lastOf(nounPhraseOf(node));
}
