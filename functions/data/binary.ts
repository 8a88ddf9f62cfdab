// How to tell that a value is binary.

import { list, set } from './notation.js';

/** As a format or a `contentEncoding`, these say that a string is encoded bytes. */
export const BINARY_ENCODING = /^base.?(?:16|32|64)(?:.?url)?$/i;
export const BINARY_FORMATS = list('byte binary');
export const BINARY_MEDIA_TYPE =
  /^(?:image\/(?!svg)|audio\/|video\/|font\/|application\/(?:x-)?(?:octet-stream|pdf|g?zip|tar|cbor|protobuf|msword|vnd\.(?:ms-|openxml|oasis)))/i;

/** In the words of a name, or in a sentence. */
export const BASE64 = /\b(?:base[ -]?64(?:url)?|b ?64)\b/;
export const BYTE_ARRAY =
  /\b(?:byte ?array|array of bytes|(?:raw|binary) (?:bytes|data|content))\b/;

/** In the same sentence or name, these make base64 one choice among others, or only a part of the value. */
export const NOT_ONLY_BASE64 =
  /\b(?:(?:ur[il]|path|text|string) or|or (?:an? |the |as )?base|64\S*(?: \w+){0,2},? or (?:an? |the )?(?:ur[il]|path|link|plain|raw|text)|data ur[il]|hex|base.?(?:16|32|58)|begin certificate|either|whether|if|unless|not|prefix(?:ed)?)\b|^(?:is|as|use|return) /;

/** What is encoded is text, or clients never decode it. */
export const NOT_BYTES = set(`
  json jwt jws jwe pem opaque token cursor id identifier nonce state password secret authorization description
  html xml csv text plain address javascript script yaml markdown
`);

/** Standards such as PKIX, DNSSEC and HTTP signatures prescribe plain base64 for these. */
export const HAS_STANDARD_ENCODING =
  /\b(?:(?:public|private|ssh|host) key|cert(?:ificate)?s?|csr|x ?509|md ?5|saml|cavv|aav|xid|cryptogram)\b/;

/** A field with such a head noun is about the data. */
export const ABOUT_BYTES = set('encoding format type name url uri size length flag mode');

/** What could be sent as a file. A hash, a key or an identifier could not. */
export const FILE_CONTENT = set(`
  file files document documents attachment attachments image images photo picture logo icon avatar
  thumbnail upload uploads media screenshot scan audio video pdf png jpeg jpg gif zip archive blob binary content contents
`);

export const SHORT_BYTES = set(`
  id identifier key token cursor hash digest checksum fingerprint etag signature sig hmac md sha crc nonce
  salt code
`);

/** The head nouns of an array of small integers that is bytes, not numbers. */
export const NAMES_OF_BYTES = set('bytes data content contents blob binary file payload');

/** After a noun, these only say how it is written: `hashBytes` is a hash. */
export const RAW_FORMS = set('bytes binary');
