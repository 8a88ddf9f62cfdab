// How a baseline names a finding. Stored files depend on every character of this.

import type { Finding } from '../check.js';
import { relativeFrom } from '../model/file-path.js';
import { isString, ownValue } from '../model/json.js';
import { trailOf, type Place, type SourceFile } from '../model/place.js';

/** A list item goes by what it is rather than where it stands, so that it may be moved. */
function itemName({ key, value }: Place): string {
  if (typeof value !== 'object' || value === null) return `[${String(value)}]`;
  const names = ['$ref', 'in', 'name', 'url']
    .map((keyword) => ownValue(value, keyword))
    .filter(isString);
  return names.length > 0 ? `[${names.join(' ')}]` : String(key);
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

/** The findings that the entries do not account for. Each entry accounts for one. */
export function withoutKnown(
  findings: readonly Finding[],
  entries: readonly string[],
  root: SourceFile,
): readonly Finding[] {
  if (entries.length === 0) return findings;
  const unspent = new Map<string, number>();
  for (const entry of entries) unspent.set(entry, (unspent.get(entry) ?? 0) + 1);
  return findings.filter((finding) => {
    const entry = entryOf(finding, root);
    const count = unspent.get(entry) ?? 0;
    unspent.set(entry, count - 1);
    return count <= 0;
  });
}
