// What would break if a component were deleted. Besides OpenAPI's own references, that is any `$ref`
// or pointer to it or into it, be it in an extension, an example or a setting, and any YAML alias.

import { mappedSchemasOf } from './discriminators.js';
import { slotsOf } from './grammar.js';
import { isList, isObject, isString, keysOf, ownValue, textOf } from './json.js';
import { perApi, remember } from './memo.js';
import type { Api, ApiNode } from './node.js';
import { placesIn, scalarsWithin, type Key, type Place } from './place.js';
import { reach, type NodeSet } from './reach.js';
import { placesAlong, referenceIn } from './reference.js';
import { isComponent } from './roles.js';
import { closest, nodeAround } from './tree.js';
import { nodesInUse, referencedFrom } from './usage.js';

const NAMES_A_PLACE = new Set<Key>(['$ref', '$dynamicRef', 'operationRef']);

function isContainer({ kind }: ApiNode): boolean {
  return kind === 'document' || kind === 'components';
}

/** The component that a node is written in. Outside of any, the outermost node around it. */
function unitOf(node: ApiNode): ApiNode {
  return closest(node, (around) => isComponent(around) || !around.parent) ?? node;
}

function isReferenceAt(key: Key, value: unknown): boolean {
  return isString(value) && (value.startsWith('#/') || NAMES_A_PLACE.has(key));
}

function referencesWithin(place: Place): Place[] {
  return scalarsWithin(place, isString).filter(({ key, value }) => isReferenceAt(key, value));
}

/** Examples are a large part of an API and seldom refer to anything, so this makes no places. */
function containsReference(key: Key, value: unknown): boolean {
  if (isList(value)) return value.some((item) => containsReference('', item));
  if (!isObject(value)) return isReferenceAt(key, value);
  return keysOf(value).some((inner) => containsReference(inner, value[inner]));
}

/** The references in a node's keywords and extensions, but not those of its children. */
function referencesIn(node: ApiNode): Place[] {
  const { api, place, data, keywords, target } = node;
  const slots = slotsOf(node);
  let references: Place[] = [];
  for (const key of keywords) {
    // Nearly every `$ref` names a whole component, which its node knows.
    if (key === '$ref' && target && isComponent(target)) continue;
    const value = place.elsewhere?.has(key) ? ownValue(place.value, key) : data[key];
    if (typeof value !== 'object' && !isReferenceAt(key, value)) continue;
    const shape = slots?.get(key)?.shape;
    // Beside its nodes, a map may have extensions, or a `$ref` that stands for it.
    const mayRefer = shape
      ? shape === 'extensible' || (!api.nodeOf.has(value) && referenceIn(value) !== undefined)
      : containsReference(key, value);
    if (!mayRefer) continue;
    const written = { file: place.file, parent: place, key, value };
    const parts = (shape ? placesIn(written) : [written]).filter(
      (part) => !api.nodeOf.has(part.value),
    );
    references = references.concat(parts.flatMap(referencesWithin));
  }
  return references;
}

/** The nearest node around a place, unless that is only the document or its components. */
function partAround(api: Api, place: Place): ApiNode | undefined {
  const around = nodeAround(api, place);
  return around && !isContainer(around) ? around : undefined;
}

const nodesByReference = perApi(() => new Map<string, readonly ApiNode[]>());

/** The nodes that a reference leads to or through, by way of any data that it leads to. */
function nodesNamedBy(api: Api, reference: Place): ApiNode[] {
  const named: ApiNode[] = [];
  const seen = new Set<unknown>();
  const pending = [reference];
  for (const written of pending) {
    for (const place of placesAlong(api.sources, written, textOf(written.value))) {
      const around = partAround(api, place);
      if (around) named.push(around);
      else if (!api.nodeOf.has(place.value) && seen.size < seen.add(place.value).size)
        // Nodes in the data, as in a file of schemas, count only once they are needed themselves.
        referencesWithin(place).forEach((inner) => partAround(api, inner) ?? pending.push(inner));
    }
  }
  return named;
}

function namedBy(node: ApiNode): ApiNode[] {
  const { api, target } = node;
  let named = target ? [target] : [];
  for (const written of referencesIn(node)) {
    const address = `${written.file.source} ${textOf(written.value)}`;
    named = named.concat(
      remember(nodesByReference(api), address, () => nodesNamedBy(api, written)),
    );
  }
  return named;
}

/** All that the API would miss if it were deleted. A component stays whole if a part of it is needed. */
const neededNodes = perApi((api): NodeSet => {
  const containers = api.nodes.filter(isContainer);
  const starts = containers.flatMap((container) => [
    ...namedBy(container),
    ...container.children.filter((child) =>
      isComponent(child) ? child.place.file.isAliased?.(child.place) : child.kind !== 'components',
    ),
  ]);
  return reach(api, starts, (node) => {
    const { parent } = node;
    const needed = namedBy(node);
    referencedFrom(node)?.forEach((other) => needed.push(other));
    if (parent && !isContainer(parent)) needed.push(parent);
    return needed;
  });
});

/** Whether an operation reaches a node, or anything else depends on it. */
export function isInUse(node: ApiNode): boolean {
  // Nearly all nodes are settled by the first, which reads no data.
  return nodesInUse(node.api).has(node) || neededNodes(node.api).has(node);
}

const referrersByUnit = perApi((api) => {
  const needed = neededNodes(api);
  const referrers = new Map<ApiNode, Set<ApiNode>>();
  for (const node of api.nodes.filter((candidate) => !needed.has(candidate))) {
    for (const named of [...namedBy(node), ...mappedSchemasOf(node)])
      remember(referrers, unitOf(named), () => new Set()).add(unitOf(node));
  }
  return referrers;
});

/** The other components that refer to one which is not needed. None of them is needed either. */
export function referrersOf(component: ApiNode): ApiNode[] {
  const referrers = referrersByUnit(component.api).get(component) ?? [];
  return [...referrers].filter((unit) => unit !== component && !isContainer(unit));
}

/** Whether a part that could not be read may refer to anything. */
export const hasUnreadReferences = perApi(
  (api: Api): boolean =>
    api.gaps.some((gap) => gap.kind !== 'dangling' || !gap.reference.startsWith('#')) ||
    api.nodes.some(({ place }) => place.file.isGarbled),
);
