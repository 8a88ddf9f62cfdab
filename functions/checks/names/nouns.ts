import type { Findings } from '../../engine/contract/finding.js';
import { quote } from '../../engine/contract/message.js';
import { askToRename } from '../../language/rename.js';
import { wordsOf } from '../../language/words.js';
import type { ApiNode } from '../../model/node.js';
import { looksGenerated, startsWithVerb, type NounOptions } from '../../recognize/noun-name.js';
import { typeNameOf } from '../../recognize/type-name.js';

export function requireNoun(schema: ApiNode, options: NounOptions): Findings {
  const name = typeNameOf(schema);
  if (name === undefined) return undefined;
  const words = wordsOf(schema);
  if (looksGenerated(words, schema))
    return askToRename(schema, 'the name looks generated, so say what the schema represents');
  // In `validate.ErrorResponse` the verb is the name of a package.
  if (/^[a-z]+\.[A-Z]/.test(name) || !startsWithVerb(words, schema, options)) return undefined;
  return askToRename(
    schema,
    () => `it starts with the verb ${quote(words[0])}, and a schema is named by a noun`,
  );
}
