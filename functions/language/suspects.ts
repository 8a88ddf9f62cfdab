// Finds words in two steps, so that the nodes of a name with no suspect are never looked at.

import type { Api, ApiNode } from '../model/node.js';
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
  const find: FindWords<Options> = (name, node, options) =>
    suspectsOf(name, node, options).flatMap((suspect) => {
      const replacement = judge(node, suspect, options);
      return replacement === undefined ? [] : { ...suspect, replacement };
    });
  return Object.assign(find, {
    suspects: (name: string, api: Api, options: Options) =>
      suspectsOf(name, { api }, options).length > 0,
  });
}
