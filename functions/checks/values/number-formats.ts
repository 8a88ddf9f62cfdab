// Numbers say how large and how precise they are.

import { addKeyword } from '../../engine/contract/advice.js';
import { atKeyword, atNode, type Advice, type Findings } from '../../engine/contract/finding.js';
import { label, quote, series } from '../../engine/contract/message.js';
import { formatOf, holderOf, typeOf } from '../../model/inheritance.js';
import { perObject } from '../../model/memo.js';
import type { ApiNode } from '../../model/node.js';
import { lacks } from '../../model/peers.js';
import {
  formatsOfType,
  standardNameOf,
  type FormatOptions,
} from '../../recognize/declared-format.js';
import { introducesType } from '../../recognize/declared-type.js';
import {
  hasExactLimits,
  isBounded,
  isWhole,
  suitableFormatsOf,
} from '../../recognize/number-size.js';
import type { Formats } from '../../syntax/format.js';

type NumberType = 'number' | 'integer';

/** The formats to suggest for each type, the smallest first. */
export type NumberFormats = Readonly<Record<NumberType, readonly string[]>>;

const REASON = 'clients need its size';

/** Only where the schema bounds an integer does a format leave the same values valid. */
function adviseFormat(schema: ApiNode, type: NumberType, formats: NumberFormats): Advice | string {
  const whole = type === 'number' && isWhole(schema);
  const integers = whole === false ? [] : suitableFormatsOf(schema, formats.integer);
  if (whole && integers.length > 0)
    return `Make ${label(schema)} an integer with the format ${series(integers, 'or')}: ${REASON}.`;
  const suitable = suitableFormatsOf(schema, formats[type]);
  const [smallest] = suitable;
  const mayBeWhole = integers.includes('int64');
  if (smallest === undefined)
    return mayBeWhole
      ? `Make ${label(schema)} a string of decimal digits, or an int64 integer if it is whole: a float would round it.`
      : `Make ${label(schema)} a string of decimal digits: a number needs a format, and each would round it.`;
  if (type === 'integer' && isBounded(schema))
    return addKeyword(
      schema,
      ['format', smallest],
      hasExactLimits(schema) ? 'safe' : 'unsafe',
      REASON,
    );
  const otherwise = mayBeWhole ? ', or make it an int64 integer' : '';
  return `Give ${label(schema)} the format ${series(suitable, 'or')}${otherwise}: ${REASON}.`;
}

export function requireNumberFormat(schema: ApiNode, formats: NumberFormats): Findings {
  const type = introducesType(schema, 'number')
    ? 'number'
    : introducesType(schema, 'integer') && 'integer';
  if (!type || !lacks(schema, (candidate) => formatOf(candidate) !== '')) return undefined;
  return atNode(schema, () => adviseFormat(schema, type, formats));
}

const numberFormatsIn = perObject((formats: Formats): NumberFormats => ({
  integer: formatsOfType(formats, 'integer'),
  number: formatsOfType(formats, 'number'),
}));

/** A standard format that is misspelled, or is meant for another type, is a fault of its own. */
export function requireStandardNumberFormat(schema: ApiNode, { formats }: FormatOptions): Findings {
  const [type, written] = [typeOf(schema), formatOf(schema)];
  const known = numberFormatsIn(formats);
  const holder = written === '' ? undefined : holderOf(schema, 'format');
  if (!holder) return requireNumberFormat(schema, known);
  if ((type !== 'integer' && type !== 'number') || standardNameOf(written, formats))
    return undefined;
  return atKeyword(holder, 'format', () => {
    const suitable = series(suitableFormatsOf(holder, known[type]), 'or');
    return `Change the format ${quote(written)} of ${label(holder)} to ${suitable}: ${REASON}.`;
  });
}
