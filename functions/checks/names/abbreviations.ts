import { IN_BOOLEANS } from '../../data/abbreviations.js';
import type { WordMap } from '../../engine/contract/settings.js';
import { isWord } from '../../language/lexicon.js';
import { isPlural } from '../../language/plural.js';
import { replacing, reporting } from '../../language/rename.js';
import {
  indexOfList,
  indexOfMap,
  isWithin,
  matchesIn,
  perName,
  splitWords,
  wordAt,
  type Match,
  type PhraseIndex,
} from '../../language/words.js';
import { perObject } from '../../model/memo.js';
import type { ApiNode } from '../../model/node.js';
import {
  expansionOf,
  hasListedSense,
  hasSecondReading,
  isDescribedOtherwise,
  isEnglishAbbreviation,
  isOtherAcronym,
  isUnlistedAbbreviation,
  mayBeAbbreviation,
  spansOutsideCodes,
} from '../../recognize/abbreviation.js';
import { valueTypeOf } from '../../recognize/evidence.js';

export interface AbbreviationOptions {
  readonly abbreviations: WordMap;
  readonly accepted: readonly string[];
}

const listedIn = perName((words, { abbreviations, accepted }: AbbreviationOptions, name) => {
  const listed = indexOfMap(abbreviations);
  // `i18n` is three words to the splitter.
  const withDigits = /\d/.test(name)
    ? matchesIn(words, listed).filter(({ key }) => /\d/.test(key))
    : [];
  if (withDigits.length === 0 && words.every((word) => expansionOf(word, listed) === undefined))
    return [];
  const spans = [...spansOutsideCodes(words, name), ...withDigits].sort(
    (a, b) => a.start - b.start,
  );
  return spans.flatMap((span) => {
    const full = expansionOf(span.key, listed);
    if (full === undefined || isWithin(indexOfList(accepted), words, span)) return [];
    // `numResults` is the `numberOfResults`.
    const isCount =
      full === 'number' && span.start === 0 && !words.includes('of') && words.some(isPlural);
    return hasListedSense(name, words, span)
      ? { ...span, replacement: isCount ? 'number of' : full }
      : [];
  });
});

/** The list's reading, unless the type or the description suggests another. */
function readInPlace(node: ApiNode, match: Match): Match {
  if (isDescribedOtherwise(node, match) || hasSecondReading(node, match))
    return { ...match, replacement: '' };
  const replacement = indexOfMap(IN_BOOLEANS).get(match.key);
  return replacement && valueTypeOf(node) === 'boolean' ? { ...match, replacement } : match;
}

function findListed(name: string, node: ApiNode, options: AbbreviationOptions): readonly Match[] {
  const listed = listedIn(name, node, options);
  if (listed.length === 0) return listed;
  // A team's own abbreviations may be of any language.
  return listed
    .filter(
      (match) =>
        isEnglishAbbreviation(node, match, indexOfMap(options.abbreviations)) ||
        !splitWords(match.replacement).every(isWord),
    )
    .filter((match) => !isOtherAcronym(node, match))
    .map((match) => readInPlace(node, match));
}

export const toFullWords = replacing(findListed);
export const noKnownAbbreviation = reporting(findListed, (found) => `write ${found} in full`);

export interface UnknownAbbreviationOptions extends AbbreviationOptions {
  /** Words that other checks report. */
  readonly jargon: readonly string[];
  readonly products: readonly string[];
  readonly productTerms: WordMap;
  readonly typeTags: WordMap;
  readonly localTerms: WordMap;
}

const knownWords = perObject((options: UnknownAbbreviationOptions): PhraseIndex => {
  const lists = [options.accepted, options.jargon, options.products].map(indexOfList);
  const maps = [
    options.abbreviations,
    options.productTerms,
    options.typeTags,
    options.localTerms,
  ].map(indexOfMap);
  return new Map([...lists, ...maps].flatMap((index) => [...index]));
});

const suspectsIn = perName((words, options: UnknownAbbreviationOptions, name) => {
  const known = knownWords(options);
  const isSuspect = (word: string, start: number): boolean =>
    !known.has(word) && mayBeAbbreviation(word, start, words);
  if (!words.some(isSuspect)) return [];
  return spansOutsideCodes(words, name)
    .filter(
      (span) =>
        isSuspect(span.key, span.start) &&
        !isWithin(known, words, span) &&
        // `VASPname` is split before its last capital.
        !(
          name.includes(span.key.toUpperCase()) &&
          known.has(span.key + wordAt(words, span.end).charAt(0))
        ) &&
        !indexOfList(options.accepted).has(span.key.replace(/s$/, '')) &&
        expansionOf(span.key, indexOfMap(options.abbreviations)) === undefined,
    )
    .map((span) => ({ ...span, replacement: '' }));
});

export const noUnknownAbbreviation = reporting(
  (name, node, options: UnknownAbbreviationOptions) =>
    suspectsIn(name, node, options).filter(
      (match) =>
        isUnlistedAbbreviation(node, match.key, indexOfList(options.accepted)) &&
        isEnglishAbbreviation(node, match, indexOfMap(options.abbreviations)),
    ),
  (found, { naming, isSeveral }) =>
    `write ${found} in full, or ${naming.isLocked ? "ask the ruleset's owners to add" : 'add'} ${isSeveral ? 'them' : 'it'} to the setting acceptedAbbreviations if your readers know ${isSeveral ? 'them' : 'it'}`,
);
