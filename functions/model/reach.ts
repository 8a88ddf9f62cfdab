import type { Api, ApiNode } from './node.js';

/** A set of nodes that costs a byte for each, for what is asked of every node by many rules. */
export interface NodeSet {
  readonly has: (node: ApiNode) => boolean;
}

/** These nodes, all that is written inside them, and all that `jump` leads to from any of those. */
export function reach(
  api: Api,
  starts: readonly ApiNode[],
  jump?: (node: ApiNode) => readonly ApiNode[] | undefined,
): NodeSet {
  const flags = new Uint8Array(api.nodes.length);
  const stack = [...starts];
  const push = (node: ApiNode): number => stack.push(node);
  for (let node = stack.pop(); node; node = stack.pop()) {
    if (flags[node.index]) continue;
    flags[node.index] = 1;
    node.children.forEach(push);
    jump?.(node)?.forEach(push);
  }
  return { has: ({ index }) => flags[index] === 1 };
}
