// What a description says about the value that it describes.

import { SELF_REFERENCE } from '../data/statements.js';

const SENTENCE_END = /[.!](?:\s+|$)|\n\s*\n/;
/** An item of a list is mostly about one of the values. */
const LIST_ITEM = /^[ \t]*[-*+] .*/gm;
const MARKUP = /<\/?\w+>|[*_`]/g;

/**
 * Whether a sentence makes a claim about the described value itself, and not about some other
 * subject. The claim is matched from the start of the lower-case predicate.
 */
export function statesOfItself(description: string, claim: RegExp): boolean {
  return description
    .toLowerCase()
    .replace(LIST_ITEM, '')
    .replace(MARKUP, '')
    .split(SENTENCE_END)
    .some((sentence) =>
      claim.test(
        sentence
          .replace(SELF_REFERENCE, '')
          .replace(/\n[^]*/, '')
          .trimEnd(),
      ),
    );
}
