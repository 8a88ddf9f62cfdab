// What shows that the name of a schema is no noun of its author's choosing.

import { list, set } from './notation.js';

/** Verbs that do not start compound nouns. */
export const VERBS = list(`
  get create add delete remove fetch retrieve modify describe send validate generate find save
  enable disable activate deactivate associate disassociate attach detach assign approve revoke verify
  calculate submit upsert
`);

/** These start nouns too (`UpdatePolicy`), so they count only in the name of a message. */
export const VERBS_OR_NOUNS = list('update list put patch set cancel edit start stop register');

/** Nouns that start with such a word, in the name of a message too. */
export const COMPOUND_NOUNS = set(`
  stoporder stoploss stoplimit stoppayment stopplace stoppoint stopword putoption listprice startup
  startdate starttime setup setoff setpoint
`);

export const MESSAGE_WORDS = list('request response input output body payload params');

/** After a verb, these make a noun: `AddOn`, `DeleteMarker`. */
export const NOUN_MAKERS = list(`
  on ons in ins off mode marker policy rule rules option options permission permissions action
  operation error event time date status type strategy behavior behaviour method config configuration settings
`);

/** What generators call a schema that had no name, as lower-case words. */
export const GENERATED_NAMES = [
  /^inline (?:response|object|model|schema|body)(?: \d| default|$)/,
  /^(?:model|schema|object|type|body|response|anonymous|generated|untitled) \d+$/,
  /(?<!^(?:error|http|status|success)) (?:[2-5]0\d|default) response(?: |$)/,
  / (?:all|one|any) of(?: \d+)?$/,
  /^(?:anonymous (?:schema|type)|auto generated)(?: \d+)?$/,
];

/** A `CancelCreationRequest` creates a cancel, so there the first word is the noun. */
export const ACTION_NOUNS = set('creation deletion modification retrieval');
