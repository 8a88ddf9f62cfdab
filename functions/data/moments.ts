// The words by which a name or a description shows a date or a moment.

import { list, set } from './notation.js';

export const MONTHS = list(
  'january february march april may june july august september october november december',
);

/** These leave open whether the day comes with a time. `dt` is how ISO 20022 writes it. */
export const DATES = set('date dt dob birthdate birthday dateofbirth');

export const INSTANTS = set('datetime timestamp dttm');

/** A name in one case may join these to the word before: `startdate`. */
export const JOINED_ENDING = /^(.{2,}?)(datetime|timestamp|date|time)$/;

/** A string with such a name is a moment. A number may as well be how long is left. */
export const DEADLINES = set('expiry expiration expires deadline');

/** With a Unix time for an example, these name a moment whatever goes before them. */
export const TIME_NOUNS = set(
  'time ts at on expiry expires expiration since until created updated reset login',
);

/** Alone or after `last`, these name the moment of an event. */
export const STAMPS = set('created updated modified');

/** After `last`, these name the moment of an event too. */
export const LAST_EVENTS = set(`
  update modification change changed login logon seen sync synced used active access accessed edited
  refresh refreshed checked contacted
`);

/** And so do these after `first`. */
export const FIRST_EVENTS = set('seen active used accessed contacted');

/** After `date` or `timestamp` alone, these name the thing itself: `dateValue`. */
export const WRAPPERS = set('value content text');

/** Before `time`, these make it a moment. Any other `time` may well be a duration. */
export const TIMED_EVENTS = set(`
  start starting begin end ending finish stop create creation update modify modification expiration
  expiry expire expires arrival departure delete deletion completion publish publication launch event
  transaction order trade payment booking settlement login logon submit submission issue activation
  cancellation registration termination release install date from to until opening closing cutoff pickup
  due sent current server local utc sunrise sunset open close fixing
  maturity authorization authorisation capture posting quote approval confirmation acceptance purchase
  signup checkin checkout dropoff receipt observation occurrence birth departing arriving funding now
`);

/** Words that go before `at` or `on` as a participle would. */
export const IRREGULAR_EVENTS = set(`
  sent send paid seen bought sold built run ready due start starts starting begin begins end ends ending
  expire expires expiry activity effective active taken written read made held begun
  create update delete publish cancel close closes open opens renews reset resets login
`);

/** These may stand between a verb and its `at`: `pickedUpAt`. */
export const PARTICLES = set('up down in out on off over back through');

/** Participles that, before `time`, measure how long something went on. */
export const LASTING = set(`
  elapsed estimated expected allowed used billed accumulated required allocated logged tracked spent
  allotted worked saved combined fixed limited extended planned
`);

/** Participles after which `on` or `before` points to a thing, and not to a day. */
export const NOT_TIMED = set(`
  based used installed hosted enabled supported applied focused turned switched relied performed run built located
  mounted attached joined sorted grouped filtered stored displayed positioned inserted calculated active
  held read open
`);

/** Participles after which `at` points to a place or a level. */
export const PLACED = set(
  'located hosted mounted pointed aimed capped fixed priced valued look looking',
);

/** After an event, these make a bound in time: `createdAfter`. */
export const BOUNDS = set('before after since until till');

/** Before `from` or `to`, these make a bound in time too. */
export const TERMS = set('valid effective created updated modified expires due not redeem');

/** After a date, these still leave a date. */
export const DATE_QUALIFIERS = set(`
  from to start end begin min max before after since until utc gmt local iso gt gte ge lt lte le eq
  unix epoch ms millis string str
`);

/** Just before a date, these belong to the word before them: `validFromDate`. */
export const RANGE_ENDS = set('from to');

/** Before `toDate`, these make a running total. */
export const RUNNING_TOTALS = set(
  'up year month quarter week period life total amount paid inception',
);

/** In a name, these show a date that is written for people. */
export const FOR_DISPLAY = set(
  'formatted display human friendly pretty readable relative localized',
);

/** A date is only one of the things that these may contain. */
export const ANY_TEXT = set(`
  version revision release value values text name title label key id identifier filter query q search
  cursor token etag period range description message comment note content data reference ref code number
  format pattern default example answer tag offset page
`);

/** A description that opens with one of these is of something else than a date. */
export const NOT_A_DATE = set(`
  id identifier name number count total type url link token cursor offset index position
  duration length interval period range month year days hours minutes seconds milliseconds flag amount
  code zone timezone user version expression column week hour template block blockheight height slot sequence
`);

/** A card's expiry is a month. These name a card, or stand beside its expiry. */
export const CARD_WORDS = set('card cardholder cvv cvc pan');

/** The name of a card's expiry has no other words than these. */
export const CARD_EXPIRY = set('exp expiry expiration expire date dt card credit token');

export const HTTP_DATE_HEADERS = set(`
  date expires last-modified if-modified-since if-unmodified-since if-range retry-after sunset
`);

/** Other standards give these the notation of HTTP, or one of their own. */
export const FIXED_DATE_HEADERS = set(`
  x-amz-date x-ms-date ocp-date x-fapi-auth-date x-fapi-customer-last-logged-time webhook-timestamp
`);

export const HTTP_DATE = /\b(?:rfc\W?(?:7231|9110|1123|2616|2?822|5322)|http.date|gmt)\b/i;

