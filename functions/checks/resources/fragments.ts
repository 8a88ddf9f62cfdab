import { SECRETS } from '../../data/resources.js';
import { atEntry, type Findings } from '../../engine/contract/finding.js';
import { label, quote, series } from '../../engine/contract/message.js';
import { indexOfList, lastOf, phraseKey, wordsOf } from '../../language/words.js';
import { formatOf, keywordOf } from '../../model/inheritance.js';
import type { ApiNode } from '../../model/node.js';
import { siblingsOf } from '../../model/properties.js';
import { isField } from '../../model/roles.js';
import { closest } from '../../model/tree.js';
import {
  differencesIn,
  typesOfAll,
  type Difference,
} from '../../recognize/resources/comparison.js';
import { labelOfDefinition } from '../../recognize/resources/definitions.js';
import { spellingsOf } from '../../recognize/resources/shape.js';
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

function isAllowed({ role }: Variant, { part }: Difference, options: FragmentOptions): boolean {
  if (role === 'Prototype') return closest(part, isWriteOnly) !== undefined;
  return (
    role === 'Reference' && indexOfList(options.deletionMarkers).has(phraseKey(String(part.key)))
  );
}

function remedyForExtra({ role }: Variant, { part, counterparts }: Difference): string {
  // `hullColor` for `hull_color`, `harbor_id` for `harbor`, or `new_name` for `name`.
  const key = phraseKey(String(part.key));
  const meant = [key, key.replace(/id$/, ''), key.replace(/^new/, '')]
    .flatMap((name) => counterparts.flatMap((other) => spellingsOf(other, name)))
    .find((name) => !siblingsOf(part).has(name));
  if (meant !== undefined) return `Replace ${label(part)} with ${quote(meant)}`;
  const home = series(counterparts.slice(0, 2).map(labelOfDefinition), 'or');
  const keyword = part.api.version === 2 ? 'x-writeOnly' : 'writeOnly';
  if (role === 'Prototype')
    return `Remove ${label(part)}, mark it ${keyword}, or add it to ${home}`;
  // A response must not start to show a secret.
  const isSecret = isWriteOnly(part) || SECRETS.has(lastOf(wordsOf(part)));
  return `Remove ${label(part)}, or add it to ${home}${isSecret ? ` as ${keyword}` : ''}`;
}

function typeList(schemas: readonly ApiNode[]): string {
  return series(typesOfAll(schemas).map(quote), 'or');
}

function remedyFor(variant: Variant, difference: Difference): string {
  const { kind, part, counterparts, original } = difference;
  if (kind === 'extra') return remedyForExtra(variant, difference);
  const other = labelOfDefinition(original);
  if (kind === 'map')
    return `List the properties of ${label(part)} in place of its map, as ${other} does`;
  return `Change the type of ${label(part)} from ${typeList([part])} to ${typeList(counterparts)}, or ${other} to match`;
}

/** A variant is its canonical schema with properties left out, at any depth. */
export function requireGraphFragment(schema: ApiNode, options: FragmentOptions): Findings {
  const variant = variantsOf(schema.api).get(schema);
  if (!variant) return undefined;
  return differencesIn(schema)
    .filter((found) => found.kind !== 'related' && !isAllowed(variant, found, options))
    .map((found) =>
      atEntry(
        closest(found.part, isField) ?? found.part,
        () =>
          `${remedyFor(variant, found)}: a ${variant.role.toLowerCase()} only leaves properties out.`,
      ),
    );
}
