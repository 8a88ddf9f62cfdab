import { CHARACTER_NOUNS } from '../../data/characters.js';
import { atKeyword, atNode, type Findings } from '../../engine/contract/finding.js';
import { label, series } from '../../engine/contract/message.js';
import { singular } from '../../language/plural.js';
import { formatOf, hasKeyword, keywordOf, typeOf } from '../../model/inheritance.js';
import { listOf } from '../../model/json.js';
import type { ApiNode } from '../../model/node.js';
import { lacks } from '../../model/peers.js';
import { isCondition } from '../../model/roles.js';
import { closest } from '../../model/tree.js';
import { isFile } from '../../recognize/binary.js';
import { introducesType } from '../../recognize/declared-type.js';
import { evidenceAround } from '../../recognize/evidence.js';

export interface StringConstraintOptions {
  readonly keywords: readonly string[];
  /** Formats whose values have one shape, which leaves nothing to constrain. */
  readonly fixedFormats: readonly string[];
  readonly reason: string;
}

function isFixed(schema: ApiNode, fixedFormats: readonly string[]): boolean {
  return (
    hasKeyword(schema, 'enum') ||
    hasKeyword(schema, 'const') ||
    fixedFormats.includes(formatOf(schema))
  );
}

/** `contains` picks among the items, which `items` defines. */
function isContains({ slot }: ApiNode): boolean {
  return slot === 'contains';
}

export function requireStringLimits(
  schema: ApiNode,
  { keywords, fixedFormats, reason }: StringConstraintOptions,
): Findings {
  if (!introducesType(schema, 'string') || isFixed(schema, fixedFormats)) return undefined;
  const missing = keywords.filter((keyword) =>
    lacks(
      schema,
      (other) => hasKeyword(other, keyword) || (other !== schema && isFixed(other, fixedFormats)),
    ),
  );
  // A file has no characters to count or match.
  if (missing.length === 0 || isFile(schema) || closest(schema, isContains)) return undefined;
  return atNode(schema, () => `Add ${series(missing)} to ${label(schema)}: ${reason}.`);
}

function remedyForOneCharacter(schema: ApiNode): string {
  const values = listOf(keywordOf(schema, 'enum')).length;
  if (values > 2) return `Remove the maxLength of ${label(schema)}, whose enum says more`;
  if (CHARACTER_NOUNS.has(singular(evidenceAround(schema)?.head ?? '')))
    return `Replace the maxLength of ${label(schema)} with a pattern`;
  const instead =
    values > 0 ? 'remove its maxLength' : 'swap its maxLength for an enum or a pattern';
  return `Make ${label(schema)} a boolean if it is a flag, or else ${instead}`;
}

export function noOneCharacterString(schema: ApiNode): Findings {
  if (schema.data.maxLength !== 1 || typeOf(schema) !== 'string' || isCondition(schema))
    return undefined;
  return atKeyword(
    schema,
    'maxLength',
    () => `${remedyForOneCharacter(schema)}: no string has maxLength 1.`,
  );
}
