// The names of headers, in lower case.

import { list } from './notation.js';

/** These belong to single operations, however many support them. */
export const OPERATION_SPECIFIC_HEADER = /^(?:if-|range$|prefer$)|idempoten/;

export const CREDENTIAL_HEADER = /(?:key|token|secret|auth|authentication|authorization)$/;

/** A parameter that makes a request conditional, be it the standard header or a stand-in. */
export const CONDITION_PARAMETER =
  /^(?:x-)?if[-_]?(?:none|match|(?:un)?modified|\w*generation)|etag|modified.?since|next.?token/;

// In the description of a 304 or a 412, these show that it answers a conditional request.
export const ABOUT_CACHING = /modified|changed|cach|conditional|e-?tag|304/i;
export const ABOUT_ENTITY_TAGS = /\b(?:e-?tags?|entity.tag|if-(?:match|unmodified-since))\b/i;

export const CACHING_HEADERS = list('cache-control etag last-modified expires');
