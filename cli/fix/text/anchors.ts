// Text with an anchor stands at several places, and an edit of it changes them all.

import type { Edit } from '../../../functions/engine/contract/edit.js';
import { pathOf, type Place } from '../../../functions/model/place.js';
import { pointerOf } from '../../../functions/model/pointer.js';
import { groupBy } from '../../../functions/model/tree.js';
import type { Extent } from './margins.js';
import {
  entryAt,
  unaliased,
  writtenValueAt,
  type ParsedText,
  type WrittenValue,
} from './syntax.js';

/** At how many places a value stands. */
function usesOf(syntax: ParsedText, value: WrittenValue | undefined): number {
  if (!value?.parent) return 1;
  const aliases = syntax.aliases.get(value) ?? [];
  return [value, ...aliases].reduce((sum, { parent }) => sum + usesOf(syntax, parent), 0);
}

function contains(outer: Extent, inner: Extent): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/** The value whose own text an edit changes: a collection, if an entry comes, goes or is renamed. */
function editedValue(
  syntax: ParsedText,
  kind: Edit['kind'],
  place: Place,
): WrittenValue | undefined {
  if (kind !== 'set') return entryAt(syntax, place)?.value.parent;
  return place.value === undefined && place.parent
    ? editedValue(syntax, kind, place.parent)
    : unaliased(writtenValueAt(syntax, place));
}

/** The offset that a moved or extracted value goes to, at the latest. */
function destinationOf(syntax: ParsedText, to: Place): number {
  const written = entryAt(syntax, to);
  return (
    written?.start ??
    (to.parent && (writtenValueAt(syntax, to.parent)?.end ?? destinationOf(syntax, to.parent))) ??
    0
  );
}

/** Whether an edit would leave an alias without its anchor before it. */
function strandsAlias(syntax: ParsedText, edit: Edit): boolean {
  const entry = edit.kind === 'rename' ? undefined : entryAt(syntax, edit.place);
  if (!entry || (edit.kind === 'set' && entry.value.kind === 'scalar')) return false;
  const destination = 'to' in edit ? destinationOf(syntax, edit.to) : Infinity;
  // The anchor of an extracted value would stay behind, on the `$ref`.
  const anchorGoes = edit.kind === 'extract' && syntax.aliases.has(entry.value);
  return [...syntax.aliases].some(([anchored, aliases]) =>
    contains(entry, anchored)
      ? aliases.some(
          (alias) => !contains(entry, alias) && (anchorGoes || alias.start < destination),
        )
      : aliases.some((alias) => contains(entry, alias) && destination <= anchored.start),
  );
}

/** Shared text may change only if the edits change it at each of its places. */
export function altersOtherUsers(syntax: ParsedText, edits: readonly Edit[]): boolean {
  if (syntax.aliases.size === 0) return false;
  if (edits.some((edit) => strandsAlias(syntax, edit))) return true;
  return [...groupBy(edits, ({ kind, place }) => editedValue(syntax, kind, place))].some(
    ([value, ofValue]) =>
      [
        ...groupBy(ofValue, ({ place }) => (value?.kind === 'scalar' ? '' : place.key)).values(),
      ].some(
        (twins) =>
          new Set(twins.map(({ place }) => pointerOf(pathOf(place)))).size < usesOf(syntax, value),
      ),
  );
}
