// Money and other exact decimals are not floating-point numbers.

import { EXACT_FORMATS, PHYSICAL_MEASURES, TABLE_OF_TEXT } from '../../data/money.js';
import { change } from '../../engine/contract/advice.js';
import { atKeyword, atSchema, type Findings } from '../../engine/contract/finding.js';
import { labelOfValue } from '../../engine/contract/format-advice.js';
import { label } from '../../engine/contract/message.js';
import { mediaTypesOf } from '../../model/bodies.js';
import { formatOf, holderOf, typeOf } from '../../model/inheritance.js';
import type { ApiNode } from '../../model/node.js';
import { below } from '../../model/place.js';
import { rootSchemaOf } from '../../model/roles.js';
import {
  evidenceAround,
  evidenceOf,
  isDefinedElsewhere,
  valueSchemaOf,
} from '../../recognize/evidence.js';
import { isMoney } from '../../recognize/money.js';

const REASON = 'clients may round a JSON number';
const INTEGER_FORMAT = /^u?int/;

export interface MoneyOptions {
  /** What the guide wants in its place. Completes "Make it ...". */
  readonly mend: string;
}

function isColumnOfText(node: ApiNode): boolean {
  const mediaTypes = mediaTypesOf(rootSchemaOf(node));
  return mediaTypes.length > 0 && mediaTypes.every((type) => TABLE_OF_TEXT.test(type));
}

export function noFloatingMoney(node: ApiNode, { mend }: MoneyOptions): Findings {
  const evidence = evidenceOf(node);
  if (evidence?.type !== 'number' || INTEGER_FORMAT.test(evidence.format) || !isMoney(evidence))
    return undefined;
  if (isDefinedElsewhere(evidence, isMoney) || isColumnOfText(node)) return undefined;
  const reason = node.kind === 'schema' ? REASON : 'clients may round a number';
  return atSchema(node, () => `Make ${labelOfValue(evidence)} ${mend}: ${reason}.`);
}

export interface DecimalOptions {
  /** The format of a string that contains a decimal number. */
  readonly format: string;
}

export function requireDecimalString(node: ApiNode, { format }: DecimalOptions): Findings {
  const wanted = `a string with "format: ${format}"`;
  const schema = valueSchemaOf(node);
  if (!schema) return undefined;
  const holder = EXACT_FORMATS.has(formatOf(schema).toLowerCase()) && holderOf(schema, 'format');
  if (!holder) {
    // The items of a list are subjects too, and one with such a format is reported there.
    const isNamedExact = EXACT_FORMATS.has(evidenceOf(node)?.format.toLowerCase() ?? '');
    if (isNamedExact || node.name === undefined) return undefined;
    return noFloatingMoney(node, { mend: `${wanted}, or an integer of cents` });
  }
  if (typeOf(schema) === 'string') {
    const reason = 'that format marks a string as a decimal number';
    return atKeyword(holder, 'format', () =>
      change(below(holder.place, 'format'), format, 'unsafe', reason),
    );
  }
  if (typeOf(schema) !== 'number' || PHYSICAL_MEASURES.has(evidenceAround(schema)?.head ?? ''))
    return undefined;
  return atKeyword(holder, 'format', () => `Make ${label(holder)} ${wanted}: ${REASON}.`);
}
