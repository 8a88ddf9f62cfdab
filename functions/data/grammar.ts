// What the guesses need to know of English.

import { list, set } from './notation.js';

/** In `linesOfCredit`, the word before one of these is what the name is about. */
export const PREPOSITIONS = set(
  'of for in by per to with without from on at as since until before after via within',
);

/** Words that name many things without a plural ending, or that have no plural in use. */
export const PLURAL_WORDS = list(`
  data metadata series history content contents information info evidence feedback progress inventory
  staff personnel software hardware equipment luggage baggage cargo stock research knowledge advice
  guidance documentation usage coverage activity audio footage imagery artwork telemetry traffic
  weather spend availability eligibility compliance provenance ancestry lineage hierarchy taxonomy
  criteria media errata schemata addenda corpora people children crew cast audience
  array batch bundle chain log trail timeline path route queue stack sequence vector matrix tuple range
  tree graph grid table polygon geometry bbox box boundary histogram distribution breakdown
  multimedia storage security access text body transit armor armour capacity visibility meta mask
  page trace stacktrace palette lineup feed mesh curve position shape presence spectrum loc env pool mempool
  allowlist denylist blocklist whitelist blacklist playlist watchlist checklist changelog dataset
`);

/** Verbs, adjectives and the like: they have no plural, and say nothing of number. */
export const NOT_NOUNS = set(`
  include exclude expand embed select sort add remove delete update create insert upsert replace append
  allow deny ignore omit skip accept reject enable disable read write get put post patch set unset
  search match require apply attach detach assign revoke grant send receive show hide keep use run do
  and or not nor all any none only except other more less own same else eq ne neq gt gte lt lte nin like
  to from in out on off by for with without of at as up down before after between
  new old current previous next first last top bottom left right active inactive public private internal
  external local global custom default optional extra additional pending missing existing remaining
  incoming outgoing upcoming following matching inbound outbound valid invalid unknown known hidden sent
  found seen done paid sold built held lost won due open present absent primary secondary recent similar
  daily weekly monthly yearly hourly annual high low must should
  free full where via strict specific cumulative refine execute avoid clone drop eval opt today yesterday
`);

/** With a negative word after it, one of these makes a double negative. */
export const NEGATIONS = set('not no non never dont cannot disable disallow');

export const NEGATIVE_WORDS = set(`
  not no non never disable disabled disallow disallowed inactive invalid incomplete ineligible insecure
  invisible incorrect unavailable unauthorized unauthorised unverified unknown unused unpaid unread
  unsupported unapproved unconfirmed unassigned unsuccessful unlisted unpublished unsafe unable
`);

/** After `or`, these extend a comparison (`eighteenOrOlder`) rather than offer an alternative. */
export const COMPARATIVES = set(`
  more less fewer equal equals later earlier newer older younger higher lower greater above below over
  under after before better worse not ever empty
`);
