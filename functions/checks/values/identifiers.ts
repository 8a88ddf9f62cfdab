// Identifiers are plain strings, so that their scheme can change.

import { NUMBER_BY_NATURE, OF_A_MESSAGE } from '../../data/identifiers.js';
import { atKeyword, atSchema, type Findings } from '../../engine/contract/finding.js';
import { labelOfValue } from '../../engine/contract/format-advice.js';
import { label } from '../../engine/contract/message.js';
import { holderOf } from '../../model/inheritance.js';
import type { ApiNode } from '../../model/node.js';
import { below } from '../../model/place.js';
import { evidenceOf, isDefinedElsewhere } from '../../recognize/evidence.js';
import { isNumberByStandard } from '../../recognize/fixed-number.js';
import { isIdentifier } from '../../recognize/identifier.js';

export function requireStringIdentifier(node: ApiNode): Findings {
  const evidence = isIdentifier(node) ? evidenceOf(node) : undefined;
  if (!evidence?.isNumeric || evidence.hasEnum || isNumberByStandard(evidence)) return undefined;
  // With the format uuid, the fault is that the format does not suit the type.
  if (
    evidence.format === 'uuid' ||
    NUMBER_BY_NATURE.test(`${evidence.words.join(' ')}. ${evidence.opening.head}`) ||
    isDefinedElsewhere(evidence, (named) => isIdentifier(named.node))
  )
    return undefined;
  const reason = 'a numeric identifier cannot change its scheme';
  return atSchema(node, () => `Give ${labelOfValue(evidence)} the type string: ${reason}.`);
}

export function noUuidFormat(node: ApiNode): Findings {
  const evidence = isIdentifier(node) ? evidenceOf(node) : undefined;
  const holder =
    evidence?.format === 'uuid' && !evidence.isNumeric && holderOf(evidence.schema, 'format');
  if (!holder || OF_A_MESSAGE.test(`${evidence.words.join(' ')}. ${evidence.opening.sentence}`))
    return undefined;
  return atKeyword(holder, 'format', () => ({
    message: `Remove the format uuid from ${label(holder)}: it ties clients to one kind of identifier.`,
    fix: { level: 'unsafe', edits: [{ kind: 'remove', place: below(holder.place, 'format') }] },
  }));
}
