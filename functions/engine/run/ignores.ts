import { isList, isObject, isString, ownValue } from '../../model/json.js';
import { perObject, remember } from '../../model/memo.js';
import { IGNORE_KEY, type Api } from '../../model/node.js';
import { below, placesIn, type Place, type SourceFile } from '../../model/place.js';

export interface IgnoreEntry {
  readonly rule: string;
  readonly place: Place;
}

/** The rules that an `x-lint-ignore` names: in a list, as the keys of a map, or alone. */
export function entriesOf(ignore: Place): IgnoreEntry[] {
  if (isObject(ignore.value))
    return placesIn(ignore).map((place) => ({ rule: String(place.key), place }));
  const places = isList(ignore.value) ? placesIn(ignore) : [ignore];
  return places.flatMap((place) => (isString(place.value) ? [{ rule: place.value, place }] : []));
}

const mayContainIgnores = perObject(({ text }: SourceFile) => text?.includes(IGNORE_KEY) ?? true);

export interface Ignores {
  /** Whether an ignore on this place, or on an object around it, names the rule. */
  readonly hide: (rule: string, place: Place) => boolean;
  /** The entries that have hidden nothing so far. */
  readonly idle: () => IgnoreEntry[];
}

/** `spotOf` identifies an entry's text, which YAML aliases may repeat in several objects. */
export function ignoresOf(api: Api, spotOf: (place: Place) => unknown): Ignores {
  const used = new Set<unknown>();
  const known = new Map<Place, readonly IgnoreEntry[]>();

  const entriesAround = (place: Place): readonly IgnoreEntry[] => {
    const outer = place.parent ? remember(known, place.parent, entriesAround) : [];
    return ownValue(place.value, IGNORE_KEY) === undefined
      ? outer
      : [...entriesOf(below(place, IGNORE_KEY)), ...outer];
  };

  return {
    hide(rule, place) {
      if (!mayContainIgnores(place.file)) return false;
      const entries = remember(known, place, entriesAround).filter((entry) => entry.rule === rule);
      for (const entry of entries) used.add(spotOf(entry.place));
      return entries.length > 0;
    },
    idle: () => api.ignores.flatMap(entriesOf).filter(({ place }) => !used.has(spotOf(place))),
  };
}