/** Formats that are no standard's, and say that a value is a date. */
export const DATE_LIKE_FORMAT =
  /(?<![a-z])date(?![a-z])|date.?time|time.?stamp|unix|epoch|rfc.?3339|yyyy.*dd|dd.*yyyy/i;

export const FORMAT_WITH_TIME = /time|unix|epoch|3339|hh/i;

export const UNIX_TIME =
  /\b(?:(?:unix|epoch|posix)\W(?:epoch )?(?:time|(?:milli)?seconds|format)|since (?:the )?(?:unix )?(?:epoch|(?:jan\w* 1\w*,? )?1970))/;

/** "Date and time of ...", "The time at which ...", "When the order was placed". */
export const OPENS_AS_MOMENT =
  /^(?:the )?(?:date (?:and|&) time\b|point in time\b|(?:first|last|most recent) time (?:that |when )?(?:the|this|an?) |(?:time|moment|instant) (?:\([^()]*\) )?(?:of )?(?:at which|when)\b|(?:time (?:that )?|when )(?:the|this) (?:\w+ ){1,3}(?:was|were|will|expires|is scheduled)\b(?:(?! then )[^,])*$)/;

/** No opening shows a date without one of these, and most descriptions are then not read at all. */
export const HINT_OF_DATE = /date|time|when|moment|instant|birth|dob|dt|epoch|unix|posix|1970|yy/i;

/** Where its description says so, a number named `endTime` is no offset. */
export const SAYS_TIMESTAMP = /^(?:\w+ ){0,2}timestamp\b/;

/** "Maximum processing time" is a length of time, whatever the name. */
export const OPENS_AS_TIME_LIMIT = /^(?:the )?max(?:imum)? (?:\w+ ){0,2}time\b/;

/** As text, these are moments. */
export const END_OF_A_PERIOD = /\b(?:period|trial) (?:start|end)$/;

export const MENTIONS_A_MOMENT = /\b(?:date|timestamp|when|at which|epoch)\b/;

export const POSITION_IN_MEDIA =
  /\b(?:in|into|within|stop|start) the (?:video|audio|recording|track|clip)\b|\b(?:from|since|relative to) (?:the )?(?:start|beginning|midnight)\b/;

export const TIME_OF_DAY = /\btime of (?:the )?day\b|hh:?mm/;

/** "Time of day at which ...", "The time that the shop opens, as HH:MM". */
export const OPENS_AS_TIME_OF_DAY =
  /^(?:\w+ ){0,2}time of (?:the )?day\b|^(?:the )?time (?:that )?(?:the|this) .*\b(?:open|close|start|begin|end)s\b.*hh:mm/;

/** The description takes a date with or without its time. */
export const TIME_IS_OPTIONAL =
  /yy-mm-dd,? (?:or|and) \S*yy-mm-dd.?hh|hh:mm\S* (?:or|and) \S*yy-mm-dd(?!.?hh)|\bdate or (?:an? )?date.?time\b/;

export const LOCAL_TIME = /\blocal (?:\w+ )?(?:date|time)/i;

export const MENTIONS_A_TIME = /\b(?:date)?time(?:stamp)?\b(?! ?zone)/;

export const NOTATION_OF_DAY = /yy\W?m{2,3}\W?dd|(?:dd\W?m{2,3}|mm\W?dd)\W?yy/;

export const NOTATION_OF_RFC_3339 = /yy-mm-dd(?!.{0,3}hh)|yy-mm-dd\W?t\W?hh:mm:ss\S*(?:z|[+±])/;

export const OTHER_NOTATION = /\b(?:unix|epoch|posix|millis|milliseconds|rfc.?(?:1123|2?822))\b/;

/** `MM/YY`, `1981-12` or `2020-12-01,2020-12-31`. */
export const NOTATION_OF_MONTH_OR_RANGE =
  /(?<![-/.\w])(?:mm\W?yy(?:yy)?|(?:cc|yy)?yy\W?mm|(?:19|20)\d\d-[01]\d)\b(?![-/.:\s]{0,3}(?:dd|\d))|\d-\d\d(?:,|\.\.)\d{4}-/;

/** The opening offers less or more than a date: "month and year of", "a date or a range". */
export const NOT_ONE_DATE =
  /^(?:\w+ ){0,2}(?:month and year|year and month|day of (?:the )?(?:\w+ )?(?:month|week) (?:on|when|that))|\b(?:relative (?:time|date)|partial date|or (?:an? )?(?:date )?(?:range|duration|relative))/;

/** With one of these, a name only mentions a date: `sortByDate`, `noEndDate`. */
export const NOT_THE_DATE = set('by per no is has');

/** At the end of a name, these show something about a date: `dateOfBirthFormat`. */
export const ASPECTS = set(
  'format type status match precision verified source flag code id year month day',
);

/** As a whole name, these may be a count, an offset or a step where the value is a number. */
export const NUMBERS_IN_DOUBT = set('created updated modified startat endat dt');

/** A `timestamp` of bytes is a row version, and one of `seconds` a position. */
export const OTHER_FORMATS = set(
  'byte binary uri uuid email duration date-span period cron seconds',
);

/** After the name of a sibling, these mark the same moment in another notation: `timestampMs`. */
export const EPOCH_WORDS = set('ms millis milliseconds seconds unix epoch');

/** A sentence that cites one of these standards, and no length of time, is about a date. */
export const CITES_DATE_STANDARD =
  /^(?!.*(?:duration|period|interval)).*\b(?:iso.?8601|rfc.?3339)\b.*\bdate/;
