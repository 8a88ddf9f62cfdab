// The `format` keyword itself: its spelling, and whether it suits the type.

import { change, removeKeyword } from '../../engine/contract/advice.js';
import { atKeyword, type Findings } from '../../engine/contract/finding.js';
import { label, series } from '../../engine/contract/message.js';
import { formatOf, holderOf, keywordOf, typeOf, typesIn } from '../../model/inheritance.js';
import { isString, textOf } from '../../model/json.js';
import type { ApiNode } from '../../model/node.js';
import { below } from '../../model/place.js';
import { isCondition } from '../../model/roles.js';
import { samplesOf } from '../../model/samples.js';
import {
  excludedTypeOf,
  formatsOfType,
  standardNameOf,
  typedSchemaOf,
  type FormatOptions,
} from '../../recognize/declared-format.js';
import { evidenceAround } from '../../recognize/evidence.js';
import { isIdentifier } from '../../recognize/identifier.js';
import { suitableFormatsOf } from '../../recognize/number-size.js';
import { fitsFormat, type Format } from '../../syntax/format.js';

const NEEDS_NONE = 'an identifier needs no format';

function isOfIdentifier(schema: ApiNode): boolean {
  const field = evidenceAround(schema);
  return field !== undefined && (isIdentifier(field.node) || field.opening.head === 'id');
}

function fitsValues(schema: ApiNode, format: Format | undefined): boolean {
  return (
    format !== undefined &&
    samplesOf(schema).every(({ value }) => !isString(value) || fitsFormat(value, format))
  );
}

export function requireStandardFormatName(schema: ApiNode, { formats }: FormatOptions): Findings {
  const written = textOf(schema.data.format);
  const meant = written === '' ? undefined : standardNameOf(written, formats);
  if (meant === undefined || meant === written) return undefined;
  return atKeyword(schema, 'format', () => {
    if (meant === 'uuid' && isOfIdentifier(schema))
      return removeKeyword(schema, 'format', 'unsafe', NEEDS_NONE);
    if (meant === 'uuid' && !fitsValues(schema, formats.get(meant)))
      return removeKeyword(schema, 'format', 'unsafe', 'its values are no UUIDs');
    const reason = 'tools know this format by that name alone';
    const needed = formats.get(meant)?.type;
    if (needed === 'number' && typeOf(schema) === 'integer')
      return `Change "${written}" to "${meant}", and the type to number: ${reason}.`;
    const advice = change(below(schema.place, 'format'), meant, 'unsafe', reason);
    if (!fitsValues(schema, formats.get(meant)))
      return `Change "${written}" to "${meant}", with values that fit it: ${reason}.`;
    return typeOf(schema) === needed ? advice : advice.message;
  });
}

export function requireTypeOfFormat(schema: ApiNode, { formats }: FormatOptions): Findings {
  const needed = excludedTypeOf(schema, formats);
  if (!needed || isCondition(schema)) return undefined;
  const typed = typedSchemaOf(schema);
  const [ofFormat = schema, ofType = typed] = [holderOf(schema, 'format'), holderOf(typed, 'type')];

  // A base that is right in itself is not to blame for a type that overrides its own.
  const isOverridden = typesIn(keywordOf(ofFormat, 'type')).includes(needed);
  const culprit = isOverridden ? ofType : ofFormat;
  return atKeyword(culprit, isOverridden ? 'type' : 'format', () => {
    const type = typeOf(typed);
    const reason = `${formatOf(schema)} is a format for ${needed}s`;
    const isPlain = type === 'string' || (type === 'array' && formatOf(schema) === 'uuid');
    if (isPlain && isOfIdentifier(schema))
      return `Remove the format of ${label(culprit)}: ${reason}, and ${NEEDS_NONE}.`;
    if (
      type === 'string' &&
      needed !== 'string' &&
      samplesOf(schema).some(({ value }) => isString(value) && Number.isNaN(Number(value)))
    )
      return `Remove the format of ${label(culprit)}: ${reason}, and its values are text.`;
    if (type === 'array') return `Move the format of ${label(culprit)} to its items: ${reason}.`;
    const alternative =
      type === 'integer' || type === 'number'
        ? `its format to ${series(suitableFormatsOf(typed, formatsOfType(formats, type)), 'or')}`
        : 'remove its format';
    return `Change the type of ${label(culprit)} to ${needed}, or ${alternative}: ${reason}.`;
  });
}
