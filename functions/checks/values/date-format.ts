// Recognizes dates and times by their names.

import { atSchema, type Findings } from '../../engine/contract/finding.js';
import { label } from '../../engine/contract/message.js';
import { descriptionOf } from '../../language/description.js';
import { formatOf } from '../../model/inheritance.js';
import type { ApiNode } from '../../model/node.js';
import { lacks } from '../../model/peers.js';
import { temporalValueOf } from '../../recognize/date.js';

const TIME_OF_DAY = /\b(?:hh?:?mm|time of day|24.hour)/i;

export function dateHasFormat(
  node: ApiNode,
  { formats }: { readonly formats: readonly string[] },
): Findings {
  const value = temporalValueOf(node);
  if (
    !value ||
    (!value.isNumeric && !lacks(value.schema, (schema) => formats.includes(formatOf(schema))))
  )
    return undefined;
  const isTimeOfDay =
    value.kind !== 'date' &&
    TIME_OF_DAY.test(descriptionOf(node)) &&
    !/yy|\bdate/i.test(descriptionOf(node));
  const format = value.kind === 'date' ? 'date or date-time' : isTimeOfDay ? 'time' : 'date-time';
  const mend = value.isNumeric
    ? `Make ${label(node)} a string with format ${format}`
    : `Give ${label(node)} the format ${format}`;
  return atSchema(
    node,
    () =>
      `${mend}: its name says that it is a ${value.kind === 'date' ? 'date' : 'point in time'}.`,
  );
}
