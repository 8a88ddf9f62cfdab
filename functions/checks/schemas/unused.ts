import { atEntry, type Findings } from '../../engine/contract/finding.js';
import { label, quote } from '../../engine/contract/message.js';
import type { ApiNode } from '../../model/node.js';
import { routesOf } from '../../model/routes.js';
import { hasKeywords, isDetached } from '../../model/tree.js';
import { nodesInUse } from '../../model/usage.js';

export function noUnused(node: ApiNode): Findings {
  const { api, target, place } = node;
  // A document without operations is a library for others to use, and so is a referenced file.
  if (
    routesOf(api).length === 0 ||
    isDetached(node) ||
    place.file !== api.sources.root ||
    !hasKeywords(node)
  )
    return undefined;

  const used = nodesInUse(api);
  const listsUsedFile = target !== undefined && isDetached(target) && used.has(target);
  if (used.has(node) || listsUsedFile) return undefined;
  const subject = node.kind === 'parameter' ? `parameter ${quote(node.key)}` : label(node);
  return atEntry(
    node,
    () => `Remove ${subject}, or $ref it where it belongs: no operation uses it.`,
  );
}
