import type { Key } from '../../functions/model/place.js';

/** A key as a step of the pointer in a `$ref`. */
export function tokenOf(key: Key): string {
  return String(key).replace(/~/g, '~0').replace(/\//g, '~1').replace(/[% #]/g, encodeURIComponent);
}

export function pointerOf(path: readonly Key[]): string {
  return path.map((key) => `/${tokenOf(key)}`).join('');
}
