// Which changes are likeliest to have caused a fault.

import type { Edit } from '../../functions/engine/contract/edit.js';
import { remember } from '../../functions/model/memo.js';
import type { Key } from '../../functions/model/place.js';
import { locationOf, locationText, type Location } from './relocation.js';
import type { Change } from './scheduling.js';

/** A location, then each one around it. */
function outwardFrom({ source, path }: Location): Location[] {
  return [...path.map((_, index) => path.slice(0, path.length - index)), []].map((steps) => ({
    source,
    path: steps,
  }));
}

/** The field whose values an edit gives a constraint, so that its examples anywhere may fail. */
function constrainedBy({ kind, place: { key, parent } }: Edit): Key | undefined {
  const isConstraint = kind !== 'rename' && key !== 'title' && key !== 'description';
  return isConstraint && parent?.parent?.key === 'properties' ? parent.key : undefined;
}

/** For a location as it was before the changes, gives groups of them, the likeliest first. */
export function suspectsAmong<Taken extends Change>(
  changes: readonly Taken[],
): (location: Location) => ReadonlySet<Taken>[] {
  const index = new Map<string, Set<Taken>>();
  for (const change of changes) {
    for (const edit of change.edits) {
      const location = locationOf(edit.place);
      // A key of an example may have had a name all along that a schema has only now.
      const clues = [
        edit.kind === 'rename' ? `names ${edit.key}` : `edits ${locationText(location)}`,
        `constrains ${constrainedBy(edit) ?? ''}`,

        ...outwardFrom(location).map((around) => `within ${locationText(around)}`),
      ];
      for (const clue of clues) remember(index, clue, () => new Set<Taken>()).add(change);
    }
  }
  return (location) =>
    outwardFrom(location)
      .flatMap((around) => {
        const [text, key = '#'] = [locationText(around), around.path.at(-1)];
        const isField = around.path.at(-2) === 'properties';
        return [
          `edits ${text}`,
          isField ? '' : `constrains ${key}`,
          `within ${text}`,
          `names ${key}`,
        ];
      })
      .flatMap((clue) => index.get(clue) ?? []);
}
