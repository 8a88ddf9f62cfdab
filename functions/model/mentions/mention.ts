import type { Place } from '../place.js';

/** A key or a string that contains a name, and must change when the name does. */
export interface Mention {
  readonly place: Place;
  readonly inKey: boolean;
  /** The text with another name, where the name is only a part of it. */
  readonly rewrite?: (name: string) => string;
}

export function inKey(place: Place): Mention {
  return { place, inKey: true };
}

export function inValue(place: Place): Mention {
  return { place, inKey: false };
}
