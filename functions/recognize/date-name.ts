// What a name, or the subject of a description, tells of a date.

import { TIME_UNITS } from '../data/durations.js';
import {
  ASPECTS,
  BIRTH,
  BOUNDS,
  DATE_QUALIFIERS,
  DATES,
  DEADLINES,
  END_OF_A_PERIOD,
  ENDS_OF_RANGES,
  FROM_OR_TO,
  INSTANTS,
  IRREGULAR_EVENTS,
  JOINED_WORDS,
  LAST_EVENTS,
  LASTING,
  MAY_NAME_A_DATE,
  NOT_THE_DATE,
  NOT_TIMED,
  ORDINALS,
  PARTICLES,
  PLACED,
  RECORDED_EVENTS,
  RUNNING_TOTALS,
  STAMPS,
  TERMS,
  TIMED_EVENTS,
} from '../data/moments.js';
import { nounPhrase } from '../language/head-noun.js';
import { isParticiple, isWord } from '../language/lexicon.js';
import { lastOf, wordAt } from '../language/words.js';
import { perObject } from '../model/memo.js';
import type { DateFormats } from './date-notation.js';

export interface DateSign extends DateFormats {
  /**
   * The values that it shows to be dates: all, strings and integers of 64 bits, or only strings. A
   * sign that shows none needs a description or an example that agrees.
   */
  readonly shows: 'all' | 'wide' | 'text' | 'none';
}

const DAY: DateSign = { format: 'date', other: 'date-time', shows: 'all' };
const MOMENT: DateSign = { format: 'date-time', shows: 'all' };
const BOUND: DateSign = { format: 'date-time', other: 'date', shows: 'all' };
const CLOCK: DateSign = { format: 'date-time', other: 'time', shows: 'wide' };
const AS_TEXT: DateSign = { ...BOUND, shows: 'text' };
const HINT: DateSign = { ...BOUND, shows: 'none' };

function isEvent(word: string): boolean {
  return TIMED_EVENTS.has(word) || RECORDED_EVENTS.has(word) || isParticiple(word);
}

/** The word before the last, past any particle: the `picked` of `pickedUpAt`. */
function verbOf(words: readonly string[]): string {
  return lastOf(words, PARTICLES.has(lastOf(words, 2)) && words.length > 2 ? 3 : 2);
}

/** By the noun that a phrase ends in: `due date`, `time stamp`, `arrival time`. */
export function signOfNoun(phrase: readonly string[]): DateSign | undefined {
  const [head, previous] = [lastOf(phrase), lastOf(phrase, 2)];
  if (INSTANTS.has(head) || INSTANTS.has(previous + head)) return MOMENT;
  if (DATES.has(head) || DATES.has(previous + head))
    return BIRTH.test(previous + head) ? { format: 'date', shows: 'all' } : DAY;
  if (head !== 'time' && head !== 'ts') return undefined;
  const verb = verbOf(phrase);
  if (LASTING.has(verb)) return undefined;
  if (RECORDED_EVENTS.has(verb) || STAMPS.has(verb)) return MOMENT;
  if (isParticiple(verb)) return { ...MOMENT, shows: 'wide' };
  // An event may be two words, as in `cutOffTime`.
  return isEvent(previous) || isEvent(verb + previous) ? CLOCK : { ...CLOCK, shows: 'none' };
}

/** `createdAt`, `pickedUpAt`, `dueOn`, `updatedSince`, `validFrom`. */
function signOfPreposition(words: readonly string[]): DateSign | undefined {
  const [last, verb] = [lastOf(words), verbOf(words)];
  const isPast = isParticiple(verb) || IRREGULAR_EVENTS.has(verb);
  if (last === 'at' && verb !== '' && !PLACED.has(verb))
    return { ...MOMENT, shows: isPast && !ENDS_OF_RANGES.has(verb) ? 'all' : 'text' };
  if (NOT_TIMED.has(verb)) return undefined;
  if (last === 'on') return isPast ? DAY : undefined;
  if (TERMS.has(verb) && (BOUNDS.has(last) || FROM_OR_TO.has(last))) return BOUND;
  return (BOUNDS.has(last) && isParticiple(verb)) || verb + last === 'asof' ? BOUND : undefined;
}

/** `updated`, `lastLogin`, `expiry`, `trialEnd`. */
function signOfEvent(words: readonly string[]): DateSign | undefined {
  const last = lastOf(words);
  if (ORDINALS.has(lastOf(words, 2)) && LAST_EVENTS.has(last))
    return lastOf(words, 2) === 'next' ? AS_TEXT : BOUND;
  const isNamed = (words.length === 1 && STAMPS.has(last)) || DEADLINES.has(last);
  return isNamed || END_OF_A_PERIOD.test(words.join(' ')) ? AS_TEXT : undefined;
}

function signOfPhrase(words: readonly string[]): DateSign | undefined {
  const [first = '', second = ''] = words;
  if (FROM_OR_TO.has(lastOf(words, 2)) || BOUNDS.has(lastOf(words, 2))) {
    // `yearToDate` is a total, and as a number so is `interestToDate`, but not `validToDate`.
    if (RUNNING_TOTALS.has(lastOf(words, 3))) return undefined;
    const sign = signOfNoun(words);
    const isBound = words.length === 2 || signOfPreposition(words.slice(0, -1));
    if (sign) return isBound ? sign : { ...sign, shows: 'text' };
  }
  // The event may follow its noun: `timeCreated`, `timeOfCreation`, `dateLastActivity`.
  const rest = words.slice(second === 'of' ? 2 : 1).reverse();
  const isInverted = rest.length === 1 ? isEvent(lastOf(rest)) : second === 'last';
  return signOfNoun(isInverted && signOfNoun([first]) ? [...rest, first] : nounPhrase(words));
}

/** `startdate` and `lastlogin` as two words, but not `mandate`. */
function separated(word: string): string[] {
  const parts = JOINED_WORDS.exec(word)?.slice(1).filter(Boolean);
  return parts?.every(isWord) && !isWord(word) ? parts : [word];
}

function signOfWords(words: readonly string[]): DateSign | undefined {
  const sign = signOfPreposition(words) ?? signOfEvent(words) ?? signOfPhrase(words);
  const isQualified = words.length > 1 && DATE_QUALIFIERS.has(lastOf(words));
  return sign ?? (isQualified ? signOfWords(words.slice(0, -1)) : undefined);
}

export const signOfName = perObject((name: readonly string[]): DateSign | undefined => {
  const last = lastOf(name);
  // `endTimeInSeconds`, `daysSinceLastLogin`.
  const isLength = name.some(
    (word, index) =>
      TIME_UNITS.has(word) &&
      (word === last ? lastOf(name, 2) === 'in' : BOUNDS.has(wordAt(name, index + 1))),
  );
  if (isLength || ASPECTS.has(last) || name.some((word) => NOT_THE_DATE.has(word)))
    return undefined;
  const words = name.flatMap(separated);
  const isHint =
    MAY_NAME_A_DATE.has(last) ||
    (ORDINALS.has(words[0] ?? '') && (isEvent(last) || IRREGULAR_EVENTS.has(last)));
  return signOfWords(words) ?? (isHint ? HINT : undefined);
});
