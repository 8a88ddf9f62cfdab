import { atNode, type Findings } from '../../engine/contract/finding.js';
import { label, series } from '../../engine/contract/message.js';
import { formatOf } from '../../model/inheritance.js';
import type { ApiNode } from '../../model/node.js';
import { lacks } from '../../model/peers.js';
import { introducesType } from '../../recognize/declared-type.js';

/** The formats to suggest, for each type. */
export type NumberFormats = Readonly<Record<'number' | 'integer', readonly string[]>>;

export function numberHasFormat(schema: ApiNode, suggested: NumberFormats): Findings {
  const formats = introducesType(schema, 'number')
    ? suggested.number
    : introducesType(schema, 'integer') && suggested.integer;
  if (!formats || !lacks(schema, (candidate) => formatOf(candidate) !== '')) return undefined;
  return atNode(
    schema,
    () =>
      `Add a format to ${label(schema)}, such as ${series(formats, 'or')}: clients need to know the size of a number.`,
  );
}
