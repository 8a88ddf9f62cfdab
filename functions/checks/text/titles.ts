import { atKeyword, type Findings } from '../../engine/contract/finding.js';
import { describedLabel, label } from '../../engine/contract/message.js';
import { isSet, textOf } from '../../model/json.js';
import type { ApiNode } from '../../model/node.js';
import { below } from '../../model/place.js';
import { isNamedSchema } from '../../model/roles.js';

/** An inline object has no name to hide, and generators take such a title for its class. */
function namesInlineObject(schema: ApiNode): boolean {
  const { type, title } = schema.data;
  return type === 'object' && !isNamedSchema(schema) && /^[A-Z][a-zA-Z\d]*$/.test(textOf(title));
}

export function noTitle(schema: ApiNode): Findings {
  if (!isSet(schema.data.title) || namesInlineObject(schema)) return undefined;
  return atKeyword(schema, 'title', () => ({
    message: `Remove the title of ${describedLabel(schema)}: viewers show a title in place of the type's name.`,
    fix: { level: 'safe', edits: [{ kind: 'remove', place: below(schema.place, 'title') }] },
  }));
}

/** Spectral's `length` would count an emoji as two, and its `pattern` is slow to start. */
export function noLongTitle(
  node: ApiNode,
  { maxLength }: { readonly maxLength: number },
): Findings {
  const { length } = Array.from(textOf(node.data.title));
  if (length <= maxLength) return undefined;
  const remedy = `Shorten the title of ${label(node)} to ${maxLength} characters or fewer`;
  return atKeyword(node, 'title', () => `${remedy}: it has ${length}.`);
}
