// The names of dates and moments.

import { TIME_UNITS } from '../data/durations.js';
import {
  ASPECTS,
  BOUNDS,
  DATE_QUALIFIERS,
  DATES,
  FIRST_EVENTS,
  INSTANTS,
  IRREGULAR_EVENTS,
  JOINED_ENDING,
  LAST_EVENTS,
  LASTING,
  NOT_THE_DATE,
  NOT_TIMED,
  PARTICLES,
  PLACED,
  RANGE_ENDS,
  RUNNING_TOTALS,
  STAMPS,
  TERMS,
  TIMED_EVENTS,
  WRAPPERS,
} from '../data/moments.js';
import { nounPhrase } from '../language/head-noun.js';
import { isParticiple, isWord } from '../language/lexicon.js';
import { lastOf } from '../language/words.js';
import { perObject } from '../model/memo.js';
import type { DateFormat } from './date-notation.js';

function isTimedEvent(word: string): boolean {
  return TIMED_EVENTS.has(word) || (isParticiple(word) && !LASTING.has(word));
}

/** By the noun that a phrase ends in: `due date`, `time stamp`, `arrival time`. */
export function formatOfNoun(phrase: readonly string[]): DateFormat | undefined {
  const [head, previous] = [lastOf(phrase), lastOf(phrase, 2)];
  if (INSTANTS.has(head) || INSTANTS.has(previous + head)) return 'date-time';
  // An event may be two words, as in `cutOffTime`.
  const isEvent = isTimedEvent(previous) || TIMED_EVENTS.has(lastOf(phrase, 3) + previous);
  if (head === 'time' && isEvent) return 'date-time';
  return DATES.has(head) ? 'date' : undefined;
}

/** `createdAt`, `pickedUpAt`, `dueOn`, `updatedSince`, `validFrom`. */
function formatOfEvent(name: readonly string[]): DateFormat | undefined {
  const preposition = lastOf(name);
  const verb = lastOf(name, PARTICLES.has(lastOf(name, 2)) ? 3 : 2);
  if (preposition === 'at' || preposition === 'on') {
    const isEvent = IRREGULAR_EVENTS.has(verb) || isParticiple(verb);
    if (!isEvent || (preposition === 'on' ? NOT_TIMED : PLACED).has(verb)) return undefined;
    return preposition === 'at' ? 'date-time' : 'date';
  }
  const isTerm = TERMS.has(verb) && (preposition === 'from' || preposition === 'to');
  const isBound = BOUNDS.has(preposition) && (TERMS.has(verb) || isParticiple(verb));
  return isTerm || (isBound && !NOT_TIMED.has(verb)) ? 'date-time' : undefined;
}

/** `updated`, `lastLogin` and `lastlogin`. */
function isStamp(name: readonly string[]): boolean {
  const last = lastOf(name);
  if (lastOf(name, 2) === 'first') return FIRST_EVENTS.has(last);
  const event = lastOf(name, 2) === 'last' ? last : /^last(.*)/.exec(last)?.[1];
  if (event === undefined) return name.length === 1 && STAMPS.has(last);
  return STAMPS.has(event) || LAST_EVENTS.has(event);
}

function formatOfPhrase(name: readonly string[]): DateFormat | undefined {
  // In `validFromDate` the preposition belongs to what goes before it.
  const isBound = RANGE_ENDS.has(lastOf(name, 2));
  if (isBound && RUNNING_TOTALS.has(lastOf(name, 3))) return undefined;
  // The event may follow its noun: `timeCreated`, `dateLastActivity`.
  const isInverted =
    name.length === 2 ? isTimedEvent(lastOf(name)) : name.length === 3 && name[1] === 'last';
  return (
    formatOfNoun(nounPhrase(name)) ??
    (isBound ? formatOfNoun(name) : undefined) ??
    (isInverted ? formatOfNoun([...name].reverse()) : undefined)
  );
}

/** `startdate` as two words, but not `mandate`. */
function separated(word: string): string[] {
  const [, start = '', ending = ''] = JOINED_ENDING.exec(word) ?? [];
  return isWord(start) && !isWord(word) ? [start, ending] : [word];
}

function formatOfWords(name: readonly string[]): DateFormat | undefined {
  if (isStamp(name)) return 'date-time';
  if (name.length === 2 && WRAPPERS.has(lastOf(name))) return formatOfNoun(name.slice(0, 1));
  // `createdAfterTime`.
  if (lastOf(name) === 'time' && BOUNDS.has(lastOf(name, 2)))
    return formatOfEvent(name.slice(0, -1));
  const isQualified = name.length > 1 && DATE_QUALIFIERS.has(lastOf(name));
  return (
    formatOfEvent(name) ??
    formatOfPhrase(name) ??
    (isQualified ? formatOfWords(name.slice(0, -1)) : undefined)
  );
}

export const formatOfName = perObject((name: readonly string[]): DateFormat | undefined => {
  const isLength = lastOf(name, 2) === 'in' && TIME_UNITS.has(lastOf(name));
  if (isLength || ASPECTS.has(lastOf(name)) || name.some((word) => NOT_THE_DATE.has(word)))
    return undefined;
  return formatOfWords(name.flatMap(separated));
});
