import { atNode, type Findings } from '../../engine/contract/finding.js';
import { label } from '../../engine/contract/message.js';
import { isSet } from '../../model/json.js';
import type { ApiNode } from '../../model/node.js';
import { lacks } from '../../model/peers.js';
import { isCondition } from '../../model/roles.js';

function statesType({ data }: ApiNode): boolean {
  return isSet(data.type ?? data.$ref ?? data.allOf ?? data.anyOf ?? data.oneOf);
}

function likelyTypeOf({ data }: ApiNode): string | undefined {
  if (isSet(data.properties ?? data.additionalProperties)) return 'object';
  if (isSet(data.items)) return 'array';
  return isSet(data.pattern ?? data.maxLength ?? data.minLength) ? 'string' : undefined;
}

export function hasType(node: ApiNode): Findings {
  if (node.kind === 'parameter') {
    const hasSchema =
      node.children.some(({ kind }) => kind === 'schema') ||
      isSet(node.data.schema ?? node.data.content);
    return hasSchema
      ? undefined
      : atNode(
          node,
          () => `Add a schema with a type to ${label(node)}: clients cannot tell what it holds.`,
        );
  }

  if (!lacks(node, statesType) || isCondition(node)) return undefined;
  const type = likelyTypeOf(node);
  return atNode(
    node,
    () =>
      `Add ${type ? `"type: ${type}"` : 'a type'} to ${label(node)}: clients need to know what kind of value it is.`,
  );
}
