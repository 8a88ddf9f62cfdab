// The headers whose dates HTTP writes in a notation of its own.

import { set } from '../../data/notation.js';
import { atKeyword, atSchema, type Findings } from '../../engine/contract/finding.js';
import { label } from '../../engine/contract/message.js';
import { formatOf, holderOf } from '../../model/inheritance.js';
import type { ApiNode } from '../../model/node.js';
import { nameOf } from '../../model/roles.js';
import { valueSchemaOf } from '../../recognize/evidence.js';

const HEADERS = set(
  'date expires last-modified if-modified-since if-unmodified-since if-range retry-after sunset',
);

export function isHttpDateHeader(node: ApiNode | undefined): boolean {
  if (node?.kind !== 'header' && node?.data.in !== 'header') return false;
  return HEADERS.has((nameOf(node) ?? '').toLowerCase());
}

export function headerKeepsHttpDate(header: ApiNode): Findings {
  const schema = isHttpDateHeader(header) ? valueSchemaOf(header) : undefined;
  if (!schema || !['date', 'date-time'].includes(formatOf(schema))) return undefined;
  const reason = 'HTTP writes its value as "Sat, 31 Jan 2026 09:30:00 GMT"';
  // A shared schema is right for its other users.
  return holderOf(schema, 'format') === schema
    ? atKeyword(
        schema,
        'format',
        () => `Remove the format ${formatOf(schema)} from ${label(header)}: ${reason}.`,
      )
    : atSchema(header, () => `Give ${label(header)} a string schema without a format: ${reason}.`);
}
