import { tooDeepSchemas } from '../../model/depth.js';
import type { Api, ApiNode } from '../../model/node.js';
import { placesIn, type Key, type Place } from '../../model/place.js';
import { reach, type NodeSet } from '../../model/reach.js';
import { chainFrom, placeOfResolvedPath } from '../../model/reference.js';
import { broughtInBy } from '../../model/tree.js';

/** The node at a place, or those in the map or list there. A keyword stands for its object. */
function nodesAt(api: Api, place: Place): ApiNode[] {
  const isKeyword = typeof place.value !== 'object' || place.value === null;
  const node = api.nodeOf.get(isKeyword ? place.parent?.value : place.value);
  return node ? [node] : placesIn(place).flatMap(({ value }) => api.nodeOf.get(value) ?? []);
}

/**
 * The nodes below the roots that a rule's `given` matched: what is written inside them, and what
 * they bring in from other files.
 */
export function scopeOf(api: Api, paths: readonly (readonly Key[])[]): NodeSet {
  const roots = paths
    .flatMap((path) => placeOfResolvedPath(api.sources, path) ?? [])
    .flatMap((place) => chainFrom(api.sources, place))
    .flatMap((place) => nodesAt(api, place));
  const isWhole = roots.some(({ kind }) => kind === 'document');
  const scope = isWhole ? { has: () => true } : reach(api, roots, broughtInBy);
  if (tooDeepSchemas(api).size === 0) return scope;
  const tooDeep = reach(api, [...tooDeepSchemas(api)]);
  return { has: (node) => scope.has(node) && !tooDeep.has(node) };
}
