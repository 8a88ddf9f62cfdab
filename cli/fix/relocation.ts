// Where a place is once a pass is made. References, findings and baseline entries all follow this.

import {
  below,
  pathOf,
  topOf,
  type Key,
  type Place,
  type SourceFile,
} from '../../functions/model/place.js';
import {
  childOf,
  entryPathAfter,
  membersAfter,
  pathOfDraft,
  valuePathAfter,
  type Draft,
} from './draft.js';
import { pointerOf } from '../../functions/model/pointer.js';

/** A place, apart from any one reading of its file. */
export interface Location {
  readonly source: string;
  readonly path: readonly Key[];
}

/**
 * Gives where the value will be, then where its entry will be if that is elsewhere, as an
 * extraction leaves the entry behind. It gives nothing for a place that will be gone.
 */
export type Relocation = (location: Location) => Location[];

export function locationOf(place: Place): Location {
  return { source: place.file.source, path: pathOf(place) };
}

export function placeAt(file: SourceFile, path: readonly Key[]): Place {
  return path.reduce(below, topOf(file));
}

export function locationText({ source, path }: Location): string {
  return `${source}#${pointerOf(path)}`;
}

export function relocationOf(tops: ReadonlyMap<string, Draft>): Relocation {
  return (location) => {
    const { source, path } = location;
    const top = tops.get(source);
    if (!top) return [location];
    const draft = path.reduce(childOf, top);
    const paths = [
      valuePathAfter(draft),
      draft.fate?.kind === 'extract' ? entryPathAfter(draft) : undefined,
    ];
    return paths.flatMap((after) => (after ? { source, path: after } : []));
  };
}

/** The other way: where a place of the revised files was before. */
export function originsOf(tops: ReadonlyMap<string, Draft>): (location: Location) => Location {
  const before = (draft: Draft, key: Key): Draft =>
    (draft.children.size > 0 && membersAfter(draft).find((member) => member.key === key)?.draft) ||
    childOf(draft, key);
  return ({ source, path }) => {
    const top = tops.get(source);
    return { source, path: top ? pathOfDraft(path.reduce(before, top)) : path };
  };
}
