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
  const stack: ApiNode[] = [];
  const enter = (node: ApiNode): void => {
    if (flags[node.index]) return;
    flags[node.index] = 1;
    stack.push(node);
  };
  starts.forEach(enter);
  for (let node = stack.pop(); node; node = stack.pop()) {
    node.children.forEach(enter);
    jump?.(node)?.forEach(enter);
  }
  return { has: ({ index }) => flags[index] === 1 };
}
