import type { Findings } from '../../engine/contract/finding.js';
import type { WordMap } from '../../engine/contract/settings.js';
import { isPlural } from '../../language/plural.js';
import { renameMatches, textOfSpan } from '../../language/rename.js';
import { brandsOf, wordsOfTrade } from '../../language/vocabulary.js';
import {
  indexOfList,
  indexOfMap,
  matchesIn,
  oncePerName,
  spelledWords,
  wordsOf,
  type Match,
  type PhraseIndex,
} from '../../language/words.js';
import type { ApiNode } from '../../model/node.js';
import { nameOf } from '../../model/roles.js';

export interface AbbreviationOptions {
  readonly abbreviations: WordMap;
  readonly accepted: readonly string[];
}

function isCovered({ start, end }: Match, words: readonly string[], index: PhraseIndex): boolean {
  return matchesIn(words, index).some((cover) => cover.start <= start && end <= cover.end);
}

/** The `PG` of `PGRequest` stands for two words, not for `page`, and `TXT` alone is a DNS record. */
function isInitials(match: Match, name: string): boolean {
  return name === 'TXT' || (/[a-z]/.test(name) && /^[A-Z]{2}$/.test(textOfSpan(name, match)));
}

/** `numResults` is the `numberOfResults`. */
function asCount(match: Match, words: readonly string[]): Match {
  const counts = match.replacement === 'number' && match.start === 0 && !words.includes('of');
  return counts && words.slice(1).some(isPlural) ? { ...match, replacement: 'number of' } : match;
}

export const noKnownAbbreviation = oncePerName(
  (node: ApiNode, { abbreviations, accepted }: AbbreviationOptions): Findings => {
    const words = wordsOf(node);
    const matches = matchesIn(words, indexOfMap(abbreviations)).filter(
      // Two words may spell an abbreviation by chance, as `do` and `b` do.
      (match) =>
        match.end - match.start === 1 &&
        !isInitials(match, nameOf(node) ?? '') &&
        ![accepted, brandsOf(node.api)].some((known) =>
          isCovered(match, words, indexOfList(known)),
        ),
    );
    return renameMatches(
      node,
      matches.map((match) => asCount(match, words)),
      (found) => `write ${found} in full`,
    );
  },
);

export interface UnknownAbbreviationOptions extends AbbreviationOptions {
  /** Words that other checks report. */
  readonly jargon: readonly string[];
  readonly products: readonly string[];
  readonly typeTags: WordMap;
  readonly localTerms: WordMap;
}

/** A model number (`MV63X`), or an acronym whose first letter a generator has lowered (`dSCP`). */
const WHOLE_CODE = /^(?:[A-Z]+\d+[A-Z]*|[a-z][A-Z]{2,})$/;

/** A word without a vowel, or capitals amid lower case. */
function looksAbbreviated(word: string, name: string): boolean {
  if (/^[b-df-hj-np-tv-xz]{2,}$/i.test(word)) return true;
  return (
    /^[A-Z]{2,5}$/.test(word) &&
    /[a-z]/.test(name) &&
    (word.length < 4 || !/^(?:[^AEIOU]{0,2}[AEIOUY]{1,2})+[^AEIOU]{0,2}$/.test(word))
  );
}

export function noUnknownAbbreviation(
  node: ApiNode,
  options: UnknownAbbreviationOptions,
): Findings {
  const words = wordsOf(node);
  const name = nameOf(node) ?? '';
  if (WHOLE_CODE.test(name)) return undefined;
  if (!/[A-Z]{2}/.test(name) && words.every((word) => /[aeiouy\d]/.test(word))) return undefined;

  const known = [
    indexOfList(options.accepted),
    indexOfMap(options.abbreviations),
    indexOfList(options.jargon),
    indexOfList(options.products),
    indexOfMap(options.typeTags),
    indexOfMap(options.localTerms),
    indexOfList(brandsOf(node.api)),
  ];
  const matches = spelledWords(name)
    .map((word, start) => ({
      word,
      start,
      end: start + 1,
      key: word.toLowerCase(),
      replacement: '',
    }))
    .filter(({ word }) => looksAbbreviated(word, name))
    .filter(
      (match) =>
        !known.some(
          (index) => index.has(match.key.replace(/s$/, '')) || isCovered(match, words, index),
        ),
    )
    .filter(
      ({ key }) => ![key, key.replace(/s$/, '')].some((word) => wordsOfTrade(node.api).has(word)),
    );
  return renameMatches(
    node,
    matches,
    (found) =>
      `write ${found} in full, or add it to the setting acceptedAbbreviations if your readers know it`,
  );
}
