// Lays each variant over its canonical schema, and records where the two part.

import { perApi } from '../../model/memo.js';
import type { ApiNode } from '../../model/node.js';
import { hasKeywords } from '../../model/tree.js';
import { definitionOf } from './definitions.js';
import { allPropertiesOf, shapeOf, type Shape } from './shape.js';
import { namedVariantOf, siblingOf, variantsOf, type Variant } from './variants.js';

/** A schema of the variant, and those that describe the same value in the fuller schema. */
interface Pair {
  readonly part: ApiNode;
  readonly wholes: readonly ApiNode[];
}

export interface Difference extends Pair {
  /**
   * `extra`: the part is a property that its wholes lack. `type`: it has another type than they.
   * `related`: it is in a request, and they refer to another resource.
   */
  readonly kind: 'extra' | 'type' | 'related';
  /** The canonical schema, or the summary that a reference is held against too. */
  readonly original: ApiNode;
}

export function typesOf(schemas: readonly ApiNode[]): string[] {
  return [...new Set(schemas.flatMap((schema) => [...shapeOf(schema).types]))].sort();
}

export function isRequestVariant({ role }: Variant): boolean {
  return role === 'Prototype' || role === 'Patch';
}

function differsInType({ part, wholes }: Pair): boolean {
  const allowed = typesOf(wholes);
  const isSettled = allowed.length > 0 && !wholes.some((whole) => shapeOf(whole).isOpen);
  return isSettled && typesOf([part]).some((type) => !allowed.includes(type));
}

/** An object that lists no properties is free-form, and holds any. */
function listsAllProperties(shapes: readonly Shape[]): boolean {
  return (
    shapes.some(({ properties }) => properties.size > 0) && !shapes.some(({ isOpen }) => isOpen)
  );
}

/** The pairs one level down. A property that has no counterpart gets no wholes. */
function pairsBelow({ part, wholes }: Pair): Pair[] {
  const shapes = wholes.map(shapeOf);
  const items = shapes.flatMap((shape) => shape.items);
  const values = shapes.flatMap((shape) => shape.values);
  const properties = allPropertiesOf(part).flatMap((property) => {
    const namesakes = shapes.flatMap((shape) => shape.properties.get(String(property.key)) ?? []);
    const counterparts = namesakes.length > 0 ? namesakes : values;
    const isForbidden = !hasKeywords(property) && property.place.value !== true;
    if (isForbidden || (counterparts.length === 0 && !listsAllProperties(shapes))) return [];
    return { part: property, wholes: counterparts };
  });
  const own = shapeOf(part);
  const elements = [
    ...own.items.map((item) => ({ part: item, wholes: items })),
    ...own.values.map((value) => ({ part: value, wholes: values })),
  ];
  return [...properties, ...elements.filter((pair) => pair.wholes.length > 0)];
}

/** Whether a pair is still to be compared. From then on it is not. */
function claim({ part, wholes }: Pair, role: string, compared: Set<string>): boolean {
  const before = compared.size;
  for (const whole of wholes) compared.add(`${role} ${part.index} ${whole.index} ${wholes.length}`);
  return compared.size > before;
}

function kindOfDifference(pair: Pair, variant: Variant): Difference['kind'] | undefined {
  if (pair.wholes.length === 0) return 'extra';
  const refers = pair.wholes.some((whole) => namedVariantOf(whole)?.role === 'Reference');
  if (refers && isRequestVariant(variant)) return 'related';
  return differsInType(pair) ? 'type' : undefined;
}

/** An identity picks a resource, and a nested variant is held against its own canonical schema. */
function isJudgedElsewhere({ part, wholes }: Pair): boolean {
  const nested = namedVariantOf(part);
  const canonical = nested?.resource.canonical;
  return (
    nested?.role === 'Identity' ||
    (canonical !== undefined && wholes.map(definitionOf).includes(definitionOf(canonical)))
  );
}

/** Breadth first, with a queue of its own: `$ref`s can lead on for thousands of levels. */
function compare(variant: Variant, original: ApiNode, compared: Set<string>): Difference[] {
  const differences: Difference[] = [];
  const queue: Pair[] = [{ part: variant.schema, wholes: [original] }];
  for (const written of queue) {
    const part = definitionOf(written.part);
    const outer = { part, wholes: [...new Set(written.wholes.map(definitionOf))] };
    if (outer.wholes.includes(part) || !claim(outer, variant.role, compared)) continue;

    for (const pair of pairsBelow(outer)) {
      const kind = kindOfDifference(pair, variant);
      if (kind)
        differences.push({
          ...pair,
          kind,
          original,
          wholes: kind === 'extra' ? outer.wholes : pair.wholes,
        });
      else if (!isJudgedElsewhere(pair)) queue.push(pair);
    }
  }
  return differences;
}

function originalsOf(variant: Variant): ApiNode[] {
  const { role, resource } = variant;
  if (role === 'Identity' || !resource.canonical) return [];
  const summary = role === 'Reference' ? siblingOf(variant, 'Summary') : undefined;
  return summary ? [resource.canonical, summary] : [resource.canonical];
}

// Variants share one record, so that a pair of schemas that many of them hold is compared once.
const differencesByVariant = perApi((api) => {
  const compared = new Set<string>();
  const variants = [...variantsOf(api).values()];
  return new Map(
    variants.map((variant) => [
      variant,
      originalsOf(variant).flatMap((original) => compare(variant, original, compared)),
    ]),
  );
});

export function differencesOf(variant: Variant): readonly Difference[] {
  return differencesByVariant(variant.schema.api).get(variant) ?? [];
}
