import { tooDeepSchemas } from '../model/depth.js';
import type { Api, ApiNode } from '../model/node.js';
import type { Key, Place } from '../model/place.js';
import { chainFrom, placeOfResolvedPath } from '../model/reference.js';
import { closure, isDetached } from '../model/tree.js';

function selectedValues(api: Api, paths: readonly (readonly Key[])[]): Set<unknown> {
  const places = paths.flatMap((path) => placeOfResolvedPath(api.sources, path) ?? []);
  return new Set(
    places
      .flatMap((place) => chainFrom(api.sources, place))
      // To select a keyword, such as `$.info.title`, is to select the object that has it.
      .map(({ value, parent }) => (typeof value === 'object' ? value : parent?.value)),
  );
}

/** Whether a node itself is selected, or the map or list that holds it. */
function isSelected({ place, parent }: ApiNode, selected: ReadonlySet<unknown>): boolean {
  const isAbove = (step: Place | undefined): step is Place =>
    step !== undefined && step !== parent?.place;
  for (let step: Place | undefined = place; isAbove(step); step = step.parent) {
    if (step.value !== null && selected.has(step.value)) return true;
  }
  return false;
}

/**
 * The nodes below the roots that a rule's `given` matched: what is written inside them, and what
 * they bring in from other files.
 */
export function scopeOf(api: Api, paths: readonly (readonly Key[])[]): ReadonlySet<ApiNode> {
  const selected = selectedValues(api, paths);
  const tooDeep = tooDeepSchemas(api);
  const scope = closure(
    api.nodes.filter((node) => isSelected(node, selected)),
    (node) => {
      if (tooDeep.has(node)) return [];
      return node.target && isDetached(node.target)
        ? [...node.children, node.target]
        : node.children;
    },
  );
  for (const node of closure(tooDeep, ({ children }) => children)) scope.delete(node);
  return scope;
}
