// How to tell that a value identifies something.

import { set } from './notation.js';

export const IDENTIFIER_NOUNS = set('id identifier uuid guid');

/** With one of these first, a name is that of a flag or a count: `hasId`, `numIds`. */
export const NOT_AN_IDENTIFIER = set('is has by per count num total include');
