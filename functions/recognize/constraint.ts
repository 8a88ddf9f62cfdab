import { typesIn } from '../model/inheritance.js';
import { isSet } from '../model/json.js';
import type { ApiNode } from '../model/node.js';
import { peersOf } from '../model/peers.js';
import { isArrayItems, isCondition, isMapValue, isMember, isProperty } from '../model/roles.js';
import { isReference } from '../model/tree.js';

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
  const definesType = isSet(data.type) && !restatesObject && typesIn(data.type).join() !== 'null';
  if (isReference(schema) || definesType) return false;
  return children.every((child) => {
    if (child.parent !== schema) return false;
    if (isProperty(child))
      return (peersOf(child).length > 0 || isCondition(child)) && onlyConstrains(child);
    return !(isMember(child) || isArrayItems(child) || isMapValue(child)) || onlyConstrains(child);
  });
}
