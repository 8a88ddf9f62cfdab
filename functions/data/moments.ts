// The words by which a name shows a date or a moment.

import { set } from './notation.js';

export const DATES = set('date dob birthdate birthday startdate enddate duedate');

export const INSTANTS = set('datetime timestamp');

/** Alone or after `last`, these name the moment of an event. */
export const STAMPS = set('created updated modified');

/** Before `time`, these make it a moment. Any other `time` may well be a duration. */
export const TIMED_EVENTS = set(`
  begin finish stop create creation update modify modification expiration expiry arrival departure
  delete deletion completion publish launch event transaction order login logon submit submission
  issue activation termination release install date from to until opening closing
`);

/** Words that go before `at` or `on` as a participle would. */
export const IRREGULAR_EVENTS = set(`
  sent send paid seen bought sold built run ready due start starts starting end ends ending expire expires
  activity
`);

/** Participles that, before `time`, measure how long something went on. */
export const SPANS = set(`
  elapsed estimated expected allowed used billed accumulated required allocated logged tracked run activity
`);

/** Participles after which `on` points to a thing rather than a day. */
export const PLACED_ON = set(
  'based used installed hosted enabled supported applied focused turned performed run built',
);

/** After a date, these still leave a date. */
export const TIME_QUALIFIERS = set(
  'from to begin min max before after since until utc gmt local gt gte lt lte',
);

/** Before `toDate`, these make a running total. */
export const PERIODS = set('up year month quarter week period life total amount paid');
