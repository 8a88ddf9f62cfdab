import { eachMember, isList, isObject, ownValue } from './json.js';

export type Key = string | number;

/** One file of an API, as its author wrote it. */
export interface SourceFile {
  /** Its path or URL; empty for a document that has none. */
  readonly source: string;
  readonly data: unknown;
  /** Its text, where the host kept it. */
  readonly text?: string | undefined;
  /** Whether the parser lost or misread a part of the text. */
  readonly isGarbled?: boolean;
  /** Whether a YAML alias elsewhere in the file stands for the value at a place, or for a part of it. */
  readonly isAliased?: ((place: Place) => boolean) | undefined;
}

/** A value, and where in a file it is written. */
export interface Place {
  readonly file: SourceFile;
  readonly parent: Place | undefined;
  readonly key: Key;
  readonly value: unknown;
  /** Where the values of its keywords are written, for those that are only a `$ref` here. */
  readonly elsewhere?: ReadonlyMap<Key, Place>;
  /** The line, from 0, of a fault in the text that no key leads to. */
  readonly line?: number;
}

export function topOf(file: SourceFile): Place {
  return { file, parent: undefined, key: '', value: file.data };
}

/** The place under a key. Its value is `undefined` if nothing is written there. */
export function below(parent: Place, key: Key): Place {
  const moved = parent.elsewhere?.get(key);
  return moved ?? { file: parent.file, parent, key, value: ownValue(parent.value, key) };
}

/** The places of a list's items or an object's members. */
export function placesIn(parent: Place): Place[] {
  const { file, value } = parent;
  if (isList(value)) return value.map((item, key) => ({ file, parent, key, value: item }));
  const places: Place[] = [];
  if (isObject(value))
    eachMember(value, (key, member) => places.push({ file, parent, key, value: member }));
  return places;
}

/** A place and all inside it, outermost first. */
export function placesWithin(start: Place): Place[] {
  const places = [start];
  for (const parent of places) placesIn(parent).forEach((place) => places.push(place));
  return places;
}

/** The places, at `start` or at any depth inside it, of the scalars that pass a test. */
export function scalarsWithin(start: Place, test: (value: unknown) => boolean): Place[] {
  if (typeof start.value !== 'object' || start.value === null)
    return test(start.value) ? [start] : [];
  const found: Place[] = [];
  const containers = [start];
  for (const parent of containers) {
    placesIn(parent).forEach((place) => {
      if (typeof place.value === 'object' && place.value !== null) containers.push(place);
      else if (test(place.value)) found.push(place);
    });
  }
  return found;
}

/** The places that lead from the top of the file (left out) down to this one. */
export function trailOf(place: Place): Place[] {
  const trail: Place[] = [];
  for (let step = place; step.parent; step = step.parent) trail.push(step);
  return trail.reverse();
}

export function pathOf(place: Place): Key[] {
  return trailOf(place).map((step) => step.key);
}
