// Advice to declare a format, for a field or parameter that a recognizer has picked.

import type { ApiNode } from '../../model/node.js';
import { below } from '../../model/place.js';
import { closest } from '../../model/tree.js';
import type { Advice } from './finding.js';
import { label } from './message.js';

export interface Value {
  readonly node: ApiNode;
  /** The schema of one value: that of the items, if the field is a list. */
  readonly schema: ApiNode;
  readonly isList: boolean;
}

/** Follows a format that the field's values may not have yet. */
export const AND_VALUES = ', and values that fit it';

export function labelOfValue({ node, isList }: Value): string {
  return isList ? `the items of ${label(node)}` : label(node);
}

/** A shared schema has other users, and before OpenAPI 3.1 nothing counts beside a `$ref`. */
function isWrittenInPlace({ node, schema }: Value): boolean {
  return !schema.target && closest(schema, (outer) => outer === node) !== undefined;
}

/** `isFixable` says that nothing else in the schema, such as an example, stands against the format. */
export function giveFormat(
  value: Value,
  format: string,
  reason: string,
  isFixable: boolean,
): Advice {
  if (!isWrittenInPlace(value))
    return {
      message: `Give ${labelOfValue(value)} a schema with the format ${format}: ${reason}.`,
    };
  const message = `Give ${labelOfValue(value)} the format ${format}: ${reason}.`;
  const place = below(value.schema.place, 'format');
  return isFixable
    ? { message, fix: { level: 'unsafe', edits: [{ kind: 'set', place, value: format }] } }
    : { message };
}
