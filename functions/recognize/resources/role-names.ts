// The role that the name of a schema claims.

import { CONTEXT, ROLES } from '../../data/resources.js';
import { lastOf, splitWords } from '../../language/words.js';
import { perNode } from '../../model/memo.js';
import type { ApiNode } from '../../model/node.js';
import { schemaNameOf } from './definitions.js';

export type Role = (typeof ROLES)[number];

interface RoleName {
  readonly role: Role;
  /** The words before the role. */
  readonly resourceName: string;
  /** Nothing but a context follows the role, unlike in `BoatPatchLevel`. */
  readonly isWhole: boolean;
}

export function parseRoleName(name: string): RoleName | undefined {
  const words = splitWords(name);
  return words
    .flatMap((word, index) => {
      const role = ROLES.find((candidate) => candidate.toLowerCase() === word);
      if (!role || index === 0) return [];
      const isWhole = index === words.length - 1 || lastOf(words) === CONTEXT;
      return { role, resourceName: words.slice(0, index).join(' '), isWhole };
    })
    .pop();
}

export const roleNameOf = perNode((schema: ApiNode) => parseRoleName(schemaNameOf(schema)));

export function isNamedAs(role: Role, schema: ApiNode): boolean {
  return roleNameOf(schema)?.role === role;
}
