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
  external foreign vat tax national passport iban bic swift isin lei cusip sedol figi cik duns isbn doi
  orcid imei iccid msisdn vin ean gtin npi country currency language locale chain blockchain
  commit imdb tmdb steam facebook google apple github slack stripe paypal aws azure ssn sku upc asin spdx cve
`);

/** What a blockchain identifies by a hash, an address or a height. */
export const ON_A_BLOCKCHAIN = set(`
  block transaction tx account address asset coin token nft contract pool validator delegator epoch
  slot proposal policy script application network box output utxo
`);

/** A description says that another party picks the value, or that other keys do as well. */
export const NOT_ONLY_ISSUED_KEYS =
  /\b(?:(?:client|customer|user|caller|merchant|partner).(?:assigned|defined|provided|specified|generated|supplied|chosen)|(?:assigned|defined|provided|specified|generated|supplied|chosen) by (?:the |an? )?(?:client|customer|user|caller|merchant|partner|you)|your own|your unique|you (?:\w+ )?use to identify|you (?:set|choose|chose|assign\w*|define\w*)|alternatively|alias|either|(?:id|identifier),? or|or (?:by |the |its |an? )?(?:name|slug|key|code|e-?mail|external)|by name|(?:use|pass|specify) (?:the )?(?:string|value|keyword|literal)|can be used (?:to specify|instead)|(?:zero|one|0|1).based|ordinal)\b/;

/** A description that opens with one of these is of a key that means something. */
export const NATURAL_KEYS = set(
  'name slug handle username email symbol ticker hash digest address urn uri url index position namespace',
);

/** A URN, a URL, an email address, a key of several parts, or a hash as blockchains use them. */
export const VALUE_OF_OTHER_SCHEME = /^(?:urn|did|arn|https?):|[@(,/]|::|^0x|[\da-z]{40}/i;

/** Registers issue numbers of a fixed length, often after a letter or two: `^F\d{8}$`. */
export const PATTERN_OF_A_REGISTER = /^[(^]*[A-Z]{0,3}(?:\\d|\[0-9\])\{\d+\}[)$]*$/;

/** In a name, or as what a description opens with, these are positions or protocol numbers. */
export const NUMBER_BY_NATURE =
  /\b(?:vlan|seq|sequen(?:ce|tial)|token ids)\b|\. (?:version|index)$/;

/** With one of these in its name or its first sentence, an identifier is of a message, not a resource. */
export const OF_A_MESSAGE = /\b(?:correlation|idempoten\w+|trac(?:e|ing))\b|^[\w ]*\binteraction\b/;
