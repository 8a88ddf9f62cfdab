// The words by which a name or a description shows a date or a moment.

import { list, set } from './notation.js';

export const MONTHS = list(
  'january february march april may june july august september october november december',
);

/** These leave open whether the day comes with a time. `dt` is how ISO 20022 writes it. */
export const DATES = set(
  'date dt dob birthdate birthday dateofbirth datevalue datecontent datetext',
);

export const INSTANTS = set(
  'datetime timestamp dttm timestampvalue datetimevalue utime mtime ctime unixtime',
);

/** The day of a birth has no time. */
export const BIRTH = /birth|dob$/;

/** A name in one case may join two words: `startdate`, `lastlogin`. */
export const JOINED_WORDS =
  /^(last|date)(.{3,})$|^(.{2,}?)(datetime|timestamp|date|time|since|until)$/;

/** A string with such a name is a moment. A number may as well be how long is left. */
export const DEADLINES = set('expiry expiration expires deadline');

/** A name that ends in one of these is a date where its description or its example agrees. */
export const MAY_NAME_A_DATE = set(`
  from to since until till before after start end begin finish stop at on when day due reset login
  created updated modified changed issued started ended finished completed published anchor
`);

/** Alone, these name the moment of an event. As a number, they may count such events. */
export const STAMPS = set('created updated modified');

export const ORDINALS = set('last first next');

/** After an ordinal, these name the moment of an event. */
export const LAST_EVENTS = set(`
  created updated modified update modification change changed login logon logout signin seen sync synced
  used active access accessed edited refresh refreshed check checked contacted visit visited viewed
  heartbeat ping polled connected executed fetched indexed scanned reviewed triggered published verified
  clicked opened sent received synchronized synchronised saved uploaded downloaded deployed charged billed
`);

/** Systems note when these happen, and nobody asks how long they took or at what hour. */
export const RECORDED_EVENTS = set(`
  create creation update modify modification delete deletion insert publish publication submit
  submission register registration signup cancel cancellation termination trade transact sent paid
  assignment acknowledgement acknowledgment
`);

/** Before `time`, these say when. Any other `time` may well be a duration. */
export const TIMED_EVENTS = set(`
  start starting begin end ending finish stop expiration expiry expire expires arrival departure
  completion launch event transaction order payment booking settlement login logon logout issue
  activation release install date from to since until before after opening closing cutoff pickup due
  current server system local utc gmt sunrise sunset open close fixing maturity authorization
  authorisation capture posting quote approval confirmation acceptance purchase checkin checkout dropoff
  receipt observation occurrence birth departing arriving funding now trigger effective send receive
  refund deposit withdraw withdrawal transfer entry exit listing auction appointment reservation
  boarding collection dispatch shipment incident alarm snapshot report log message notification change
  schedule join redeem redemption subscription valuation fill match apply success commit ack exec
`);

/** Words that go before `at` or `on` as a participle would. */
export const IRREGULAR_EVENTS = set(`
  sent send paid seen shot won lost met left withdrawn drawn done bought sold built run ready due start starts starting begin begins end ends ending
  expire expires expiry activity effective active taken written read made held begun
  create update delete publish cancel close closes open opens renews reset resets login
`);

/** These may stand between a verb and its `at`: `pickedUpAt`. */
export const PARTICLES = set('up down in out on off over back through');

