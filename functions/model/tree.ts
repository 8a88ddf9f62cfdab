import { isObject } from './json.js';
import { addTo, perApi } from './memo.js';
import type { Api, ApiNode, Kind } from './node.js';
import type { Place } from './place.js';

export function nodesOfKind(api: Api, kind: Kind): readonly ApiNode[] {
  return api.byKind.get(kind) ?? [];
}

/** Every value that the API gives a keyword. */
export function valuesUnder(api: Api, keyword: string): unknown[] {
  return (api.byKeyword.get(keyword) ?? []).map(({ data }) => data[keyword]);
}

export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) addTo(groups, keyOf(item), item);
  return groups;
}

export function childIn(node: ApiNode, slot: string): ApiNode | undefined {
  return node.children.find((child) => child.slot === slot);
}

export function childrenIn(node: ApiNode, slot: string): ApiNode[] {
  return node.children.filter((child) => child.slot === slot);
}

export function isReference(node: ApiNode): boolean {
  return node.data.$ref !== undefined;
}

/** False for a boolean schema, and for a malformed value in a schema's place. */
export function hasKeywords(node: ApiNode): boolean {
  return node.keywords.length > 0 || isObject(node.place.value);
}

/** A node, then each node along its chain of `$ref`s. */
export function referenceChain(node: ApiNode): ApiNode[] {
  return node.target ? [...closure([node], ({ target }) => (target ? [target] : []))] : [node];
}

const chainEnds = perApi(() => new Map<ApiNode, ApiNode | undefined>());

/** The end of a node's chain of `$ref`s; `undefined` if that dangles or loops. */
export function resolved(node: ApiNode): ApiNode | undefined {
  if (!isReference(node)) return node;
  if (node.target && !isReference(node.target)) return node.target;
  const ends = chainEnds(node.api);
  const chain = [
    ...closure([node], (link) => (link.target && !ends.has(link) ? [link.target] : [])),
  ];
  const last = chain[chain.length - 1] ?? node;
  const end = isReference(last) ? ends.get(last) : last;
  for (const link of chain) ends.set(link, end);
  return end;
}

/** The nearest node that this one is written in and that passes the test, itself included. */
export function closest(node: ApiNode, test: (node: ApiNode) => boolean): ApiNode | undefined {
  let candidate: ApiNode | undefined = node;
  while (candidate && !test(candidate)) candidate = candidate.parent;
  return candidate;
}

function isBareTarget({ slot }: ApiNode): boolean {
  return slot === '$ref';
}

/** Whether a node is in the document only through a `$ref`, as most nodes of other files are. */
export function isDetached(node: ApiNode): boolean {
  return closest(node, isBareTarget) !== undefined;
}

/** What is in the document only because this node refers to it, by `$ref` or in a mapping. */
export function broughtInBy(node: ApiNode): readonly ApiNode[] | undefined {
  const { api, data, target } = node;
  if (data.discriminator === undefined) return target && isDetached(target) ? [target] : undefined;
  return [...(target ? [target] : []), ...(api.mapped.get(node) ?? [])].filter(isDetached);
}

/** The node at a place, or else the nearest one that the place is in. */
export function nodeAround(api: Api, place: Place | undefined): ApiNode | undefined {
  let around = place;
  while (around && !api.nodeOf.has(around.value)) around = around.parent;
  return api.nodeOf.get(around?.value);
}

/** The starts and all that `next` leads to from them, each once, nearest first. Cycles are safe. */
export function closure<T>(
  starts: Iterable<T>,
  next: (item: T) => Iterable<T>,
  limit = Infinity,
): Set<T> {
  const reached = new Set(starts);
  for (const item of reached) {
    if (reached.size >= limit) break;
    for (const neighbour of next(item)) reached.add(neighbour);
  }
  return reached;
}
