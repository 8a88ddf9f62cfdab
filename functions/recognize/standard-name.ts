// Whether a name comes from an outside standard, so that its words are not the author's choice.

import { SERVER_METADATA, STANDARD_NAMES, STANDARDS } from '../data/standards.js';
import { perName, phraseKey, wordsOf } from '../language/words.js';
import { perNode, perObject } from '../model/memo.js';
import type { ApiNode } from '../model/node.js';
import { holderInPlace } from '../model/peers.js';
import { ownPropertiesOf, propertiesOf } from '../model/properties.js';
import { isProperty } from '../model/roles.js';
import { groupBy } from '../model/tree.js';

/** A URI, a media type, or a keyword such as JSON Schema's `$ref`, JSON-LD's `@id` or OData's `@odata.count`. */
const URI_OR_KEYWORD = /^(?:[$@][a-z]|urn:|https?:\/\/|(?:application|text)\/[a-z])|@odata\./;

export function isUriOrKeyword(name: string): boolean {
  return URI_OR_KEYWORD.test(name);
}

/** The standards that use a name, by its key. */
const standardsByKey = perObject((standards: typeof STANDARDS) =>
  groupBy(
    Object.values(standards).flatMap(({ marks, members }) => {
      const keys = marks.map(phraseKey);
      return [...keys, ...members.map(phraseKey)].map((key) => ({ key, marks: keys }));
    }),
    ({ key }) => key,
  ),
);

/** True if the name alone tells, or else the standards that its siblings may point to. */
const standardsWith = perName(
  (words, standards: typeof STANDARDS, name) =>
    isUriOrKeyword(name) ||
    SERVER_METADATA.test(name) ||
    STANDARD_NAMES.has(name.toLowerCase()) ||
    (standardsByKey(standards).get(words.join('')) ?? false),
);

function keyOf(node: ApiNode): string {
  return wordsOf(node).join('');
}

const keysIn = perNode((object) => {
  const whole = propertiesOf(holderInPlace(object) ?? object);
  return new Set([...ownPropertiesOf(object).values(), ...whole.values()].map(keyOf));
});

export function isNamedByStandard(node: ApiNode): boolean {
  const found = standardsWith(node.name ?? '', node, STANDARDS);
  if (typeof found === 'boolean') return found;
  const keys = node.parent && isProperty(node) ? keysIn(node.parent) : new Set([keyOf(node)]);
  return found.some(({ marks }) => marks.some((mark) => keys.has(mark)));
}

/** `[attribute]` and `{locale}` stand for a key that the client chooses. */
export function isPlaceholderKey(name: string): boolean {
  return /^[[{<].*[\]}>]$/.test(name);
}
