// What a PATCH need not clear with the empty string.

import { list } from './notation.js';

/** Before the name of a field, one of these names a switch that clears it. */
export const CLEARING_VERBS = list('unset clear remove reset delete has');

/** The words of a name for the resource itself, a credential, or the server's own record. */
export const NEVER_CLEARED =
  /^(?:name|title|slug|key|type)$|\b(?:password|secret|user ?name|timestamp)$|\b(?:created|updated|modified)\b/;

/** In the name or the description of a date, this shows the record of something that happened. */
export const PAST_EVENT =
  /^[^.]*ed (?:at|on)\.|\b(?:was|were|has been|have been)\b|\bwhen the \w+ is \w+ed\b/;
