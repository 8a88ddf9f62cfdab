// Finds words in two steps, so that the many names with no suspect cost one look-up.

import type { ApiNode } from '../model/node.js';
import type { FindWords } from './rename.js';
import { perName, type Match } from './words.js';

/**
 * `suspectsIn` reads the name alone, once. `judge` reads the node, and gives what to write for a
 * suspect: nothing if it is no fault, and an empty text if only the author knows.
 */
export function wordFinder<Options>(
  suspectsIn: (words: readonly string[], options: Options, name: string) => readonly Match[],
  judge: (node: ApiNode, suspect: Match, options: Options) => string | undefined,
): FindWords<Options> {
  const suspectsOf = perName(suspectsIn);
  return (name, node, options) => {
    const suspects = suspectsOf(name, node, options);
    if (suspects.length === 0) return suspects;
    return suspects.flatMap((suspect) => {
      const replacement = judge(node, suspect, options);
      return replacement === undefined ? [] : { ...suspect, replacement };
    });
  };
}
