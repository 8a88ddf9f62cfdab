// Lays each variant over its canonical schema, and records where the two part.

import { perApi } from '../../model/memo.js';
import type { ApiNode } from '../../model/node.js';
import { hasKeywords } from '../../model/tree.js';
import { definitionOf, namedSchemaOf } from './definitions.js';
import { resourceShownBy } from './resources.js';
import { isNamedAs, roleNameOf } from './role-names.js';
import { listsProperties, propertiesNamed, propertyDefinitionsOf, shapeOf } from './shape.js';
import { identifiersOf, namedVariantOf, siblingOf, variantsOf, type Variant } from './variants.js';

/** A schema in the variant, and those that describe the same value in the fuller schema. */
interface Pair {
  readonly part: ApiNode;
  readonly counterparts: readonly ApiNode[];
}

export interface Difference extends Pair {
  /**
   * `extra`: the part is a property, and the counterparts are the objects that lack it.
   * `type`: it has another type than they. `map`: it is a map, and they have fixed properties.
   * `related`: it is in a request, and they refer to another resource.
   */
  readonly kind: 'extra' | 'type' | 'map' | 'related';
  /** The canonical schema, or the summary that a reference is compared with too. */
  readonly original: ApiNode;
}

export function typesOfAll(schemas: readonly ApiNode[]): string[] {
  return [...new Set(schemas.flatMap((schema) => [...shapeOf(schema).types]))].sort();
}

/** An object that lists no properties is free-form, and allows any. */
function hasFixedProperties(schemas: readonly ApiNode[]): boolean {
  const isClosed = schemas.map(shapeOf).every(({ isOpen, values }) => !isOpen && !values.length);
  return isClosed && schemas.some(listsProperties);
}

function mismatchIn({ part, counterparts }: Pair): 'type' | 'map' | undefined {
  const allowed = typesOfAll(counterparts);
  if (allowed.length === 0 || counterparts.some((other) => shapeOf(other).isOpen)) return undefined;
  const { types, values } = shapeOf(part);
  const fits = (type: string): boolean =>
    allowed.includes(type) || (type === 'integer' && allowed.includes('number'));
  if (![...types].every(fits)) return 'type';
  const isMap = !listsProperties(part) && values.some((value) => shapeOf(value).types.size > 0);
  return isMap && hasFixedProperties(counterparts) ? 'map' : undefined;
}

/** The pairs one level down. A property that the fuller schema lacks gets no counterparts. */
function pairsBelow({ part, counterparts }: Pair): Pair[] {
  const shapes = counterparts.map(shapeOf);
  const items = shapes.flatMap((shape) => shape.items);
  const values = shapes.flatMap((shape) => shape.values);
  const isFixed = hasFixedProperties(counterparts);
  const properties = propertyDefinitionsOf(part).flatMap((property) => {
    const namesakes = counterparts.flatMap((other) => propertiesNamed(other, String(property.key)));
    const pair = { part: property, counterparts: namesakes.length > 0 ? namesakes : values };
    const isForbidden = !hasKeywords(property) && property.place.value !== true;
    return isForbidden || (pair.counterparts.length === 0 && !isFixed) ? [] : pair;
  });
  const own = shapeOf(part);
  const elements = [
    ...own.items.map((item) => ({ part: item, counterparts: items })),
    ...own.values.map((value) => ({ part: value, counterparts: values })),
  ];
  return [...properties, ...elements.filter((pair) => pair.counterparts.length > 0)];
}

/** Whether a pair is still to be compared. From then on it is not. */
function claim({ part, counterparts }: Pair, role: string, compared: Set<string>): boolean {
  const before = compared.size;
  for (const { index } of counterparts)
    compared.add(`${role} ${part.index} ${index} ${counterparts.length}`);
  return compared.size > before;
}

/** Under any name that has the word, since a request is no fragment of a reference. */
function refersToResource(schema: ApiNode): boolean {
  if (namedVariantOf(schema, 'Reference')) return true;
  return isNamedAs('Reference', schema) && identifiersOf(schema).length > 0;
}

function kindOfDifference(pair: Pair, { role }: Variant): Difference['kind'] | undefined {
  if (pair.counterparts.length === 0) return 'extra';
  const isRequest = role === 'Prototype' || role === 'Patch';
  return isRequest && pair.counterparts.some(refersToResource) ? 'related' : mismatchIn(pair);
}

/** An identity picks a resource, a canonical schema is no fragment, and a variant has its own original. */
function isJudgedElsewhere({ part, counterparts }: Pair): boolean {
  if (resourceShownBy(part)) return true;
  const role = roleNameOf(part)?.role;
  const resource = role && namedVariantOf(part, role)?.resource;
  if (!resource) return false;
  return (
    role === 'Identity' || counterparts.some((other) => namedSchemaOf(other) === resource.canonical)
  );
}

/** Breadth first, with a queue of its own: `$ref`s can lead on for thousands of levels. */
function compare(variant: Variant, original: ApiNode, compared: Set<string>): Difference[] {
  const top = { part: variant.schema, counterparts: [original] };
  const mismatch = mismatchIn(top);
  if (mismatch) return [{ ...top, kind: mismatch, original }];

  const differences: Difference[] = [];
  const queue: Pair[] = [top];
  for (const written of queue) {
    const part = definitionOf(written.part);
    const outer = { part, counterparts: [...new Set(written.counterparts.map(definitionOf))] };
    if (outer.counterparts.includes(part) || !claim(outer, variant.role, compared)) continue;

    for (const pair of pairsBelow(outer)) {
      const kind = kindOfDifference(pair, variant);
      const { counterparts } = kind === 'extra' ? outer : pair;
      if (kind) differences.push({ part: pair.part, counterparts, kind, original });
      else if (!isJudgedElsewhere(pair)) queue.push(pair);
    }
  }
  return differences;
}

/** Only a GET on the resource is sure to show all of it. */
function originalsOf(variant: Variant): ApiNode[] {
  const canonical = variant.resource.homes[0]?.canonical;
  if (variant.role === 'Identity' || !canonical) return [];
  const summary = variant.role === 'Reference' ? siblingOf(variant, 'Summary') : undefined;
  return summary ? [canonical, summary] : [canonical];
}

/** Variants share one record, so that a pair of schemas that many of them contain is compared once. */
export const differencesBySchema = perApi((api): ReadonlyMap<ApiNode, readonly Difference[]> => {
  const compared = new Set<string>();
  return new Map(
    [...variantsOf(api)].map(([schema, variant]) => [
      schema,
      originalsOf(variant).flatMap((original) => compare(variant, original, compared)),
    ]),
  );
});

export function differencesIn(schema: ApiNode): readonly Difference[] {
  return differencesBySchema(schema.api).get(schema) ?? [];
}
