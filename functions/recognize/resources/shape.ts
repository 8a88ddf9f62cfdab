// All that a value may hold, whichever of a schema's bases and branches says so.

import { basesOf, typesIn } from '../../model/inheritance.js';
import { perNode } from '../../model/memo.js';
import type { ApiNode } from '../../model/node.js';
import { isArrayItems, isMapValue, isProperty } from '../../model/roles.js';
import { closure, groupBy, hasKeywords, isReference, resolved } from '../../model/tree.js';
import { definitionOf, namedSchemaOf } from './definitions.js';

export interface Shape {
  /** Without `null`. Empty if the schema does not say. */
  readonly types: ReadonlySet<string>;
  /** Every definition of each property. */
  readonly properties: ReadonlyMap<string, readonly ApiNode[]>;
  readonly items: readonly ApiNode[];
  readonly values: readonly ApiNode[];
  /** It may have properties that cannot be seen from here. */
  readonly isOpen: boolean;
}

const BRANCHES = new Set(['oneOf', 'anyOf', 'then', 'else', 'dependentSchemas']);

function isBranch({ slot }: ApiNode): boolean {
  return BRANCHES.has(slot);
}

/** A schema with its bases and branches, and theirs. */
export function partsOf(schema: ApiNode): ApiNode[] {
  return [...closure([schema], (part) => [...basesOf(part), ...part.children.filter(isBranch)])];
}

function dangles(part: ApiNode): boolean {
  return isReference(part) && !resolved(part);
}

/** Its subtypes add the rest, and it does not list them as branches. */
function isAbstract(schema: ApiNode): boolean {
  const { data, children } = definitionOf(schema);
  return data.discriminator !== undefined && !children.some(isBranch);
}

export const shapeOf = perNode((schema): Shape => {
  const parts = partsOf(schema);
  const children = parts.flatMap((part) => part.children);
  const properties = groupBy(children.filter(isProperty), ({ key }) => String(key));
  const items = children.filter(isArrayItems);
  const types = new Set(parts.flatMap(({ data }) => typesIn(data.type)));
  types.delete('null');
  if (types.size === 0 && properties.size > 0) types.add('object');
  if (types.size === 0 && items.length > 0) types.add('array');
  const values = children.filter((child) => isMapValue(child) && hasKeywords(child));
  return { types, properties, items, values, isOpen: parts.some(dangles) || isAbstract(schema) };
});

export function isOnly(type: 'object' | 'array', schema: ApiNode): boolean {
  const { types } = shapeOf(schema);
  return types.size === 1 && types.has(type);
}

export function propertyNamesOf(schema: ApiNode): string[] {
  return [...shapeOf(schema).properties.keys()].sort();
}

export function allPropertiesOf(schema: ApiNode): ApiNode[] {
  return propertyNamesOf(schema).flatMap((name) => shapeOf(schema).properties.get(name) ?? []);
}

export function offers(schema: ApiNode, name: string): boolean {
  return shapeOf(schema).properties.has(name);
}

/** Whether at least half of a schema's properties are the other's too. */
export function resembles(schema: ApiNode, other: ApiNode): boolean {
  const names = propertyNamesOf(schema);
  const shared = names.filter((name) => offers(other, name));
  return shared.length > 0 && shared.length * 2 >= names.length;
}

/** An inline object needs a name before it can have a wrong one. */
export function isInlineObject(schema: ApiNode): boolean {
  return !namedSchemaOf(schema) && shapeOf(schema).properties.size > 0;
}
