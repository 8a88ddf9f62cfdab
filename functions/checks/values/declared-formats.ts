// The `format` keyword itself: its spelling, and whether it suits the type.

import { atKeyword, type Finding, type Findings } from '../../engine/contract/finding.js';
import { label, quote, series } from '../../engine/contract/message.js';
import { formatOf, holderOf, keywordOf, typeOf, typesIn } from '../../model/inheritance.js';
import { textOf } from '../../model/json.js';
import { perObject } from '../../model/memo.js';
import type { ApiNode } from '../../model/node.js';
import { isCondition } from '../../model/roles.js';
import {
  excludedTypeOf,
  formatsOfType,
  standardNameOf,
  typedSchemaOf,
  type FormatOptions,
} from '../../recognize/declared-format.js';
import type { Formats } from '../../syntax/format.js';
import { numberHasFormat, type NumberFormats } from './numbers.js';

const numberFormatsOf = perObject((formats: Formats): NumberFormats => ({
  integer: formatsOfType(formats, 'integer'),
  number: formatsOfType(formats, 'number'),
}));

function numberFormatsFor(schema: ApiNode, formats: Formats): readonly string[] | undefined {
  const type = typeOf(schema);
  return type === 'integer' || type === 'number' ? numberFormatsOf(formats)[type] : undefined;
}

export function formatIsSpelledRight(schema: ApiNode, { formats }: FormatOptions): Findings {
  const written = textOf(schema.data.format);
  const meant = written === '' ? undefined : standardNameOf(written, formats);
  if (meant === undefined || meant === written) return undefined;
  return atKeyword(
    schema,
    'format',
    () =>
      `Change the format ${quote(written)} of ${label(schema)} to "${meant}": tools know it by that name alone.`,
  );
}

export function formatSuitsType(schema: ApiNode, { formats }: FormatOptions): Findings {
  const needed = excludedTypeOf(schema, formats);
  if (!needed || isCondition(schema)) return undefined;
  const typed = typedSchemaOf(schema);
  const [ofFormat = schema, ofType = typed] = [holderOf(schema, 'format'), holderOf(typed, 'type')];

  // A base that is right in itself is not to blame for a type that overrides its own.
  const isOverridden = typesIn(keywordOf(ofFormat, 'type')).includes(needed);
  const culprit = isOverridden ? ofType : ofFormat;
  const others = numberFormatsFor(typed, formats);
  const alternative = others ? `give it the format ${series(others, 'or')}` : 'remove its format';
  const mend =
    typeOf(typed) === 'array'
      ? `Move the format of ${label(culprit)} to its items`
      : `Change the type of ${label(culprit)} to ${needed}, or ${alternative}`;
  return atKeyword(
    culprit,
    isOverridden ? 'type' : 'format',
    () => `${mend}: ${formatOf(schema)} is a format for ${needed}s.`,
  );
}

function unknownNumberFormat(schema: ApiNode, formats: Formats): Finding | undefined {
  const [known, holder] = [numberFormatsFor(schema, formats), holderOf(schema, 'format')];
  const written = formatOf(schema);
  if (!known || !holder || written === '' || standardNameOf(written, formats)) return undefined;
  return atKeyword(
    holder,
    'format',
    () =>
      `Change the format ${quote(written)} of ${label(holder)} to ${series(known, 'or')}: clients need to know the size of a number.`,
  );
}

/** A standard format that is misspelled, or meant for another type, is left to the checks above. */
export function numberHasStandardFormat(schema: ApiNode, { formats }: FormatOptions): Findings {
  return numberHasFormat(schema, numberFormatsOf(formats)) ?? unknownNumberFormat(schema, formats);
}
