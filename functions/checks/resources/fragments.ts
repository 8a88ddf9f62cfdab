import { atEntry, type Finding, type Findings } from '../../engine/contract/finding.js';
import { label, quote, series } from '../../engine/contract/message.js';
import { indexOfList, phraseKey } from '../../language/words.js';
import { formatOf, keywordOf } from '../../model/inheritance.js';
import { perNode } from '../../model/memo.js';
import type { ApiNode } from '../../model/node.js';
import { isField } from '../../model/roles.js';
import { closest, groupBy } from '../../model/tree.js';
import { differencesOf, typesOf, type Difference } from '../../recognize/resources/comparison.js';
import { labelOf } from '../../recognize/resources/definitions.js';
import { offers, propertyNamesOf } from '../../recognize/resources/shape.js';
import {
  variantsOf,
  type FragmentOptions,
  type Variant,
} from '../../recognize/resources/variants.js';

/** OpenAPI 2.0 has no `writeOnly`, so there an extension or a password has to do. */
function isWriteOnly(property: ApiNode): boolean {
  if (keywordOf(property, 'writeOnly') === true) return true;
  const isMarked = keywordOf(property, 'x-writeOnly') === true || formatOf(property) === 'password';
  return property.api.version === 2 && isMarked;
}

function isExcused({ role }: Variant, { part }: Difference, options: FragmentOptions): boolean {
  if (role === 'Prototype') return closest(part, isWriteOnly) !== undefined;
  return (
    role === 'Reference' && indexOfList(options.deletionMarkers).has(phraseKey(String(part.key)))
  );
}

const namesByKey = perNode((schema) => groupBy(propertyNamesOf(schema), phraseKey));

function mendOfExtra({ role }: Variant, { part, wholes }: Difference): string {
  // `hullColor` for `hull_color`, or `harbor_id` for `harbor`.
  const key = phraseKey(String(part.key));
  const meant = [key, key.replace(/id$/, '')]
    .flatMap((spelling) => wholes.flatMap((whole) => namesByKey(whole).get(spelling) ?? []))
    .find((name) => !part.parent || !offers(part.parent, name));
  if (meant !== undefined) return `Replace ${label(part)} with ${quote(meant)}`;
  const home = series(wholes.slice(0, 2).map(labelOf), 'or');
  return role === 'Prototype'
    ? `Remove ${label(part)}, mark it ${part.api.version === 2 ? 'x-writeOnly' : 'writeOnly'}, or add it to ${home}`
    : `Remove ${label(part)}, or add it to ${home}`;
}

function typeList(schemas: readonly ApiNode[]): string {
  return series(typesOf(schemas).map(quote), 'or');
}

function toFinding(variant: Variant, difference: Difference): Finding {
  const { kind, part, wholes, original } = difference;
  const mend =
    kind === 'extra'
      ? mendOfExtra(variant, difference)
      : `Change the type of ${label(part)} from ${typeList([part])} to ${typeList(wholes)}`;
  return atEntry(
    closest(part, isField) ?? part,
    () =>
      `${mend}: a ${variant.role.toLowerCase()} differs from ${labelOf(original)} only by leaving properties out.`,
  );
}

/** A variant is its canonical schema with properties left out, at any depth. */
export function isGraphFragment(schema: ApiNode, options: FragmentOptions): Findings {
  const variant = variantsOf(schema.api).get(schema);
  if (!variant) return undefined;
  return differencesOf(variant)
    .filter(
      (difference) => difference.kind !== 'related' && !isExcused(variant, difference, options),
    )
    .map((difference) => toFinding(variant, difference));
}
