// Whether a name comes from an outside standard, so that its words are not the author's choice.

import { STANDARD_NAMES, STANDARDS } from '../data/standards.js';
import { indexOfList, perName, wordsOf } from '../language/words.js';
import { perNode } from '../model/memo.js';
import type { ApiNode } from '../model/node.js';
import { ownPropertiesOf } from '../model/properties.js';
import { isProperty, nameOf } from '../model/roles.js';

/** A URI, a media type, or a keyword such as JSON Schema's `$ref`, JSON-LD's `@id` or OData's `@odata.count`. */
const URI_OR_KEYWORD = /^(?:[$@][a-z]|urn:|https?:\/\/|(?:application|text)\/[a-z])|@odata\./;

export function isUriOrKeyword(name: string): boolean {
  return URI_OR_KEYWORD.test(name);
}

const standardsWith = perName((words, standards: typeof STANDARDS) => {
  const key = words.join('');
  return Object.values(standards).filter(
    ({ marks, members }) => indexOfList(marks).has(key) || indexOfList(members).has(key),
  );
});

function keyOf(node: ApiNode): string {
  return wordsOf(node).join('');
}

const keysIn = perNode((object) => [...ownPropertiesOf(object).values()].map(keyOf));

export function isNamedByStandard(node: ApiNode): boolean {
  const name = nameOf(node) ?? '';
  if (isUriOrKeyword(name) || STANDARD_NAMES.has(name.toLowerCase())) return true;
  return standardsWith(name, node, STANDARDS).some(({ marks }) => {
    const keys = node.parent && isProperty(node) ? keysIn(node.parent) : [keyOf(node)];
    return keys.some((key) => indexOfList(marks).has(key));
  });
}
