// Identifiers are plain strings, so that their scheme can change.

import { set } from '../../data/notation.js';
import { atKeyword, atSchema, type Findings } from '../../engine/contract/finding.js';
import { label } from '../../engine/contract/message.js';
import { lastOf, wordsOf } from '../../language/words.js';
import { formatOf, hasKeyword, holderOf, typeOf } from '../../model/inheritance.js';
import type { ApiNode } from '../../model/node.js';
import {
  elementSchemaOf,
  isArray,
  isDefinedElsewhere,
  isNumeric,
  labelOfElement,
} from '../../recognize/elements.js';

const IDENTIFIERS = set('id identifier uuid guid');
const NOT_IDENTIFIERS = set('is has by per count num number total include show use');

function isNamedAsIdentifier(node: ApiNode): boolean {
  const words = wordsOf(node);
  const last = lastOf(words);
  const isNamed =
    IDENTIFIERS.has(last) ||
    (last.endsWith('s') && IDENTIFIERS.has(last.slice(0, -1)) && isArray(node));
  return isNamed && !NOT_IDENTIFIERS.has(words[0] ?? '');
}

export function identifierIsString(node: ApiNode): Findings {
  const schema = isNamedAsIdentifier(node) ? elementSchemaOf(node) : undefined;
  if (!schema || !isNumeric(schema) || hasKeyword(schema, 'enum')) return undefined;
  // With the format uuid, the fault is that the format does not suit the type.
  if (formatOf(schema) === 'uuid' || isDefinedElsewhere(node, schema, isNamedAsIdentifier))
    return undefined;
  return atSchema(
    node,
    () =>
      `Give ${labelOfElement(node)} the type string: a numeric identifier cannot change its scheme, and may reveal how many there are.`,
  );
}

export function identifierHasNoUuidFormat(node: ApiNode): Findings {
  const schema = isNamedAsIdentifier(node) ? elementSchemaOf(node) : undefined;
  const holder = schema && formatOf(schema) === 'uuid' ? holderOf(schema, 'format') : undefined;
  if (!schema || !holder || (typeOf(schema) ?? 'string') !== 'string') return undefined;
  return atKeyword(
    holder,
    'format',
    () =>
      `Remove the format uuid from ${label(holder)}: once clients rely on it, the kind of identifier cannot change.`,
  );
}
