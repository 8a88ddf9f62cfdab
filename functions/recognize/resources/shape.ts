// All that a value may contain, whichever of a schema's bases and branches says so.

import { phraseKey } from '../../language/words.js';
import { basesOf, typesIn } from '../../model/inheritance.js';
import { perNode, perObject } from '../../model/memo.js';
import type { ApiNode } from '../../model/node.js';
import { isArrayItems, isMapValue, isProperty } from '../../model/roles.js';
import { closure, groupBy, hasKeywords, isReference, resolved } from '../../model/tree.js';
import { definitionOf, namedSchemaOf } from './definitions.js';

export interface Shape {
  /** Without `null`. Empty if the schema does not say. */
  readonly types: ReadonlySet<string>;
  /** Every definition of each property, in the order of their names. */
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

/** No result depends on the order in which properties are written. */
function byKey(a: ApiNode, b: ApiNode): number {
  return Number(String(a.key) > String(b.key)) - Number(String(a.key) < String(b.key));
}

function dangles(part: ApiNode): boolean {
  return isReference(part) && !resolved(part);
}

/** Its subtypes add the rest, and it does not list them as branches. */
function isAbstract(schema: ApiNode): boolean {
  const { data, children } = definitionOf(schema);
  return data.discriminator !== undefined && !children.some(isBranch);
}

/** Many `$ref`s lead to one large schema, and those that add nothing share its shape. */
function shapingSchemaOf(schema: ApiNode): ApiNode {
  const definition = definitionOf(schema);
  const addsType = schema.data.type !== undefined && schema.data.type !== definition.data.type;
  return addsType ? schema : definition;
}

const ownShapeOf = perNode((schema): Shape => {
  const parts = partsOf(schema);
  const children = parts.flatMap((part) => part.children);
  const sorted = children.filter(isProperty).sort(byKey);
  const properties = groupBy(sorted, ({ key }) => String(key));
  const items = children.filter(isArrayItems);
  const types = new Set(parts.flatMap(({ data }) => typesIn(data.type)));
  types.delete('null');
  if (types.size === 0 && properties.size > 0) types.add('object');
  if (types.size === 0 && items.length > 0) types.add('array');
  const values = children.filter((child) => isMapValue(child) && hasKeywords(child));
  return { types, properties, items, values, isOpen: parts.some(dangles) || isAbstract(schema) };
});

export function shapeOf(schema: ApiNode): Shape {
  return ownShapeOf(shapingSchemaOf(schema));
}

export function isOnly(type: 'object' | 'array', schema: ApiNode): boolean {
  const { types } = shapeOf(schema);
  return types.size === 1 && types.has(type);
}

export function propertyNamesOf(schema: ApiNode): string[] {
  return [...shapeOf(schema).properties.keys()];
}

export function propertyDefinitionsOf(schema: ApiNode): ApiNode[] {
  return [...shapeOf(schema).properties.values()].flat();
}

export function offers(schema: ApiNode, name: string): boolean {
  return shapeOf(schema).properties.has(name);
}

/** Whether a schema is sure to have none of these properties. */
export function offersNone(schema: ApiNode, names: readonly string[]): boolean {
  return names.length > 0 && !shapeOf(schema).isOpen && !names.some((name) => offers(schema, name));
}

const namesByKey = perObject(({ properties }: Shape) => groupBy(properties.keys(), phraseKey));

/** The properties that have this name, case and separators aside. */
export function spellingsOf(schema: ApiNode, name: string): readonly string[] {
  return namesByKey(shapeOf(schema)).get(phraseKey(name)) ?? [];
}

const sharedCounts = perObject(({ properties }: Shape) =>
  perObject(
    (other: Shape) => [...properties.keys()].filter((name) => other.properties.has(name)).length,
  ),
);

/** Whether two schemas have a property in common. */
export function overlaps(schema: ApiNode, other: ApiNode | undefined): boolean {
  return countShared(schema, other) > 0;
}

/** Whether at least half of a schema's properties are the other's too. */
export function resembles(schema: ApiNode, other: ApiNode | undefined): boolean {
  return countShared(schema, other) * 2 >= Math.max(shapeOf(schema).properties.size, 1);
}

function countShared(schema: ApiNode, other: ApiNode | undefined): number {
  return other ? sharedCounts(shapeOf(schema))(shapeOf(other)) : 0;
}

/** An inline object needs a name before it can have a wrong one. */
export function isInlineObject(schema: ApiNode): boolean {
  return !namedSchemaOf(schema) && shapeOf(schema).properties.size > 0;
}
