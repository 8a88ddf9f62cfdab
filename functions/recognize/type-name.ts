import { judgedNameOf } from '../language/words.js';
import type { ApiNode } from '../model/node.js';
import type { Key } from '../model/place.js';

const TYPE_LISTS: ReadonlySet<Key> = new Set(['schemas', 'definitions', '$defs']);

/** The name of a named schema. A `$ref` into the middle of another file's schema gives none. */
export function typeNameOf(schema: ApiNode): string | undefined {
  const container = schema.place.parent;
  const isPart = schema.slot === '$ref' && container?.parent && !TYPE_LISTS.has(container.key);
  return isPart ? undefined : judgedNameOf(schema);
}
