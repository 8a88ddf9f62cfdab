import { withLazyFix } from '../../engine/contract/advice.js';
import type { Fix } from '../../engine/contract/edit.js';
import { atEntry, type Advice, type Findings } from '../../engine/contract/finding.js';
import { label, quote, series } from '../../engine/contract/message.js';
import { cycleOf, hasUnreadReferences, isInUse, referrersOf } from '../../model/dependencies.js';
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

/** A component goes once nothing refers to it. Those that only refer to each other go together. */
function removalOf(node: ApiNode): Fix {
  const group = cycleOf(node);
  return group?.every(({ place }) => place.file === node.place.file)
    ? { level: 'unsafe', edits: group.map(({ place }) => ({ kind: 'remove', place })) }
    : { level: 'unsafe', skipped: 'another unused component refers to it' };
}

function adviceFor(node: ApiNode): Advice {
  const referrers = referrersOf(node).map(labelOfComponent).sort();
  const others = referrers.length === 0 ? '' : ` with the unused ${series(referrers, 'and', 2)}`;
  return withLazyFix(
    `Remove ${labelOfComponent(node)}${others}, or $ref it where it belongs: no operation uses it.`,
    () => removalOf(node),
  );
}

export function noUnused(node: ApiNode): Findings {
  if (!hasKeywords(node) || isForOthersToUse(node) || mayBeInUse(node)) return undefined;
  return atEntry(node, () => adviceFor(node));
}
