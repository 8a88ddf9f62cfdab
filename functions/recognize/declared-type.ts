import { basesOf, hasKeyword, typesIn } from '../model/inheritance.js';
import type { ApiNode } from '../model/node.js';
import { isCondition } from '../model/roles.js';

/**
 * Whether this is the schema that gives a value a type, and so the one to add its constraints to.
 * A schema that repeats the type of its base leaves that to the base.
 */
export function introducesType(schema: ApiNode, type: string): boolean {
  const own = schema.data.type;
  if (own !== type && !(Array.isArray(own) && typesIn(own).includes(type))) return false;
  const repeatsBase = schema.inherits && basesOf(schema).some((base) => hasKeyword(base, 'type'));
  return !repeatsBase && !isCondition(schema);
}
