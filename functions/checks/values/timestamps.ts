// Dates and points in time, as strings with a standard format.

import { set } from '../../data/notation.js';
import { atSchema, type Findings } from '../../engine/contract/finding.js';
import { label } from '../../engine/contract/message.js';
import { descriptionOf } from '../../language/description.js';
import { wordsOf } from '../../language/words.js';
import { examplesOf } from '../../model/examples.js';
import { formatOf, hasKeyword } from '../../model/inheritance.js';
import { textOf } from '../../model/json.js';
import type { ApiNode } from '../../model/node.js';
import { schemaOf } from '../../model/roles.js';
import { temporalKindOf, temporalValueOf } from '../../recognize/date.js';
import {
  hasFaultyFormat,
  standardNameOf,
  type FormatOptions,
} from '../../recognize/declared-format.js';
import { introducesType } from '../../recognize/declared-type.js';
import { isNumeric, lacksFormat } from '../../recognize/elements.js';
import { defersToNamedSchema, valueSchemaOf } from '../../recognize/evidence.js';
import { isDate, isDateTime } from '../../syntax/rfc3339.js';
import { dateHasFormat } from './date-format.js';

/** A date is only one of the things that these may hold. */
const ANY_TEXT = set(
  'version revision release value values text name title label key id filter query q search cursor token etag period',
);

const UNIX_TIME =
  /^(?:\S+ ){0,12}\W*(?:(?:unix|epoch|posix)\W(?:epoch )?time(?:stamp)?|(?:milli)?seconds (?:elapsed )?since (?:the )?(?:unix )?(?:epoch|1970))\b/i;
const NOT_A_TIMESTAMP = set('id duration interval offset count ttl nonce version cursor');

/** The format that a string's own examples all have, where its name does not tell. */
function formatShownBy(node: ApiNode): string | undefined {
  const schema = schemaOf(node);
  if (!schema) return undefined;
  const texts = [...new Set([node, schema])].flatMap(examplesOf).map(({ value }) => textOf(value));
  if (texts.length === 0 || node.data.in === 'header') return undefined;
  const format = texts.every(isDateTime) ? 'date-time' : texts.every(isDate) && 'date';
  const isOpen = introducesType(schema, 'string') && !hasKeyword(schema, 'enum');
  return format &&
    isOpen &&
    lacksFormat(schema) &&
    !wordsOf(node).some((word) => ANY_TEXT.has(word))
    ? format
    : undefined;
}

export function dateStringHasFormat(
  node: ApiNode,
  { formats, accepted }: FormatOptions & { readonly accepted: readonly string[] },
): Findings {
  const value = temporalValueOf(node);
  if (value) {
    // A `timestamp` of the format byte is a row version, and a misspelled format is another fault.
    const isOther =
      value.isNumeric || standardNameOf(formatOf(value.schema), formats) !== undefined;
    return isOther || defersToNamedSchema(value.schema, (base) => formatShownBy(base) !== undefined)
      ? undefined
      : dateHasFormat(node, { formats: accepted });
  }
  const format = formatShownBy(node);
  if (format === undefined) return undefined;
  return atSchema(
    node,
    () => `Give ${label(node)} the format ${format}: its example shows that it is one.`,
  );
}

/** A number that its own text calls a Unix time, whatever its name is. */
function isCalledUnixTime(node: ApiNode): boolean {
  const schema = valueSchemaOf(node);
  if (!schema || !isNumeric(schema) || schema.data.type === undefined) return false;
  const isSaid =
    UNIX_TIME.test(descriptionOf(node).trim()) || /^unix.?time/i.test(formatOf(schema));
  return (
    isSaid && !temporalKindOf(node) && !wordsOf(node).some((word) => NOT_A_TIMESTAMP.has(word))
  );
}

export function timestampIsNotNumeric(node: ApiNode, { formats }: FormatOptions): Findings {
  const value = temporalValueOf(node);
  const isTimestamp = value ? value.isNumeric : isCalledUnixTime(node);
  const schema = isTimestamp ? valueSchemaOf(node) : undefined;
  if (!schema || hasFaultyFormat(schema, formats) || defersToNamedSchema(schema, isCalledUnixTime))
    return undefined;
  const format = value?.kind === 'date' ? 'date or date-time' : 'date-time';
  return atSchema(
    node,
    () =>
      `Make ${label(node)} a string with format ${format}: a number does not show its unit or precision.`,
  );
}
