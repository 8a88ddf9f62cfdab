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

/** Deeper than this, branches may lead back to where they began. */
const MAX_BRANCH_DEPTH = 3;
const REASON = 'the type is stated once';

/** Whether every value of a part has one of these types, whatever is said beside the part. */
function keepsTo(types: readonly string[], part: ApiNode, depth: number): boolean {
  if (keywordOf(part, 'nullable') === true || keywordOf(part, 'x-nullable') === true) return false;
  const own = typesIn(keywordOf(part, 'type'));
  if (own.length === 0) return depth < MAX_BRANCH_DEPTH && branchesKeepTo(types, part, depth + 1);
  return own.every(
    (type) => types.includes(type) || (type === 'integer' && types.includes('number')),
  );
}

function branchesKeepTo(types: readonly string[], schema: ApiNode, depth: number): boolean {
  const branches = branchesOf(schema);
  return branches.length > 0 && branches.every((branch) => keepsTo(types, branch, depth));
}

function contradicts(types: readonly string[], type: string | undefined): boolean {
  const widened = (name: string): string => name.replace('integer', 'number');
  return type !== undefined && !types.map(widened).includes(widened(type));
}

/** `parts` is what the message calls the `$ref` target or the members. */
function adviceOnType(schema: ApiNode, parts: string): Advice | string {
  const [types, name] = [typesIn(schema.data.type), label(schema)];
  const partTypes = [...basesOf(schema), ...branchesOf(schema)].map(
    (part) => typeOf(part) ?? (hasKeyword(part, 'properties') ? 'object' : undefined),
  );
  const other = partTypes.find((type) => contradicts(types, type));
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
  return basesOf(schema).some((base) => keepsTo(types, base, 0)) || branchesKeepTo(types, schema, 0)
    ? removeKeyword(schema, 'type', 'safe', `it repeats the type of ${parts}`)
    : `Move "type" from ${name} to ${parts}, or remove it: ${REASON}.`;
}

function canTakeType(target: ApiNode, type: unknown): boolean {
  if (['type', 'anyOf', 'oneOf'].some((keyword) => hasKeyword(target, keyword))) return false;
  return type === 'object' || !hasKeyword(target, 'properties');
}

function adviceBesideReference(schema: ApiNode): Advice | string {
  const { data, target } = schema;
  if (!target || !canTakeType(target, data.type)) return adviceOnType(schema, 'its $ref target');
  const destination = label(target) === label(schema) ? 'its $ref target' : label(target);
  return `Move "type" from ${label(schema)} to ${destination}: the target of a $ref gives the type.`;
}

export function noTypeBesideReference(schema: ApiNode): Findings {
  const { data } = schema;
  if (!isSet(data.type) || !isString(data.$ref)) return undefined;
  return atKeyword(schema, 'type', () => adviceBesideReference(schema));
}

export function noTypeBesideComposition(schema: ApiNode): Findings {
  if (!isSet(schema.data.type) || isReference(schema)) return undefined;
  return schema.children.some((child) => isMember(child) && !onlyConstrains(child))
    ? atKeyword(schema, 'type', () => adviceOnType(schema, 'its members'))
    : undefined;
}
