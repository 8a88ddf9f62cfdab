// Dates and points in time are strings with a standard format.

import { TIME_IS_OPTIONAL } from '../../data/moments.js';
import { removeKeyword } from '../../engine/contract/advice.js';
import {
  atKeyword,
  atSchema,
  type Advice,
  type Finding,
  type Findings,
} from '../../engine/contract/finding.js';
import { giveFormat, labelOfValue } from '../../engine/contract/format-advice.js';
import { label } from '../../engine/contract/message.js';
import { formatOf, holderOf } from '../../model/inheritance.js';
import type { ApiNode } from '../../model/node.js';
import { lacks } from '../../model/peers.js';
import { dateOf, isHttpDateHeader, type RecognizedDate } from '../../recognize/date.js';
import { formatOfMask, hasOtherNotation } from '../../recognize/date-notation.js';
import { hasFaultyFormat, type FormatOptions } from '../../recognize/declared-format.js';
import { evidenceOf, isDefinedElsewhere, type Evidence } from '../../recognize/evidence.js';

const NOUNS = { date: 'a date', 'date-time': 'a point in time', time: 'a time of day' };

function adviseFormat(evidence: Evidence, { format, source }: RecognizedDate): Advice | string {
  const reason = `its ${source} shows that it is ${NOUNS[format]}`;
  if (evidence.type !== 'string') {
    const formats = format === 'date' ? 'date or date-time' : format;
    return `Make ${labelOfValue(evidence)} a string with format ${formats}: ${reason}.`;
  }
  if (TIME_IS_OPTIONAL.test(evidence.opening.start))
    return `Give ${labelOfValue(evidence)} an anyOf of the formats date and date-time: its description allows both.`;
  if (hasOtherNotation(evidence, format))
    return giveFormat(evidence, `${format}, and values that follow RFC 3339`, reason, false);
  const mayHaveTime =
    format === 'date' && source === 'name' && !formatOfMask(evidence.opening.start);
  return giveFormat(
    evidence,
    format,
    mayHaveTime ? `${reason}. If it has a time, use date-time` : reason,
    true,
  );
}

/** Reports a date that is defined here, and that `isFaulty` picks. */
function reportDate(node: ApiNode, isFaulty: (evidence: Evidence) => boolean): Finding | undefined {
  const evidence = evidenceOf(node);
  const date = evidence && dateOf(evidence);
  if (!date || !isFaulty(evidence) || isDefinedElsewhere(evidence, dateOf)) return undefined;
  return atSchema(node, () => adviseFormat(evidence, date));
}

function lacksFormats({ schema }: Evidence, formats: readonly string[]): boolean {
  return lacks(schema, (candidate) => formats.includes(formatOf(candidate)));
}

export function requireDateFormat(
  node: ApiNode,
  { formats }: { readonly formats: readonly string[] },
): Findings {
  return reportDate(node, (date) => date.isNumeric || lacksFormats(date, formats));
}

/** A format that is misspelled, or is meant for another type, is a fault of its own. */
export function requireDateFormatOnString(
  node: ApiNode,
  { formats, accepted }: FormatOptions & { readonly accepted: readonly string[] },
): Findings {
  return reportDate(
    node,
    (date) =>
      date.type === 'string' &&
      !hasFaultyFormat(date.schema, formats) &&
      lacksFormats(date, accepted),
  );
}

export function noNumericTimestamp(node: ApiNode, { formats }: FormatOptions): Findings {
  return reportDate(node, (date) => date.isNumeric && !hasFaultyFormat(date.schema, formats));
}

export function noPartialTime(schema: ApiNode): Findings {
  if (schema.data.format !== 'partial-time') return undefined;
  return atKeyword(
    schema,
    'format',
    () =>
      `Give ${label(schema)} the format time, with values in UTC: a partial-time has no time zone.`,
  );
}

export function noFormatOnHttpDate(header: ApiNode): Findings {
  const evidence = isHttpDateHeader(header) ? evidenceOf(header) : undefined;
  if (evidence?.format !== 'date' && evidence?.format !== 'date-time') return undefined;
  const { schema } = evidence;
  const reason = 'HTTP writes its value as "Sat, 31 Jan 2026 09:30:00 GMT"';
  // A shared schema is right for its other users.
  return holderOf(schema, 'format') === schema
    ? atKeyword(schema, 'format', () => removeKeyword(schema, 'format', 'unsafe', reason))
    : atSchema(header, () => `Give ${label(header)} a string schema without a format: ${reason}.`);
}
