// How a baseline names a finding. Stored files depend on every character of this.

import { relativeFrom } from '../../model/file-path.js';
import { isString, listOf, ownValue } from '../../model/json.js';
import { trailOf, type Place, type SourceFile } from '../../model/place.js';
import { groupBy } from '../../model/tree.js';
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

function stepOf(place: Place): string {
  const step = typeof place.key === 'number' ? itemName(place) : place.key;
  return `/${step.replace(/~/g, '~0').replace(/\//g, '~1')}`;
}

/** The file (unless it is the API's root), a pointer, and what tells apart faults at that place. */
export function entryOf({ place, detail }: Finding, root: SourceFile): string {
  const file = place.file === root ? '' : relativeFrom(root.source, place.file.source);
  return `${file}#${trailOf(place).map(stepOf).join('')}${detail === undefined ? '' : ` (${detail})`}`;
}

/** A test of whether the entries account for a finding. Each entry accounts for one. */
export function knownTest(
  entries: readonly string[],
  root: SourceFile,
): (finding: Finding) => boolean {
  if (entries.length === 0) return () => false;
  const unspent = groupBy(entries, (entry) => entry);
  return (finding) => unspent.get(entryOf(finding, root))?.pop() !== undefined;
}
