// All that a value may contain, whichever of a schema's bases and branches says so.

import { phraseKey } from '../../language/words.js';
import { basesOf, typesIn } from '../../model/inheritance.js';
import { perNode, perObject } from '../../model/memo.js';
import type { ApiNode } from '../../model/node.js';
import { ownPropertiesOf } from '../../model/properties.js';
import { isArrayItems, isMapValue } from '../../model/roles.js';
import { closure, groupBy, hasKeywords, isReference, resolved } from '../../model/tree.js';
import { definitionOf, namedSchemaOf } from './definitions.js';

export interface Shape {
  /** Without `null`. Empty if the schema does not say. */
  readonly types: ReadonlySet<string>;
  /** The parts that list properties. Many schemas may share a large one, so they are not merged. */
  readonly layers: readonly ApiNode[];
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

export function isUnion(schema: ApiNode): boolean {
  return definitionOf(schema).children.some(isBranch);
}

function dangles(part: ApiNode): boolean {
  return isReference(part) && !resolved(part);
}

/** Its subtypes add the rest, and it does not list them as branches. */
function isAbstract(schema: ApiNode): boolean {
  return definitionOf(schema).data.discriminator !== undefined && !isUnion(schema);
}

/** Many `$ref`s lead to one large schema, and those that add nothing share its shape. */
function shapingSchemaOf(schema: ApiNode): ApiNode {
  const definition = definitionOf(schema);
  const addsType = schema.data.type !== undefined && schema.data.type !== definition.data.type;
  return addsType ? schema : definition;
}

const elementsOf = perNode(({ children }) =>
  children.filter((child) => isArrayItems(child) || (isMapValue(child) && hasKeywords(child))),
);

const ownShapeOf = perNode((schema): Shape => {
  const parts = partsOf(schema);
  const layers = parts.filter((part) => ownPropertiesOf(part).size > 0);
  const elements = parts.flatMap(elementsOf);
  const items = elements.filter(isArrayItems);
  const types = new Set(parts.flatMap(({ data }) => typesIn(data.type)));
  types.delete('null');
  if (types.size === 0 && layers.length > 0) types.add('object');
  if (types.size === 0 && items.length > 0) types.add('array');
  const isOpen = parts.some(dangles) || isAbstract(schema);
  return { types, layers, items, values: elements.filter(isMapValue), isOpen };
});

export function shapeOf(schema: ApiNode): Shape {
  return ownShapeOf(shapingSchemaOf(schema));
}

export function isOnly(type: 'object' | 'array', schema: ApiNode): boolean {
  const { types } = shapeOf(schema);
  return types.size === 1 && types.has(type);
}

export function listsProperties(schema: ApiNode): boolean {
  return shapeOf(schema).layers.length > 0;
}

/** By name, so that no result depends on the order in which they are written. */
const sortedPropertiesOf = perNode((layer) =>
  [...ownPropertiesOf(layer)].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, property]) => property),
);

/** Makes a search of all the properties of a schema, which goes through each layer only once. */
export function searchOfProperties<T>(
  find: (property: ApiNode) => readonly T[],
): (schema: ApiNode) => T[] {
  const foundIn = perNode((layer) => sortedPropertiesOf(layer).flatMap(find));
  return (schema) => shapeOf(schema).layers.flatMap(foundIn);
}

/** A property that several parts define is there several times. */
export const propertyDefinitionsOf = searchOfProperties((property) => [property]);

export function propertyNamesOf(schema: ApiNode): string[] {
  return [...new Set(propertyDefinitionsOf(schema).map(({ key }) => String(key)))];
}

/** Whether a schema has more properties than this. */
export function hasMoreThan(count: number, schema: ApiNode): boolean {
  const hasLargeLayer = shapeOf(schema).layers.some((layer) => ownPropertiesOf(layer).size > count);
  return hasLargeLayer || propertyNamesOf(schema).length > count;
}

export function propertiesNamed(schema: ApiNode, name: string): ApiNode[] {
  return shapeOf(schema).layers.flatMap((layer) => ownPropertiesOf(layer).get(name) ?? []);
}

export function offers(schema: ApiNode, name: string): boolean {
  return shapeOf(schema).layers.some((layer) => ownPropertiesOf(layer).has(name));
}

/** Whether a schema is sure to have none of these properties. */
export function offersNone(schema: ApiNode, names: readonly string[]): boolean {
  return names.length > 0 && !shapeOf(schema).isOpen && !names.some((name) => offers(schema, name));
}

const namesByKey = perNode((layer) => groupBy(ownPropertiesOf(layer).keys(), phraseKey));

/** The properties that have this name, case and separators aside. */
export function spellingsOf(schema: ApiNode, name: string): string[] {
  const key = phraseKey(name);
  return shapeOf(schema).layers.flatMap((layer) => namesByKey(layer).get(key) ?? []);
}

const sharesOf = perNode((schema) =>
  perObject((other: ApiNode) => {
    const names = propertyNamesOf(schema);
    return names.filter((name) => offers(other, name)).length / Math.max(names.length, 1);
  }),
);

/** Whether the other has at least this share of a schema's properties. */
export function resembles(schema: ApiNode, other: ApiNode | undefined, share = 1 / 2): boolean {
  return other !== undefined && sharesOf(definitionOf(schema))(other) >= share;
}

/** An inline object needs a name before it can have a wrong one. */
export function isInlineObject(schema: ApiNode): boolean {
  return !namedSchemaOf(schema) && listsProperties(schema);
}
