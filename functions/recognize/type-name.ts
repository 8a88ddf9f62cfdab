import { judgedNameOf, phraseKey } from '../language/words.js';
import type { ApiNode } from '../model/node.js';
import type { Key } from '../model/place.js';
import { ownPropertiesOf } from '../model/properties.js';

const TYPE_LISTS: ReadonlySet<Key> = new Set(['schemas', 'definitions', '$defs']);

/** The name of a named schema. A `$ref` into the middle of another file's schema gives none. */
export function typeNameOf(schema: ApiNode): string | undefined {
  const container = schema.place.parent;
  const isPart = schema.slot === '$ref' && container?.parent && !TYPE_LISTS.has(container.key);
  return isPart ? undefined : judgedNameOf(schema);
}

/** A `FilterAllOf` with the one property `all_of` is named for what it means. */
export function isNamedForItsProperty(schema: ApiNode): boolean {
  const properties = ownPropertiesOf(schema);
  const [only] = properties.size === 1 ? properties.keys() : [];
  return only !== undefined && phraseKey(typeNameOf(schema) ?? '').endsWith(phraseKey(only));
}
