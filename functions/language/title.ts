// The title that a schema would have, from its name.

import { CAPITALIZED } from '../data/titles.js';
import { fileNameOf } from '../model/file-path.js';
import type { ApiNode } from '../model/node.js';
import { isField, ownerOf } from '../model/roles.js';
import { withoutExtension } from '../syntax/path.js';
import { capitalize, LONGEST_JUDGED_NAME, spelledWords } from './words.js';

/** The name of a field, of a schema's file, or of the parameter that a schema is in. */
export function nearestNameOf(schema: ApiNode): string {
  const name = isField(schema)
    ? (schema.name ?? withoutExtension(fileNameOf(schema.place.file.source)))
    : (ownerOf(schema) ?? schema).name;
  return name !== undefined && name.length <= LONGEST_JUDGED_NAME ? name : '';
}

/** `Account ID` for `account_id`. `undefined` if the name has no word in it. */
export function titleFor(schema: ApiNode): string | undefined {
  const name = nearestNameOf(schema);
  const hasSmallLetters = /\p{Ll}/u.test(name);
  const words = spelledWords(name).map((word) => {
    const small = word.toLowerCase();
    if (CAPITALIZED.has(small)) return word.toUpperCase();
    if (small.endsWith('s') && CAPITALIZED.has(small.slice(0, -1)))
      return `${small.slice(0, -1).toUpperCase()}s`;
    return hasSmallLetters && /^\p{Lu}{2}/u.test(word) ? word : small;
  });
  return /\p{L}/u.test(name) ? capitalize(words.join(' ')) : undefined;
}
