// The properties of a schema, own and inherited.

import { basesOf, hasKeyword, holderOf } from './inheritance.js';
import { isString, listOf } from './json.js';
import { perApi, perNode, remember } from './memo.js';
import type { Api, ApiNode } from './node.js';
import { isProperty } from './roles.js';
import { childrenIn, closure } from './tree.js';

export const ownPropertiesOf = perNode(
  (schema): ReadonlyMap<string, ApiNode> =>
    new Map(childrenIn(schema, 'properties').map((property) => [String(property.key), property])),
);

const NO_PROPERTIES: ReadonlyMap<string, ApiNode> = new Map();

/** The properties written beside this one, itself included. Any other node has none. */
export function siblingsOf(node: ApiNode): ReadonlyMap<string, ApiNode> {
  return isProperty(node) && node.parent ? ownPropertiesOf(node.parent) : NO_PROPERTIES;
}

const propertiesByName = perApi(() => new Map<string, readonly ApiNode[]>());

/** The properties with this name, anywhere in the API. */
export function namesakesIn(api: Api, name: string): readonly ApiNode[] {
  return remember(
    propertiesByName(api),
    name,
    () => api.byName.get(name)?.filter(isProperty) ?? [],
  );
}

/** A schema and all that it inherits from, nearest first. */
export function lineageOf(schema: ApiNode): ApiNode[] {
  return [...closure([schema], basesOf)];
}

/** All properties by name; the nearest definition wins. For one name, `findProperty` is cheaper. */
export const propertiesOf = perNode((schema): ReadonlyMap<string, ApiNode> => {
  const properties = new Map<string, ApiNode>();
  for (const base of lineageOf(schema)) {
    for (const [name, property] of ownPropertiesOf(base))
      remember(properties, name, () => property);
  }
  return properties;
});

export const requiredNamesOf = perNode(
  (schema): ReadonlySet<string> =>
    new Set(lineageOf(schema).flatMap(({ data }) => listOf(data.required).filter(isString))),
);

const lookups = perApi(() => new Map<string, Map<ApiNode, ApiNode | undefined>>());

/** A property by name, own or inherited. */
export function findProperty(schema: ApiNode, name: string): ApiNode | undefined {
  if (schema.target && schema.children.length === 0 && !schema.target.target)
    return findProperty(schema.target, name);
  if (!hasKeyword(schema, 'properties') || !schema.api.byName.has(name)) return undefined;
  const own = ownPropertiesOf(schema).get(name);
  if (own) return own;

  // Answers are kept along the way, so that each link of a long `allOf` chain is searched once.
  const known = remember(lookups(schema.api), name, () => new Map<ApiNode, ApiNode | undefined>());
  const trail: ApiNode[] = [];
  const stack: [base: ApiNode, depth: number][] = [[schema, 0]];
  const searched = new Set<ApiNode>();
  for (let next = stack.pop(); next; next = stack.pop()) {
    const [base, depth] = next;
    trail.length = depth;
    const found = known.get(base) ?? ownPropertiesOf(base).get(name);
    if (found) {
      for (const heir of trail) known.set(heir, found);
      return found;
    }
    if (known.has(base) || searched.has(base)) continue;
    searched.add(base);
    trail.push(base);
    for (const inner of basesOf(base).reverse()) stack.push([inner, depth + 1]);
  }
  for (const base of searched) known.set(base, undefined);
  return undefined;
}

/** The alternatives of a schema's `oneOf`, or else of its `anyOf`, own or inherited. */
export function branchesOf(schema: ApiNode): ApiNode[] {
  const keyword = hasKeyword(schema, 'oneOf') ? 'oneOf' : 'anyOf';
  const holder = holderOf(schema, keyword);
  return holder ? childrenIn(holder, keyword) : [];
}
