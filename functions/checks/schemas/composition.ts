import { removeKeyword } from '../../engine/contract/advice.js';
import { atKeyword, type Advice, type Findings } from '../../engine/contract/finding.js';
import { label, quote } from '../../engine/contract/message.js';
import { basesOf, hasKeyword, keywordOf, typeOf, typesIn } from '../../model/inheritance.js';
import { isSet, isString } from '../../model/json.js';
import type { ApiNode } from '../../model/node.js';
import { branchesOf } from '../../model/properties.js';
import { isMember } from '../../model/roles.js';
import { isReference } from '../../model/tree.js';
import { isOnlyInPatchBodies } from '../../model/usage.js';
import { onlyConstrains } from '../../recognize/constraint.js';

const REASON = 'the type is stated once';

/** Whether every value of a part has one of these types, whatever is said beside the part. */
function keepsTo(types: readonly string[], part: ApiNode): boolean {
  if (keywordOf(part, 'nullable') === true || keywordOf(part, 'x-nullable') === true) return false;
  const own = typesIn(keywordOf(part, 'type'));
  const fits = (type: string): boolean => types.includes(type) || types.includes(widened(type));
  return own.length > 0 && own.every(fits);
}

function widened(type: string): string {
  return type === 'integer' ? 'number' : type;
}

/** `parts` is what the message calls the `$ref` target or the members. */
function adviceOnType(schema: ApiNode, parts: string): Advice | string {
  const [types, name] = [typesIn(schema.data.type), label(schema)];
  const [bases, branches] = [basesOf(schema), branchesOf(schema)];
  const partTypes = [...bases, ...branches].map(
    (part) => typeOf(part) ?? (hasKeyword(part, 'properties') ? 'object' : undefined),
  );
  const other = partTypes.find((type) => type && !types.map(widened).includes(widened(type)));
  const keyword = ['$ref', 'allOf', 'anyOf', 'oneOf'].find((key) => key in schema.data);
  if (other && isSet(schema.data.items))
    return `Remove ${quote(keyword)} from ${name} if it is an array, or else "type" and "items".`;
  if (other && types.includes('array'))
    return `Move ${quote(keyword)} of ${name} into "items" if it is an array, or else remove "type".`;
  if (other)
    return `Remove "type" from ${name}, or else ${quote(keyword)}: that has the type ${other}.`;
  // OpenAPI 3.0 allows `nullable` only beside a type.
  if (schema.data.nullable === true)
    return isOnlyInPatchBodies(schema)
      ? `Move "type" and "nullable" from ${name} to ${parts}: ${REASON}.`
      : `Remove "type" from ${name}, and "nullable", which needs it: ${REASON}.`;
  const keeps = (part: ApiNode): boolean => keepsTo(types, part);
  return bases.some(keeps) || (branches.length > 0 && branches.every(keeps))
    ? removeKeyword(schema, 'type', 'safe', `it repeats the type of ${parts}`)
    : `Move "type" from ${name} to ${parts}, or remove it: ${REASON}.`;
}

export function noTypeBesideReference(schema: ApiNode): Findings {
  const { data, target } = schema;
  if (!isSet(data.type) || !isString(data.$ref)) return undefined;
  return atKeyword(schema, 'type', () =>
    target &&
    !['type', 'anyOf', 'oneOf'].some((keyword) => hasKeyword(target, keyword)) &&
    (data.type === 'object' || !hasKeyword(target, 'properties'))
      ? `Move "type" from ${label(schema)} to ${label(target)}: the target of a $ref gives the type.`
      : adviceOnType(schema, 'its $ref target'),
  );
}

export function noTypeBesideComposition(schema: ApiNode): Findings {
  if (!isSet(schema.data.type) || isReference(schema)) return undefined;
  return schema.children.some((child) => isMember(child) && !onlyConstrains(child))
    ? atKeyword(schema, 'type', () => adviceOnType(schema, 'its members'))
    : undefined;
}
