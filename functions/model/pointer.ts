// JSON pointers, as a `$ref` spells them.

import { pathOf, type Key, type Place } from './place.js';

export function tokenOf(key: Key): string {
  return String(key).replace(/~/g, '~0').replace(/\//g, '~1').replace(/[% #]/g, encodeURIComponent);
}

export function pointerOf(path: readonly Key[]): string {
  return path.map((key) => `/${tokenOf(key)}`).join('');
}

/** The `$ref` to a place from within its own file. */
export function referenceTo(place: Place): string {
  return `#${pointerOf(pathOf(place))}`;
}
