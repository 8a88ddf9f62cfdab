import { atEntry, atKeyword, type Findings } from '../check.js';
import { label } from '../message.js';
import { hasKeyword, typesIn } from '../model/inheritance.js';
import { isSet } from '../model/json.js';
import type { ApiNode } from '../model/node.js';
import { peersOf } from '../model/peers.js';
import { isArrayItems, isCondition, isMapValue, isMember, isProperty } from '../model/roles.js';
import { hasKeywords, isReference } from '../model/tree.js';

function isNullType({ data }: ApiNode): boolean {
  const types = typesIn(data.type);
  return types.length === 1 && types[0] === 'null';
}

/** Whether a schema only narrows or annotates a value that something else defines. */
export function onlyConstrains(schema: ApiNode): boolean {
  const { data, children } = schema;
  const isBesideReference =
    schema.slot === 'allOf' &&
    schema.parent?.children.some((member) => isMember(member) && isReference(member));
  const restatesObject =
    data.type === 'object' &&
    !isSet(data.properties) &&
    (isSet(data.required) || isBesideReference === true);
  if (isReference(schema) || (isSet(data.type) && !restatesObject && !isNullType(schema)))
    return false;
  return children.every((child) => {
    if (child.parent !== schema) return false;
    if (isProperty(child))
      return (peersOf(child).length > 0 || isCondition(child)) && onlyConstrains(child);
    return isMember(child) || isArrayItems(child) || isMapValue(child)
      ? onlyConstrains(child)
      : true;
  });
}

export function memberIsReference(member: ApiNode): Findings {
  if (!hasKeywords(member) || isReference(member) || onlyConstrains(member)) return undefined;
  return atEntry(
    member,
    `Move ${label(member)} to a named schema and $ref it: a composition lists only $refs.`,
  );
}

export function noTypeBesideReference(schema: ApiNode): Findings {
  if (!isSet(schema.data.type) || typeof schema.data.$ref !== 'string') return undefined;
  const { target } = schema;
  if (target && !['type', 'anyOf', 'oneOf'].some((keyword) => hasKeyword(target, keyword))) {
    return atKeyword(
      schema,
      'type',
      `Move "type" from ${label(schema)} to ${label(target)}: the target of a $ref gives the type.`,
    );
  }
  return atKeyword(
    schema,
    'type',
    `Remove "type" from ${label(schema)}: the target of its $ref gives the type.`,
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
      `Remove "type" from ${label(schema)}: the members of its composition give the type.`,
    )
  );
}
