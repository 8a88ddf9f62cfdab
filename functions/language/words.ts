// Names as lists of words. Guesses match whole words, so `candidate` contains no `date`.

import { split } from 'change-case';
import { LONGEST_PHRASE } from '../engine/contract/settings.js';
import { perApi, perNode, perObject, remember } from '../model/memo.js';
import type { Api, ApiNode } from '../model/node.js';

/** Spellings that the usual rules would cut in the wrong place: `userIDs`, `IPv4`, `srcmd5`. */
const IRREGULAR =
  /[A-Z]{2,}s(?![a-z])|(?:IP|SNMP|TLS|SSL|CVSS)v(?=\d)|[KMGT]iB(?![a-z])|OAuth|ETag|(?<=[a-z]{3})md(?=5)/g;
/** Nearly all names are ASCII, which this splits as the library does, and many times faster. */
const ASCII_WORD = /[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+/g;

/** In characters. The work on a name grows faster than its length. */
export const LONGEST_JUDGED_NAME = 200;

export function capitalize(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

/** The words of a name as they are spelled. A number is a word of its own. */
export function spelledWords(name: string): string[] {
  const regular = name.replace(IRREGULAR, (word) => ` ${capitalize(word.toLowerCase())}`);
  if (/^[ -~]*$/.test(name)) return regular.match(ASCII_WORD) ?? [];
  return split(regular.replace(/\d+/g, ' $& '));
}

export function splitWords(name: string): string[] {
  return spelledWords(name).map((word) => word.toLowerCase());
}

const wordsByName = perApi(() => new Map<string, readonly string[]>());

/** Any name, split once in a run. */
export function wordsOfName(api: Api, name: string): readonly string[] {
  return remember(wordsByName(api), name, splitWords);
}

/** The name of a node, unless it is so long that only its length is judged. */
export function judgedNameOf({ name }: ApiNode): string | undefined {
  return name !== undefined && name.length <= LONGEST_JUDGED_NAME ? name : undefined;
}

/** The lower-case words of a node's judged name; none if it has no such name. */
export const wordsOf = perNode((node): readonly string[] =>
  wordsOfName(node.api, judgedNameOf(node) ?? ''),
);

export function isNumber(word: string): boolean {
  return /^\d+$/.test(word);
}

/** Empty past either end. */
export function wordAt(words: readonly string[], index: number): string {
  return words[index] ?? '';
}

export function lastOf(words: readonly string[], fromEnd = 1): string {
  return wordAt(words, words.length - fromEnd);
}

/** How a word or phrase is looked up: `zipCode`, `zip code` and `zipcode` are one. */
export function phraseKey(phrase: string): string {
  return phrase.toLowerCase().replace(/[^\p{L}\d]/gu, '');
}

/** Phrases by their key, each with what to write in its place, if anything. */
export type PhraseIndex = ReadonlyMap<string, string>;

export const indexOfList = perObject(
  (phrases: readonly string[]): PhraseIndex =>
    new Map(phrases.map((phrase) => [phraseKey(phrase), ''])),
);

export const indexOfMap = perObject(
  (phrases: Readonly<Record<string, string>>): PhraseIndex =>
    new Map(
      Object.entries(phrases).map(([phrase, replacement]) => [phraseKey(phrase), replacement]),
    ),
);

/** A run of words in a name. */
export interface Span {
  readonly start: number;
  readonly end: number;
  readonly key: string;
}

export interface Match extends Span {
  readonly replacement: string;
}

/** Every run of words, left to right and longest first. */
export const spansOf = perObject((words: readonly string[]): readonly Span[] => {
  const spans: Span[] = [];
  for (let start = words.length - 1; start >= 0; start -= 1) {
    let key = '';
    for (let end = start + 1; end <= words.length && end <= start + LONGEST_PHRASE; end += 1) {
      key += words[end - 1] ?? '';
      // Short words spell a short one by chance, as in `31d_to_60d`.
      const isChance = end > start + 1 && key.length < 4 && !/\d/.test(key);
      if (!isChance) spans.push({ start, end, key });
    }
  }
  return spans.reverse();
});

const NO_MATCHES: readonly Match[] = [];

/** The phrases of an index that a name contains, without overlap. */
export function matchesIn(words: readonly string[], index: PhraseIndex): readonly Match[] {
  let matches = NO_MATCHES;
  let covered = 0;
  if (index.size === 0) return matches;
  spansOf(words).forEach((span) => {
    const replacement = span.start < covered ? undefined : index.get(span.key);
    if (replacement === undefined) return;
    matches = [...matches, { ...span, replacement }];
    covered = span.end;
  });
  return matches;
}

/**
 * Computes once for each name, and each list or set of options. A large API has a tenth as many
 * names as fields.
 */
export function perName<With, T>(
  compute: (words: readonly string[], given: With, name: string) => T,
): (name: string, within: Pick<ApiNode, 'api'>, given: With) => T {
  const resultsOf = perApi(() => new Map<With, Map<string, T>>());
  const newMap = (): Map<string, T> => new Map();
  return (name, { api }, given) => {
    const results = remember(resultsOf(api), given, newMap);
    const known = results.get(name);
    if (known !== undefined || results.has(name)) return known as T;
    const result = compute(wordsOfName(api, name), given, name);
    results.set(name, result);
    return result;
  };
}

export const matchesInName = perName(matchesIn);

/** Whether a span lies within one of the phrases that the words contain. */
export function isWithin(
  phrases: PhraseIndex,
  words: readonly string[],
  { start, end }: Span,
): boolean {
  return spansOf(words).some(
    (span) => span.start <= start && end <= span.end && phrases.has(span.key),
  );
}
