// Dates and points in time are strings with a standard format.

import { TIME_IN_BRACKETS, TIME_IS_OPTIONAL } from '../../data/moments.js';
import { removeKeyword } from '../../engine/contract/advice.js';
import {
  atKeyword,
  atSchema,
  type Advice,
  type Finding,
  type Findings,
} from '../../engine/contract/finding.js';
import { descriptionOf } from '../../language/description.js';
import { giveFormat, labelOfValue } from '../../engine/contract/format-advice.js';
import { label } from '../../engine/contract/message.js';
import { formatOf, holderOf, keywordOf } from '../../model/inheritance.js';
import type { ApiNode } from '../../model/node.js';
import { lacks } from '../../model/peers.js';
import { dateOf, isHttpDateHeader, type RecognizedDate } from '../../recognize/date.js';
import { formatOfMask, hasOtherNotation } from '../../recognize/date-notation.js';
import { hasFaultyFormat, type FormatOptions } from '../../recognize/declared-format.js';
import { evidenceOf, isDefinedElsewhere, type Evidence } from '../../recognize/evidence.js';

const NOUNS = { date: 'a date', 'date-time': 'a point in time', time: 'a time of day' };
const YEAR_LAST = /(?:dd|mm)\W?yy/;
const OTHERWISE = { date: 'has no time', 'date-time': 'has a time', time: 'has no day' };

/** The part of the field that a message cites for the format. */
function citedSourceOf(
  { values, schema, opening }: Evidence,
  { format, source }: RecognizedDate,
): string {
  if (source === 'example' && values.every((value) => value === keywordOf(schema, 'default')))
    return 'default';
  return source === 'name' && formatOfMask(opening.start) === format ? 'description' : source;
}

function adviseFormat(evidence: Evidence, date: RecognizedDate): Advice | string {
  const { format, other } = date;
  const reason = `its ${citedSourceOf(evidence, date)} shows ${NOUNS[format]}`;
  const allowsBoth =
    TIME_IS_OPTIONAL.test(evidence.opening.start) ||
    TIME_IN_BRACKETS.test(descriptionOf(evidence.node));
  const choice = allowsBoth ? 'date or date-time' : other ? `${format} or ${other}` : format;
  if (evidence.type !== 'string')
    return `Make ${labelOfValue(evidence)} a string with format ${choice}: ${reason}.`;
  if (allowsBoth) {
    const values = YEAR_LAST.test(evidence.opening.start) ? ', with RFC 3339 values' : '';
    return `Give ${labelOfValue(evidence)} an anyOf of the formats date and date-time${values}: its description allows both.`;
  }
  if (hasOtherNotation(evidence, format))
    return giveFormat(evidence, `${choice}, with RFC 3339 values`, reason, false);
  const otherwise = other ? `. If it ${OTHERWISE[other]}, use ${other}` : '';
  return giveFormat(evidence, format, reason + otherwise, true);
}

/** Reports a date that is defined here, and is no string with one of the `accepted` formats. */
function reportDate(evidence: Evidence, accepted: readonly string[]): Finding | undefined {
  const { node, schema, isNumeric, format } = evidence;
  const date = (isNumeric || !accepted.includes(format)) && dateOf(evidence);
  if (!date || isDefinedElsewhere(evidence, dateOf)) return undefined;
  const isFaulty = isNumeric || lacks(schema, (other) => accepted.includes(formatOf(other)));
  return isFaulty ? atSchema(node, () => adviseFormat(evidence, date)) : undefined;
}

export function requireDateFormat(
  node: ApiNode,
  { formats }: { readonly formats: readonly string[] },
): Findings {
  const evidence = evidenceOf(node);
  return evidence && reportDate(evidence, formats);
}

/** A format that is misspelled, or is meant for another type, is a fault of its own. */
export function requireDateFormatOnString(
  node: ApiNode,
  { formats, accepted }: FormatOptions & { readonly accepted: readonly string[] },
): Findings {
  const evidence = evidenceOf(node);
  if (evidence?.type !== 'string' || hasFaultyFormat(evidence.schema, formats)) return undefined;
  return reportDate(evidence, accepted);
}

export function noNumericTimestamp(node: ApiNode, { formats }: FormatOptions): Findings {
  const evidence = evidenceOf(node);
  if (!evidence?.isNumeric || hasFaultyFormat(evidence.schema, formats)) return undefined;
  return reportDate(evidence, []);
}

export function noPartialTime(schema: ApiNode): Findings {
  if (schema.data.format !== 'partial-time') return undefined;
  const advice = 'the format time, with values in UTC: a partial-time has no time zone';
  return atKeyword(schema, 'format', () => `Give ${label(schema)} ${advice}.`);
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
