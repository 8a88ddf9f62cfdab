// The words by which a name or a description shows a length of time, or an interval.

import { set } from './notation.js';

export const DURATIONS = set('duration timeout ttl lifetime');

/** These name a duration only where a unit of time, or an example, shows it. */
export const MAYBE_DURATIONS = set('interval period delay time latency uptime');

export const INTERVALS = set(
  'interval intervals period periods range ranges span window timespan timeframe between',
);

/** A number of these is a length of time. One of days may be a count of single days. */
export const SECONDS = set('ms millis milliseconds msec secs seconds');

export const TIME_UNITS = set(
  'ms millis milliseconds msec sec secs seconds mins minutes hours days',
);

/** With one of these, a name is that of a flag or of a rate. */
export const FLAGS_AND_RATES = set('is has use enable disable no include by per');

/** With one of these in its name, a number of seconds says when, and not how long. */
export const POINTS_IN_TIME = set(`
  epoch unix utc timestamp date at offset position start end from to begin created creation updated
  modified expiry current latitude longitude timezone tz nano
`);

/** An object of nothing but numbers, with such a head noun, counts what its properties name. */
export const TALLIES = set('errors warnings failures counts counters');

export const STARTS = set('start from begin since starts');

export const ENDS = set('end to until till ends');

/** Before `before` or `after`, these show a pair that is not about time. */
export const POSITIONS = set('id cursor page token offset count limit num items lines');

export const IN_TIME_UNITS =
  /(?:\bin |\bof |\()(?:(?:milli|micro|nano)?seconds|ms|minutes|hours|days|weeks|months)\b/;

/** "Number of seconds to wait", "How long the link works". */
export const OPENS_AS_DURATION =
  /^(?:the )?(?:(?:max\w*|min\w*|total) )?(?:number of (?:(?:milli)?seconds|minutes)\b(?! (?:during|since|from|away|ahead|behind|east|west|past|after midnight|into))|(?:amount|length) of time\b|time,? \(?in \w+s\)?,? (?:after which|before|until|between)\b|how long\b)/;

/** What else a lifetime or a duration may be counted in. ISO 8601 has no unit for these. */
export const OTHER_UNITS =
  /\b(?:hops|hop (?:count|limit)|ip(?:v4)? (?:time.to.live|ttl)|rounds|cents|frames|samples|beats|blocks|percent(?:age)?|(?:business|working) days)\b/;

/** In a name, a full stop and a description: a total such as `lifetimeEarned`, or a signed offset. */
export const NOT_A_LENGTH =
  /^lifetime (?:\w+ed|spent|paid)\.|\bnegative (?:values?|numbers?) [^.]*\b(?:before|earlier)\b/;

/** No opening shows a length of time without one of these, and most are then not read at all. */
export const HINT_OF_SPAN = /8601|seconds|minutes|time|how long|duration|ttl/i;

export const ISO_INTERVAL = /\b8601 (?:time )?interval/;

export const ISO_DURATION = /\b8601\W+duration/;

export const MENTIONS_TIME = /\b(?:date|time|datetime|timestamp)\b/;

/** Before `duration`, these name a bond's sensitivity to interest rates. */
export const OF_A_BOND = set('modified macaulay effective spread rate dollar bond');

/** These stand beside such a duration. */
export const BOND_MEASURES = set('convexity yield coupon');

/** A description that opens with one of these overrules a name such as `durationFrom`. */
export const MOMENTS = set('date datetime timestamp');

/** Near one of these, a `duration` in words says how long an order stays open: `DAY`, `GTC`. */
export const TRADE_WORDS = set('symbol ticker side legs');
