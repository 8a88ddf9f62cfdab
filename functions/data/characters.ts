import { set } from './notation.js';

/** A field with such a head noun is one character by nature, and neither a flag nor a code. */
export const CHARACTER_NOUNS = set('character char delimiter separator symbol initial');
