// How to tell that a value identifies something.

import { set } from './notation.js';

export const IDENTIFIER_NOUNS = set('id ids identifier identifiers uuid uuids guid guids');

/** With one of these first, a name is that of a flag or a count: `hasId`, `numIds`. */
export const NOT_AN_IDENTIFIER = set('is has per count num total');

export const UUID = /\b[gu]uid(?:s|v?\d)?\b/i;

/** In `/{aliasType}/{aliasId}`, a parameter with such a head noun picks who issues the identifier. */
export const SCHEME_NOUNS = set('type scheme kind');

/** Identifiers that the API does not issue. */
export const ISSUED_ELSEWHERE = set(`
  external foreign vat national passport iban bic isin lei
`);
