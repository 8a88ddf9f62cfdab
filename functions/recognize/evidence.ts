// For checks that join a name to what its schema says.

import { wordsOf } from '../language/words.js';
import { basesOf, isFullyKnown, typeOf, withoutNull } from '../model/inheritance.js';
import type { ApiNode } from '../model/node.js';
import { siblingsOf } from '../model/properties.js';
import { isField, schemaOf } from '../model/roles.js';
import { closure } from '../model/tree.js';

/** The schema of a field's or parameter's value, if all of it can be seen. */
export function valueSchemaOf(node: ApiNode): ApiNode | undefined {
  const declared = schemaOf(node);
  const schema = declared && withoutNull(declared);
  return schema && isFullyKnown(schema) ? schema : undefined;
}

export function valueTypeOf(node: ApiNode): string | undefined {
  return typeOf(valueSchemaOf(node) ?? node);
}

/** Whether a property has a sibling with these words for its name, in any casing. */
export function isBeside(node: ApiNode, words: readonly string[]): boolean {
  const name = words.join();
  return [...siblingsOf(node).values()].some((sibling) => wordsOf(sibling).join() === name);
}

/** Beside nothing but other numbers, a number named `country` or `email` is a count of them. */
export function isTally(node: ApiNode): boolean {
  const siblings = [...siblingsOf(node).values()];
  return (
    siblings.length > 2 &&
    siblings.every((sibling) => ['integer', 'number'].includes(typeOf(sibling) ?? ''))
  );
}

/**
 * Whether a value takes its definition from a field that the same test picks. The fault is
 * then that field's, as with `birthDate: { $ref: BirthDate }`, and is reported there alone.
 */
export function defersToNamedSchema(
  schema: ApiNode,
  isPicked: (named: ApiNode) => boolean,
): boolean {
  const isOwner = (base: ApiNode): boolean => isField(base) && isPicked(base);
  const bases = basesOf(schema);
  return (
    bases.some(isOwner) ||
    [...closure(bases, (base) => (isOwner(base) ? [] : basesOf(base)))].some(isOwner)
  );
}
