// Whether the name of a schema is a noun that its author chose.

import { PLURAL_MODIFIERS } from '../data/grammar.js';
import { ACTION_NOUNS, COMPOUND_NOUNS, GENERATED_NAMES } from '../data/schema-names.js';
import { isPlural } from '../language/plural.js';
import { indexOfList, lastOf } from '../language/words.js';
import { typeOf } from '../model/inheritance.js';
import type { ApiNode } from '../model/node.js';
import { schemaNamed } from './resources/definitions.js';
import { offers } from './resources/shape.js';
import { isNamedForItsProperty } from './type-name.js';

export interface NounOptions {
  readonly verbs: readonly string[];
  readonly verbsOrNouns: readonly string[];
  readonly messageWords: readonly string[];
  readonly nounMakers: readonly string[];
}

/** Where a `CancelOrder` has an ID, a `CancelOrderEventPayload` starts with that noun. */
function startsWithResource(schema: ApiNode, words: readonly string[]): boolean {
  return words.slice(0, -1).some((_, end) => {
    const namesake = end > 1 ? schemaNamed(schema, words.slice(0, end).join('')) : undefined;
    return namesake !== undefined && offers(namesake, 'id');
  });
}

export function startsWithVerb(
  words: readonly string[],
  schema: ApiNode,
  options: NounOptions,
): boolean {
  const [first = '', second = ''] = words;
  // A `CreateDate` that is a string names a value, not an action.
  if (words.length < 2 || (typeOf(schema) ?? 'object') !== 'object') return false;
  const isMessage = indexOfList(options.messageWords).has(lastOf(words));
  // `AddOnRequest` contains a noun, and `CreatePolicyRequest` does not.
  const heads = isMessage ? [second].filter((word) => word.length < 4) : [second, lastOf(words)];
  const makesNoun = heads.some((word) => indexOfList(options.nounMakers).has(word));
  if (indexOfList(options.verbs).has(first))
    return !makesNoun && !(isMessage && words.length === 2);
  if (!isMessage || words.length < 3 || !indexOfList(options.verbsOrNouns).has(first)) return false;
  if (COMPOUND_NOUNS.has(first + second) || ACTION_NOUNS.has(second)) return false;
  if (first !== 'list') return !startsWithResource(schema, words);
  const listed = words.slice(1, -1);
  return listed.some(
    (word) => isPlural(word) && (word === lastOf(listed) || !PLURAL_MODIFIERS.has(word)),
  );
}

export function looksGenerated(words: readonly string[], schema: ApiNode): boolean {
  const text = words.join(' ');
  return GENERATED_NAMES.some((pattern) => pattern.test(text)) && !isNamedForItsProperty(schema);
}
