import { atNode, type Findings } from '../../engine/contract/finding.js';
import { label } from '../../engine/contract/message.js';
import { isList, isSet, textOf } from '../../model/json.js';
import type { ApiNode } from '../../model/node.js';
import { pathRouteOf, pathRoutesOf } from '../../model/paths.js';

export function requireTagAmongMany(
  operation: ApiNode,
  { maxOperations }: { readonly maxOperations: number },
): Findings {
  const { tags } = operation.data;
  const isTagged = isList(tags) ? tags.some((tag) => textOf(tag).trim() !== '') : isSet(tags);
  const { length } = pathRoutesOf(operation.api);
  if (isTagged || length <= maxOperations || !pathRouteOf(operation)) return undefined;
  return atNode(
    operation,
    () => `Add a tag to ${label(operation)}: an API of ${length} operations is read in groups.`,
  );
}
