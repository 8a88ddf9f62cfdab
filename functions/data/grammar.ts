// What the guesses need to know of English.

import { list, set } from './notation.js';

/** In `linesOfCredit`, the word before one of these is what the name is about. */
export const PREPOSITIONS = set(
  'of for in by per to with without from on at as since until till til before after via within',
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
  waitlist shortlist expression formula command entrypoint fallback focus damage context equity cash capital collateral liquidity goodwill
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
  if when then best worst alternate reverse auto manual deliver debug sync hydrate transform subscribe
  unsubscribe install uninstall build start stop move merge join import export keep prefer provide
  mon tue wed thu fri sat sun monday tuesday wednesday thursday friday saturday sunday web
  absolute backward bare black blank blue brief broad busy clean clear close cold common compact complete
  correct dark deep direct dry even exact exclusive fast flat forward general green gross idle large light
  live long mature narrow natural near partial plain progressive raw real red remote rough safe secure
  sensitive short silent slow small smart solid stable stale static warm white whole wrong yellow
  automatic basic medical rename funding entertainment
  disallow social routing prior consider end extend force ordering planning support total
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

export const PREFIXES = list(
  'un re non pre sub de dis mis over under multi auto inter co up down out',
);

export const SUFFIXES = list('ed ing er est ly ness able ability less ful ment al ize ise');

/** They end in s, and are no plural of anything. */
export const SINGULARS_IN_S = set(`
  as is us was has does its this thus plus yes always aws ios macos cors cms kubernetes redis postgres
  jenkins saas paas iaas pos eos ais pis bacs chaps sms gis ups
`);

/** Adjectives and the like that may follow their noun: `amountDue`, `logoUrlSmall`, `dateFrom`. */
export const TRAILING_QUALIFIERS = set(`
  due outstanding payable receivable available remaining pending overdue owing paid unpaid sent sold
  spent held withheld lost won seen built taken given written net gross min max minimum maximum
  small medium large big tiny mini full original raw old new previous prev next current actual
  first last valid effective high low local utc gmt iso inclusive exclusive incl excl gt gte lt lte eq ne
  from to before after since until till
`);

/** Words of business and computing that the lexicon lacks. Each takes a regular -s. */
export const MODERN_WORDS = set(`
  id url uri urn uuid guid api sku iban bic ip admin app config param schema json regex repo emoji
  analytic async auth backend frontend boolean changelog chargeback checkbox cron crypto dataset
  datetime dedupe endpoint enum favicon fintech geo geocode geofence geolocation hashtag hostname
  iframe inline integer latency lifecycle locale login logout lookup metadata namespace nonce
  offline offset onboard paginate payee payer payload payout permalink plugin postcode refund remitter
  runtime screenshot signup sitemap subnet sync timeline timeout timestamp timezone token tokenization
  tokenize tooltip unix upsell username viewport wallet webhook webinar website widget wifi wiki
  workflow workspace acquirer counterparty originator acceptor initiator requester requestor
  approver assignee invitee issuer validator obligor drawee tranche swaption accrual
  transferor payor offeror pledgor assignor licensor depositor transactor isin cusip lei mcc arn cidr
  upload download attendee integration redemption comparator addon checkin uptime unicode taxon
  monday tuesday wednesday thursday friday saturday sunday english polyline centroid ontology
  git java jira linux bot eco giro codec nano milli centi poly hydro proto topup remap symlink mempool
  micro macro mega posting filing fixing offering pairing routing billing vesting booking borrowing listing binding
  identification authentication verification validation registration authorization certification followup hangup
  mapping grouping ranking receivable payable deliverable consumable dont neo uni mux vhost ebay ipad bing
`);

/** In these, a preposition is part of the noun: `checkInDate` is a date. */
export const PHRASAL_NOUNS = set(`
  checkin signin signon login logon optin addon addin plugin builtin payin buyin tradein walkin clockin
  dropin standin cashin movein shipto shipfrom billto soldto payto remitto replyto sendto mailto asof
  validfrom validto validuntil effectivefrom effectiveto upto
`);

/** The lexicon has these as singulars too. */
export const IRREGULAR_PLURALS = set('people dice');

/** Plural in form, and uncountable in use. */
export const UNCOUNTABLE_PLURALS = set('data metadata media multimedia news analytics');

/** Plurals that make a kind of thing with the next word, so that a `salesOrder` is one order. */
export const PLURAL_MODIFIERS = set('sales savings goods works securities claims earnings');

/** A switch or a permission that starts with one of these may well cover two things. */
export const JOINS_ON_PURPOSE = set(
  'can allow include exclude ignore skip override overwrite enable disable show hide',
);

/** Before one of these, `or` is the logical operator: `useOrFilters`. */
export const OPERANDS = set(`
  filter filters operator operators condition conditions clause clauses logic query queries search
`);

/** The words with which the name of a boolean asks its question. */
export const QUESTION_WORDS = set('is are has have was were');

/** What follows one of these arranges the values, and is none of them: `groupedByUserId`. */
export const GROUPING_PREPOSITIONS = set('by per');

/** Words that end in the letters of `ID`. */
export const WORDS_ENDING_IN_ID = list(
  'valid invalid paid unpaid prepaid postpaid void avoid grid hybrid liquid android rapid solid',
);
