import { atNode, type Findings } from '../check.js';
import { label, series } from '../message.js';
import { basesOf, formatOf, hasKeyword, typesIn } from '../model/inheritance.js';
import { isSet } from '../model/json.js';
import type { ApiNode } from '../model/node.js';
import { lacks } from '../model/peers.js';
import { isCondition } from '../model/roles.js';

function statesType({ data }: ApiNode): boolean {
  return isSet(data.type ?? data.$ref ?? data.allOf ?? data.anyOf ?? data.oneOf);
}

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
          `Add a schema with a type to ${label(node)}: clients cannot tell what it holds.`,
        );
  }

  if (!lacks(node, statesType) || isCondition(node)) return undefined;
  const type = likelyTypeOf(node);
  return atNode(
    node,
    `Add ${type ? `"type: ${type}"` : 'a type'} to ${label(node)}: clients need to know what kind of value it is.`,
  );
}

/** The formats to suggest, for each type. */
export type NumberFormats = Readonly<Record<'number' | 'integer', readonly string[]>>;

export function numberHasFormat(schema: ApiNode, suggested: NumberFormats): Findings {
  const formats = introducesType(schema, 'number')
    ? suggested.number
    : introducesType(schema, 'integer') && suggested.integer;
  if (!formats || !lacks(schema, (candidate) => formatOf(candidate) !== '')) return undefined;
  return atNode(
    schema,
    `Add a format to ${label(schema)}, such as ${series(formats, 'or')}: clients need to know the size of a number.`,
  );
}
