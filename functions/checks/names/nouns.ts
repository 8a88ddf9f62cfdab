import { COMPOUND_NOUNS, GENERATED_NAMES } from '../../data/schema-names.js';
import type { Findings } from '../../engine/contract/finding.js';
import { quote } from '../../engine/contract/message.js';
import { isPlural } from '../../language/plural.js';
import { askToRename } from '../../language/rename.js';
import { indexOfList, lastOf, wordsOf } from '../../language/words.js';
import { typeOf } from '../../model/inheritance.js';
import type { ApiNode } from '../../model/node.js';
import { typeNameOf } from '../../recognize/type-name.js';

export interface NounOptions {
  readonly verbs: readonly string[];
  readonly verbsOrNouns: readonly string[];
  readonly messageWords: readonly string[];
  readonly nounMakers: readonly string[];
}

function startsWithVerb(schema: ApiNode, options: NounOptions): boolean {
  const words = wordsOf(schema);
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
  if (COMPOUND_NOUNS.has(first + second)) return false;
  return first !== 'list' || words.slice(1, -1).some(isPlural);
}

export function requireNoun(schema: ApiNode, options: NounOptions): Findings {
  if (typeNameOf(schema) === undefined) return undefined;
  const words = wordsOf(schema);
  if (GENERATED_NAMES.some((pattern) => pattern.test(words.join(' '))))
    return askToRename(schema, 'the name looks generated, so say what the schema represents');
  if (!startsWithVerb(schema, options)) return undefined;
  return askToRename(
    schema,
    () => `it starts with the verb ${quote(words[0])}, and a schema is named by a noun`,
  );
}
