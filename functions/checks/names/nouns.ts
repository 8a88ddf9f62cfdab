import type { Findings } from '../../engine/contract/finding.js';
import { quote } from '../../engine/contract/message.js';
import { isPlural } from '../../language/plural.js';
import { rename } from '../../language/rename.js';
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

/** What generators call a schema that had no name, as lower-case words. */
const GENERATED = new RegExp(
  [
    '^inline (?:response|object|model|schema|body)(?: \\d| default|$)',
    '^(?:model|schema|object|type|body|response|anonymous|generated|untitled) \\d+$',
    ' (?:[2-5]0\\d|default) response(?: |$)',
    ' (?:all|one|any) of(?: \\d+)?$',
    '^(?:anonymous (?:schema|type)|auto generated)(?: \\d+)?$',
  ].join('|'),
);

function startsWithVerb(schema: ApiNode, options: NounOptions): boolean {
  const words = wordsOf(schema);
  const [first = '', second = ''] = words;
  // A `CreateDate` that is a string names a value, not an action.
  if (words.length < 2 || (typeOf(schema) ?? 'object') !== 'object') return false;
  const isMessage = indexOfList(options.messageWords).has(lastOf(words));
  // `AddOnRequest` holds a noun, and `CreatePolicyRequest` does not.
  const heads = isMessage ? [second].filter((word) => word.length < 4) : [second, lastOf(words)];
  const makesNoun = heads.some((word) => indexOfList(options.nounMakers).has(word));
  if (indexOfList(options.verbs).has(first))
    return !makesNoun && !(isMessage && words.length === 2);
  if (!isMessage || words.length < 3 || !indexOfList(options.verbsOrNouns).has(first)) return false;
  return first !== 'list' || words.slice(1, -1).some(isPlural);
}

export function nameIsNoun(schema: ApiNode, options: NounOptions): Findings {
  if (typeNameOf(schema) === undefined) return undefined;
  const words = wordsOf(schema);
  if (GENERATED.test(words.join(' ')))
    return rename(schema, undefined, 'the name looks generated, so say what the schema represents');
  if (!startsWithVerb(schema, options)) return undefined;
  return rename(
    schema,
    undefined,
    `it starts with the verb ${quote(words[0])}, and a schema is named by a noun`,
  );
}
