import { isList, isObject, keysOf, ownValue } from '../../functions/model/json.js';
import type { Key } from '../../functions/model/place.js';

function keysOfBoth(a: unknown, b: unknown): Iterable<Key> | undefined {
  if (isList(a) && isList(b)) return a.length === b.length ? a.keys() : undefined;
  return isObject(a) && isObject(b) ? new Set([...keysOf(a), ...keysOf(b)]) : undefined;
}

/** The paths at which two values differ. The order of keys does not count. */
export function differencesOf(a: unknown, b: unknown): Key[][] {
  if (Object.is(a, b)) return [];
  const keys = keysOfBoth(a, b);
  if (!keys) return [[]];
  const paths: Key[][] = [];
  for (const key of keys) {
    for (const path of differencesOf(ownValue(a, key), ownValue(b, key)))
      paths.push([key, ...path]);
  }
  return paths;
}

export function isSameData(a: unknown, b: unknown): boolean {
  return differencesOf(a, b).length === 0;
}
