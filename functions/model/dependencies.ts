// What would break if a component were deleted. Besides OpenAPI's own references, that is any `$ref`
// or pointer to it or into it, be it in an extension, an example or a setting, and any YAML alias.

import { slotsOf } from './grammar.js';
import { isString, textOf } from './json.js';
import { perApi, perNode, remember } from './memo.js';
import type { Api, ApiNode } from './node.js';
import { placesIn, placesWithin, type Place } from './place.js';
import { reach, type NodeSet } from './reach.js';
import { placesAlong } from './reference.js';
import { isComponent } from './roles.js';
import { closest, nodeAround } from './tree.js';
import { mappedSchemasOf, nodesInUse, referencedFrom } from './usage.js';

const NAMES_A_PLACE = /^(?:\$ref|\$dynamicRef|operationRef)$/;

function isContainer({ kind }: ApiNode): boolean {
  return kind === 'document' || kind === 'components';
}

/** The component that a node is written in. Outside of any, the outermost node around it. */
function unitOf(node: ApiNode): ApiNode {
  return closest(node, (around) => isComponent(around) || !around.parent) ?? node;
}

/** The values in a node that are no nodes: its data and extensions, and any `$ref` for a map. */
function dataIn(node: ApiNode): Place[] {
  const { api, place } = node;
  if (node.kind === 'callback')
    return placesIn(place).filter(({ value }) => !api.nodeOf.has(value));
  const slots = slotsOf(node);
  return placesIn(place).flatMap((member) => {
    if (api.nodeOf.has(member.value)) return [];
    if (!slots?.has(String(member.key))) return member;
    return placesIn(member).filter(({ value }) => !api.nodeOf.has(value));
  });
}

function isReferenceAt({ key, value }: Place): boolean {
  return isString(value) && (value.startsWith('#/') || NAMES_A_PLACE.test(String(key)));
}

/** The nodes that the references written in a node lead to or through, by way of any data. */
const namedBy = perNode((node): readonly ApiNode[] => {
  const { api } = node;
  const named: ApiNode[] = [];
  const seen = new Set<unknown>();
  const pending = dataIn(node);
  for (const data of pending) {
    for (const written of placesWithin(data).filter(isReferenceAt)) {
      for (const place of placesAlong(api.sources, written, textOf(written.value))) {
        const around = nodeAround(api, place);
        if (around) named.push(around);
        const isData = !api.nodeOf.has(place.value) && !seen.has(place.value);
        if (isData && (!around || isContainer(around))) pending.push(place);
        seen.add(place.value);
      }
    }
  }
  return named.filter((around) => !isContainer(around));
});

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
    const around = parent && !isComponent(node) && parent.kind !== 'document' ? [parent] : [];
    return around.concat(namedBy(node), referencedFrom(node) ?? []);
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
    api.gaps.some(
      (gap) =>
        gap.kind === 'no-address' || (gap.kind === 'dangling' && !gap.reference.startsWith('#')),
    ) || api.nodes.some(({ place }) => place.file.isGarbled),
);
