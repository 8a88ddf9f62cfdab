// Fixes that give something a new name, and change every mention of it or none.

import type { ApiNode } from '../../model/node.js';
import { below, type Place } from '../../model/place.js';
import type { Fix } from './edit.js';

/** For a property, a parameter or a named schema. */
export function renameFix(node: ApiNode, name: string): Fix {
  if (node.kind === 'parameter')
    return {
      level: 'unsafe',
      edits: [{ kind: 'set', place: below(node.place, 'name'), value: name }],
    };
  return renameKeyFix(node, name);
}

/** For the key of a component, such as a shared parameter. */
export function renameKeyFix(node: ApiNode, key: string): Fix {
  return { level: 'unsafe', edits: [{ kind: 'rename', place: node.place, key }] };
}

/** For a value of a schema's `enum` or `const`. */
export function renameValueFix(_schema: ApiNode, place: Place, value: string): Fix {
  return { level: 'unsafe', edits: [{ kind: 'set', place, value }] };
}