/** Participles that, before `time`, measure how long something went on. */
export const LASTING = set(`
  elapsed estimated allowed used billed accumulated required allocated logged tracked spent allotted
  worked saved combined fixed limited extended planned wasted consumed expected blocked reserved
  permitted tolerated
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

/** Before `from`, `to` or a bound, these make a bound in time too. */
export const TERMS = set(`
  valid effective created updated modified expires due not redeem starts ends
`);

/** After a date, these still leave a date. */
export const DATE_QUALIFIERS = set(`
  from to start end begin min max before after since until utc gmt local iso gt gte ge lt lte le eq
  unix epoch ms millis string str
`);

/** A number named with one of these may be a place in a list or in a recording. */
export const ENDS_OF_RANGES = set('from to start starting end ending stop begin');

/** Just before a date, these and the bounds belong to the word before them: `validFromDate`. */
export const FROM_OR_TO = set('from to');

/** Before `toDate`, these make a running total. */
export const RUNNING_TOTALS = set(
  'up year month quarter week period life total amount paid inception balance spent',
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
  duration length interval period range month year days hours minutes seconds milliseconds flag flags amount
  code zone timezone user version expression column week hour template block blockheight height slot sequence
  age pattern list sort unit granularity round reference ref commit revision hash timeout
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
  oauth-timestamp x-amz-date x-ms-date ocp-date x-fapi-auth-date x-fapi-customer-last-logged-time webhook-timestamp
`);

/** A header with the notation of HTTP, or one that is part of a signature, cannot change. */
export const FIXED_NOTATION =
  /\b(?:rfc\W?(?:7231|9110|1123|2616|2?822|5322)|http.date|gmt|signature|hmac|verify)\b/i;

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
export const HINT_OF_DATE = /dat(?:e|um)|time|when|moment|instant|birth|epoch|unix|posix|1970|yy/i;

/** With a name that may be that of a date, such an opening settles it. */
export const SPEAKS_OF_A_DATE =
  /\b(?:timestamp|date.?time|iso.?8601|rfc.?3339|(?:this|that|given|specified|provided) date)\b/;

/** And for a string, so does this. */
export const SPEAKS_OF_A_TIME =
  /^(?:the )?(?:when|time(?! (?:to|it|in|spent|taken|between|\w+ed|remaining|until|since)\b))\b[^,]*$|\b(?:this|given|specified) time\b|\b(?:start|end|beginning) of the (?:\w+ )?(?:period|time)/;

/** "Maximum processing time" is a length of time, whatever the name. */
export const OPENS_AS_LIMIT_OR_PLACE =
  /^(?:the )?max(?:imum)? (?:\w+ ){0,2}time\b|\b(?:at|from|after|before) (?:this|the given|the specified) (?:index|position|id|cursor|commit)\b/;

/** As text, these are moments. */
export const END_OF_A_PERIOD =
  /\b(?:period|trial|term|cycle|sales?|contract|subscription|validity|coverage) (?:start|end)$/;

export const MENTIONS_A_MOMENT = /\b(?:date|timestamp|when|at which|epoch)\b/;

export const POSITION_IN_MEDIA =
  /\b(?:in|into|within|stop|start) the (?:video|audio|recording|track|clip)\b|\b(?:from|since|relative to) (?:the )?(?:start|beginning|midnight)\b/;

export const TIME_OF_DAY =
  /\btime of (?:the )?day\b|hh:?mm|\b(?:24.hour (?:clock|format)|military time|(?:default|standard|usual|daily) (?:check.?(?:in|out)|opening|closing|cut.?off) time)|\bwithout (?:an? |the )?date/;

/** A mask or an example in which a time follows the day. */
export const DAY_WITH_TIME =
  /(?:dd|yy|%d|-d|[-/]\d\d|\/\d{4})\W{0,2}t?\W?(?:hh|%h|h:i|\d\d:\d\d)|\b1\d{9}(?:\d{3})?\b/;

/** An example of a day, or words that rule a time out. */
export const DAY_ALONE =
  /(?:^|\b(?:e\.?g|ex|example|such as|like|format)\W+)\d{4}-\d\d-\d\d\b|\by-%?m-%?d\b|\bdate.only\b|\bwithout (?:an? |the )?(?:\w+ )?time\b(?! ?zone)/;

/** "Time of day at which ...", "The time that the shop opens, as HH:MM". */
export const OPENS_AS_TIME_OF_DAY =
  /^(?:\w+ ){0,2}time of (?:the )?day\b|^(?:the )?time (?:that )?(?:the|this) .*\b(?:open|close|start|begin|end)s\b.*hh:mm/;

