// For checks that ask the same of one value and of each item in a list of them.

import { label } from '../engine/contract/message.js';
import { formatOf, isFullyKnown, subschemaOf, typeOf, withoutNull } from '../model/inheritance.js';
import { isString } from '../model/json.js';
import type { ApiNode } from '../model/node.js';
import { lacks } from '../model/peers.js';
import { lineageOf } from '../model/properties.js';
import { isCondition, schemaOf } from '../model/roles.js';
import { samplesOf } from '../model/samples.js';
import { defersToNamedSchema, valueSchemaOf } from './evidence.js';

/** The schema of a field's or parameter's value, or of its items if it is an array. */
export function elementSchemaOf(node: ApiNode): ApiNode | undefined {
  const schema = isCondition(node) ? undefined : valueSchemaOf(node);
  if (!schema || typeOf(schema) !== 'array') return schema;
  const items = subschemaOf(schema, 'items');
  return items && isFullyKnown(items) ? withoutNull(items) : undefined;
}

export function isArray(node: ApiNode): boolean {
  const schema = valueSchemaOf(node);
  return schema !== undefined && typeOf(schema) === 'array';
}

export function labelOfElement(node: ApiNode): string {
  return isArray(node) ? `the items of ${label(node)}` : label(node);
}

/** Whether the value or its items come from a named schema that is reported in its own right. */
export function isDefinedElsewhere(
  node: ApiNode,
  element: ApiNode,
  isPicked: (named: ApiNode) => boolean,
): boolean {
  return [element, valueSchemaOf(node) ?? element].some((schema) =>
    defersToNamedSchema(schema, isPicked),
  );
}

export function isNumeric(schema: ApiNode): boolean {
  return typeOf(schema) === 'integer' || typeOf(schema) === 'number';
}

/** Generators write `format: string`, which says nothing. */
export function lacksFormat(schema: ApiNode): boolean {
  return lacks(schema, (candidate) => !['', 'string'].includes(formatOf(candidate)));
}

/** The texts given as values, without the fillers that stand where an example belongs. */
export function textsOf(node: ApiNode, element: ApiNode): string[] {
  return [...new Set([...lineageOf(element), schemaOf(node) ?? element])]
    .flatMap(samplesOf)
    .map(({ value }) => value)
    .filter(isString)
    .filter((text) => !/^(?:|string|null|[<{].*[>}])$/i.test(text));
}
