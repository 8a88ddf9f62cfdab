import { set } from '../../data/notation.js';
import { atKeyword, type Findings } from '../../engine/contract/finding.js';
import { label, quote } from '../../engine/contract/message.js';
import { holderOf, typeOf } from '../../model/inheritance.js';
import { textOf } from '../../model/json.js';
import type { ApiNode } from '../../model/node.js';
import { valueSchemaOf } from '../../recognize/evidence.js';
import { moneyIsNotFloating } from './money.js';

/** With one of these formats, an author says that the digits of the fraction matter. */
const EXACT_FORMATS = set('decimal bigdecimal big-decimal money');

export interface DecimalOptions {
  /** The format of a string that holds a decimal number. */
  readonly format: string;
}

export function decimalIsString(node: ApiNode, { format }: DecimalOptions): Findings {
  const mend = `a string with "format: ${format}"`;
  const schema = valueSchemaOf(node);
  const holder = schema && holderOf(schema, 'format');
  const written = textOf(holder?.data.format);
  if (!schema || !holder || !EXACT_FORMATS.has(written.toLowerCase()))
    return moneyIsNotFloating(node, { mend: `${mend}, or an integer of cents` });

  if (typeOf(schema) === 'string')
    return atKeyword(
      holder,
      'format',
      () =>
        `Change the format ${quote(written)} of ${label(holder)} to "${format}": that marks a string as a decimal number.`,
    );
  if (typeOf(schema) !== 'number') return undefined;
  return atKeyword(
    holder,
    'format',
    () =>
      `Make ${label(holder)} ${mend}: many clients read any JSON number as floating point, and round it.`,
  );
}
