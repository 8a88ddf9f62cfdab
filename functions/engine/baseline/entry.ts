// How a baseline names a finding. Stored files depend on every character of this.

import { relativeFrom } from '../../model/file-path.js';
import { isString, listOf, ownValue } from '../../model/json.js';
import { perObject } from '../../model/memo.js';
import type { Place, SourceFile } from '../../model/place.js';
import type { Finding } from '../contract/finding.js';

const COMPOSITIONS: readonly unknown[] = ['allOf', 'anyOf', 'oneOf'];

function identityOf(item: unknown): string | undefined {
  if (typeof item !== 'object' || item === null) return `[${String(item)}]`;
  const names = ['$ref', 'in', 'name', 'url'].map((key) => ownValue(item, key)).filter(isString);
  return names.length > 0 ? `[${names.join(' ')}]` : undefined;
}

/** A list item goes by what it is rather than where it stands, so that it may be moved. */
function itemName({ key, value, parent }: Place): string {
  const identity = identityOf(value);
  if (identity !== undefined || !COMPOSITIONS.includes(parent?.key)) return identity ?? String(key);
  // An inline member is counted among the inline ones, so that `$ref`s may come and go.
  const earlier = listOf(parent?.value).slice(0, Number(key));
  return String(earlier.filter((member) => identityOf(member) === undefined).length);
}

export function stepOf(place: Place): string {
  const step = typeof place.key === 'number' ? itemName(place) : place.key;
  return `/${/[~/]/.test(step) ? step.replace(/~/g, '~0').replace(/\//g, '~1') : step}`;
}

/** Findings come many to an object, and share the way to it. */
const pointerInto: (parent: Place) => string = perObject(pointerTo);

function pointerTo(place: Place): string {
  return place.parent ? pointerInto(place.parent) + stepOf(place) : '';
}

/** The file (unless it is the API's root), a pointer, and what tells apart faults at that place. */
export function entryOf(
  { place, detail }: Pick<Finding, 'place' | 'detail'>,
  root: SourceFile,
): string {
  const file = place.file === root ? '' : relativeFrom(root.source, place.file.source);
  return `${file}#${pointerTo(place)}${detail === undefined ? '' : ` (${detail})`}`;
}

/** A test of whether an entry is among these. Each of them answers for one. */
export function spendingTest(entries: readonly string[]): (entry: string) => boolean {
  const unspent = new Map<string, number>();
  for (const entry of entries) unspent.set(entry, (unspent.get(entry) ?? 0) + 1);
  return (entry) => {
    const count = unspent.get(entry) ?? 0;
    if (count > 0) unspent.set(entry, count - 1);
    return count > 0;
  };
}

/** The entries that the others do not answer for. */
export function entriesBeyond(entries: readonly string[], others: readonly string[]): string[] {
  const isAmongOthers = spendingTest(others);
  return entries.filter((entry) => !isAmongOthers(entry));
}

/** A test of whether a rule's entries answer for a finding. */
export function baselinedTest(
  entries: readonly string[] | undefined,
  root: SourceFile,
): (finding: Finding) => boolean {
  if (entries === undefined) return () => false;
  const isEntered = spendingTest(entries);
  return (finding) => isEntered(entryOf(finding, root));
}