/** The description takes a date with or without its time. */
export const TIME_IS_OPTIONAL =
  /\bdate\b.*\boptional(?:ly)? (?:\w+ ){0,4}time\b(?! ?zone)|yy-mm-dd\W+(?:or|and)\W+\w*yy-mm-dd.?hh|hh:mm\S*\W+(?:or|and)\W+\w*yy-mm-dd(?!.?hh)|\bdate or (?:an? )?date(?:.?| and )time\b|(?:yy-mm-dd|\bdate)\W+or\W+(?:(?:an?|full|iso|formatted|8601|rfc|3339)\W*)*(?:timestamp|date.?time)/;

/** So does this mask, whose brackets an opening drops as markup. */
export const TIME_IN_BRACKETS = /dd ?\[ ?t?hh/i;

export const LOCAL_TIME = /\blocal (?:\w+ )?(?:date|time)/i;

export const MENTIONS_A_TIME = /\b(?:date)?time(?:stamp)?\b(?! ?zone)/;

export const NOTATION_OF_DAY = /yy\W?m{2,3}\W?dd|(?:dd\W?m{2,3}|mm\W?dd)\W?yy/;

export const NOTATION_OF_RFC_3339 = /yy-mm-dd(?!.{0,3}hh)|yy-mm-dd\W?t\W?hh:mm:ss\S*(?:z|[+±])/;

export const OTHER_NOTATION = /\b(?:unix|epoch|posix|millis|milliseconds|rfc.?(?:1123|2?822))\b/;

/** `MM/YY`, `1981-12` or `2020-12-01,2020-12-31`. */
export const NOTATION_OF_MONTH_OR_RANGE =
  /(?<![-/.\w])(?:mm\W?yy(?:yy)?|(?:cc|yy)?yy\W?mm|(?:19|20)\d\d-[01]\d)\b(?![-/.:\s]{0,3}(?:dd|\d))|\d-\d\d(?:,|\.\.)\d{4}-/;

/** The opening offers no one Gregorian date: "month and year of", "a date or a range", "Hijri date". */
export const NOT_ONE_DATE =
  /^(?:\w+ ){0,2}(?:month and year|year and month|day of (?:the )?(?:\w+ )?(?:month|week) (?:on|when|that))|\b(?:time.in.force|relative (?:time|date)|partial date|hijri|jalali|(?:islamic|persian|hebrew|lunar|buddhist) (?:calendar|date)|asc\W+desc|separated by\W+\.\.|or (?:an? )?(?:date )?(?:range|duration|relative))/;

/** The description offers a word or an offset in place of a date, which no format allows. */
export const WORD_FOR_A_DATE =
  /[`'"](?:now|today|yesterday|tomorrow|never|unlimited|immediate(?:ly)?|latest|forever|asap)[`'"]|[\s`'"]-\d+[mhdw]\b/i;

/** The key of a text in a bundle of translations: `orders.invalidDueDate`. */
export const MESSAGE_KEY = /\.(?:field|error)?(?:invalid|missing)(?!_?(?:at|on|since|from)$)\w/i;

/** With one of these, a name only mentions a date: `sortByDate`, `noEndDate`. */
export const NOT_THE_DATE = set('by per no is has force');

/** At the end of a name, these show something about a date: `dateOfBirthFormat`. */
export const ASPECTS = set(
  'format type status match precision verified source flag code id year month day',
);

/** A `timestamp` of bytes is a row version, and one of `seconds` a position. */
export const OTHER_FORMATS = set(
  'byte binary uri uuid email duration date-span period cron seconds',
);

/** After the name of a sibling, these mark the same moment in another notation: `timestampMs`. */
export const EPOCH_WORDS = set('ms millis milliseconds seconds unix epoch');

/** A sentence that cites one of these standards, and no length of time, is about a date. */
export const CITES_DATE_STANDARD =
  /^(?!.*(?:duration|period|interval)).*\b(?:iso.?8601|rfc.?3339)\b.*\bdate/;
