// The values that a document gives for a field: those that tell what it is, and all that must fit it.

import { lineageOf } from '../model/properties.js';
import { isMember, schemaOf } from '../model/roles.js';
import { samplesOf } from '../model/samples.js';
import { closure } from '../model/tree.js';
import { fitsFormat, type Format } from '../syntax/format.js';
import type { Evidence } from './evidence.js';

/** Generators give a field's name for its example, which tells nothing. */
export function withoutOwnName<Value>(
  values: readonly Value[],
  { node }: Evidence,
): readonly Value[] {
  return values.length === 0 ? values : values.filter((value) => value !== node.name);
}

/** Whether every value is valid in a format, fillers and those beside a `$ref` to the schema too. */
export function fitsAll({ node, schema }: Evidence, format: Format | undefined): boolean {
  const own = [schema, schemaOf(node)].filter((each) => each !== undefined);
  const users = closure(own, (user) =>
    isMember(user) && user.parent ? [user.parent, ...user.referrers] : user.referrers,
  );
  return [...lineageOf(schema), ...users]
    .flatMap(samplesOf)
    .filter(({ value }) => typeof value !== 'object')
    .every(({ value }) => typeof value === 'string' && format && fitsFormat(value, format));
}
