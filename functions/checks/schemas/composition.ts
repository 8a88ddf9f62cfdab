import { removeKeyword } from '../../engine/contract/advice.js';
import { atKeyword, type Advice, type Findings } from '../../engine/contract/finding.js';
import { label } from '../../engine/contract/message.js';
import { basesOf, hasKeyword, keywordOf, typesIn } from '../../model/inheritance.js';
import { isSet, isString } from '../../model/json.js';
import type { ApiNode } from '../../model/node.js';
import { branchesOf } from '../../model/properties.js';
import { isMember } from '../../model/roles.js';
import { isReference } from '../../model/tree.js';
import { onlyConstrains } from '../../recognize/constraint.js';

/** Deeper than this, branches may lead back to where they began. */
const MAX_BRANCH_DEPTH = 3;

function isNullable(schema: ApiNode): boolean {
  return keywordOf(schema, 'nullable') === true || keywordOf(schema, 'x-nullable') === true;
}

/** Whether every value of a part has one of these types, whatever is said beside the part. */
function keepsTo(types: readonly string[], part: ApiNode, depth: number): boolean {
  if (isNullable(part)) return false;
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

/** `parts` is what the message calls the `$ref` target or the members. */
function adviceOnType(schema: ApiNode, parts: string): Advice | string {
  const types = typesIn(schema.data.type);
  const isRepeated =
    basesOf(schema).some((base) => keepsTo(types, base, 0)) || branchesKeepTo(types, schema, 0);
  // OpenAPI 3.0 allows `nullable` only beside a type.
  if (schema.data.nullable === true)
    return `Move "nullable" from ${label(schema)} to ${parts} or drop it, then remove "type": the type is stated once.`;
  if (isRepeated) return removeKeyword(schema, 'type', 'safe', `it repeats the type of ${parts}`);
  return `Move "type" from ${label(schema)} to ${parts}, or remove it: the type is stated once.`;
}

export function noTypeBesideReference(schema: ApiNode): Findings {
  const { data, target } = schema;
  if (!isSet(data.type) || !isString(data.$ref)) return undefined;
  return atKeyword(schema, 'type', () =>
    target && !['type', 'anyOf', 'oneOf'].some((keyword) => hasKeyword(target, keyword))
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
