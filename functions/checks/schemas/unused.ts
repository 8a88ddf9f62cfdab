import { atEntry, type Advice, type Findings } from '../../engine/contract/finding.js';
import { label, quote, series } from '../../engine/contract/message.js';
import { hasUnreadReferences, isInUse, referrersOf } from '../../model/dependencies.js';
import type { ApiNode } from '../../model/node.js';
import { documentOf, routesOf } from '../../model/routes.js';
import { hasKeywords, isDetached } from '../../model/tree.js';

/** A document without operations is a library for others to use, and so is a referenced file. */
function isForOthersToUse(node: ApiNode): boolean {
  const { api, place } = node;
  return (
    routesOf(api).length === 0 || isDetached(node) || place.file !== documentOf(api)?.place.file
  );
}

/** An entry that only names a file is in use if that file is. */
function mayBeInUse(node: ApiNode): boolean {
  const { api, target } = node;
  return (
    isInUse(node) ||
    (target !== undefined && isDetached(target) && isInUse(target)) ||
    hasUnreadReferences(api)
  );
}

function labelOfComponent(node: ApiNode): string {
  return node.kind === 'parameter' ? `parameter ${quote(node.key)}` : label(node);
}

function adviceFor(node: ApiNode): Advice {
  const referrers = referrersOf(node).map(labelOfComponent).sort();
  const others = referrers.length === 0 ? '' : `, only the unused ${series(referrers, 'and', 2)}`;
  return {
    message: `Remove ${labelOfComponent(node)}, or $ref it where it belongs: no operation uses it${others}.`,
    fix: { level: 'unsafe', edits: [{ kind: 'remove', place: node.place }] },
  };
}

export function noUnused(node: ApiNode): Findings {
  if (!hasKeywords(node) || isForOthersToUse(node) || mayBeInUse(node)) return undefined;
  return atEntry(node, () => adviceFor(node));
}
