import { atEntry, atKeyword, type Findings } from '../../engine/contract/finding.js';
import { label } from '../../engine/contract/message.js';
import { hasKeyword } from '../../model/inheritance.js';
import { isSet } from '../../model/json.js';
import type { ApiNode } from '../../model/node.js';
import { isMember } from '../../model/roles.js';
import { hasKeywords, isReference } from '../../model/tree.js';
import { onlyConstrains } from '../../recognize/constraint.js';

export function memberIsReference(member: ApiNode): Findings {
  if (!hasKeywords(member) || isReference(member) || onlyConstrains(member)) return undefined;
  return atEntry(
    member,
    () => `Move ${label(member)} to a named schema and $ref it: a composition lists only $refs.`,
  );
}

export function noTypeBesideReference(schema: ApiNode): Findings {
  if (!isSet(schema.data.type) || typeof schema.data.$ref !== 'string') return undefined;
  const { target } = schema;
  if (target && !['type', 'anyOf', 'oneOf'].some((keyword) => hasKeyword(target, keyword))) {
    return atKeyword(
      schema,
      'type',
      () =>
        `Move "type" from ${label(schema)} to ${label(target)}: the target of a $ref gives the type.`,
    );
  }
  return atKeyword(
    schema,
    'type',
    () => `Remove "type" from ${label(schema)}: the target of its $ref gives the type.`,
  );
}

export function noTypeBesideComposition(schema: ApiNode): Findings {
  if (!isSet(schema.data.type) || isReference(schema)) return undefined;
  const defining = schema.children.find((child) => isMember(child) && !onlyConstrains(child));
  return (
    defining &&
    atKeyword(
      schema,
      'type',
      () => `Remove "type" from ${label(schema)}: the members of its composition give the type.`,
    )
  );
}
