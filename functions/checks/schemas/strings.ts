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

/** Only an enum makes up for the maxLength, which every other string needs. */
function adviceOnOneCharacter(schema: ApiNode): string {
  const [values, name] = [listOf(keywordOf(schema, 'enum')).length, label(schema)];
  if (values > 2) return `Remove maxLength 1 from ${name}: its enum says more.`;
  if (values > 0) return `Make ${name} a boolean if it is a flag, or else remove its maxLength 1.`;
  const isCharacter = CHARACTER_NOUNS.has(singular(evidenceAround(schema)?.head ?? ''));
  return `Replace maxLength 1 of ${name} with ${isCharacter ? '' : 'a boolean or '}an enum, or ignore this if any character fits.`;
}

export function noOneCharacterString(schema: ApiNode): Findings {
  return schema.data.maxLength === 1 && typeOf(schema) === 'string' && !isCondition(schema)
    ? atKeyword(schema, 'maxLength', () => adviceOnOneCharacter(schema))
    : undefined;
}
