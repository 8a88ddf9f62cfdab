import { ABBREVIATIONS, BEFORE_A_COUNT, OFTEN_READ_OTHERWISE } from '../../data/abbreviations.js';
import { KEY_TERMS } from '../../data/terminology.js';
import { quote } from '../../engine/contract/message.js';
import type { WordMap } from '../../engine/contract/settings.js';
import { descriptionOf, openingOf } from '../../language/description.js';
import { isParticiple, isWord } from '../../language/lexicon.js';
import { isPlural } from '../../language/plural.js';
import { replacing, reporting } from '../../language/rename.js';
import { anyOf, namesThat, namesWithWord } from '../../language/screens.js';
import { wordFinder } from '../../language/suspects.js';
import { acronymsIn } from '../../language/vocabulary.js';
import {
  indexOfList,
  indexOfMap,
  isWithin,
  matchesIn,
  phraseKey,
  splitWords,
  wordAt,
  wordsOf,
  type Match,
} from '../../language/words.js';
import { formatOf } from '../../model/inheritance.js';
import type { ApiNode } from '../../model/node.js';
import { schemaOf } from '../../model/roles.js';
import {
  expansionOf,
  hasListedSense,
  isEnglishAbbreviation,
  isPlainWord,
  isRowKey,
  mayBeAbbreviation,
  unlistedExpansionOf,
} from '../../recognize/abbreviation.js';
import { valueTypeOf } from '../../recognize/evidence.js';

export interface AbbreviationOptions {
  readonly abbreviations: WordMap;
  readonly accepted: readonly string[];
}

/**
 * A model number (`MV63X`), an acronym whose first letter a generator has lowered (`pINTries`), the
 * letter of a grade (`B_score`) or a namespace (`dc:title`, and the import path of
 * `shop_pkg_models.Order`).
 */
const CODE_AT_START =
  /^(?:[A-Z]+\d[^a-z_]*$|[a-z][A-Z]+(?![a-z])|[A-Z]_|[a-z]{1,3}:|[\w.-]{1,80}[_.-]pkg[_.-][\w-]{1,80}\.)/;

function isInCode(name: string, start: number): boolean {
  return start < splitWords(CODE_AT_START.exec(name)?.[0] ?? '').length;
}

/** `numResults` is the `numberOfResults`, and `maxNumRetry` needs more than one word changed. */
function numberIn(words: readonly string[], start: number): string {
  const after = words.slice(start + 1);
  const [next = 'of'] = after;
  if (next === 'of' || (isParticiple(next) && after.length === 1)) return 'number';
  const isCount = start === 0 || BEFORE_A_COUNT.has(wordAt(words, start - 1));
  if (after.some(isPlural)) return isCount ? 'number of' : '';
  return isCount ? '' : 'number';
}

function listedIn(words: readonly string[], options: AbbreviationOptions, name: string): Match[] {
  const listed = indexOfMap(options.abbreviations);
  // `l10n` is three words to the splitter.
  const found = /\d/.test(name) ? matchesIn(words, listed).filter(({ key }) => /\d/.test(key)) : [];
  words.forEach((key, start) => {
    const full = expansionOf(key, listed);
    if (full === undefined || isInCode(name, start)) return;
    const replacement = full === 'number' ? numberIn(words, start) : full;
    found.push({ key, start, end: start + 1, replacement });
  });
  const isFault = (match: Match): boolean =>
    hasListedSense(name, words, match) && !isWithin(indexOfList(options.accepted), words, match);
  return found.filter(isFault).sort((a, b) => a.start - b.start);
}

/** The list's reading, or none where the field suggests another. */
function readingOf(node: ApiNode, { key, replacement }: Match): string {
  if (key === 'desc' && valueTypeOf(node) === 'boolean') return '';
  if (key === 'dt' && formatOf(schemaOf(node) ?? node) === 'date-time') return '';
  const { sentence } = openingOf(node);
  const stem = wordAt(splitWords(replacement), 0).replace(/(?:ie)?s$|[ey]$/, '');
  if (sentence.includes(stem) && !sentence.includes(`${stem}ion`)) return replacement;
  // A `cert` described as a certification is no certificate.
  const isDescribedOtherwise = key.length > 2 && new RegExp(`\\b${key}[a-z]{2}`).test(sentence);
  const isUnsure = OFTEN_READ_OTHERWISE.has(key) && replacement === ABBREVIATIONS[key];
  return isDescribedOtherwise || isUnsure ? '' : replacement;
}

const findListed = wordFinder(listedIn, (node, match, options) => {
  // A team's own abbreviations may be of any language.
  const isAbbreviation =
    isEnglishAbbreviation(node, match, indexOfMap(options.abbreviations)) ||
    !splitWords(match.replacement).every(isWord);
  if (!isAbbreviation) return undefined;
  // "The SRC token" is no source, and "the TXN date of a transaction" is that of a transaction.
  const text = descriptionOf(node);
  if (acronymsIn(text).includes(match.key) && !text.toLowerCase().includes(match.replacement))
    return undefined;
  // `pmtInstId` gets no new name, as `paymentInstId` would still be abbreviated.
  const others = unlistedIn(wordsOf(node), options, node.name ?? '');
  const isOnly = others.every((other) => unlistedExpansionOf(node, other) === undefined);
  return isOnly ? readingOf(node, match) : '';
});

export const toFullWords = replacing(findListed);
export const noKnownAbbreviation = reporting(
  anyOf<AbbreviationOptions>(
    namesWithWord(
      (word, { abbreviations }) => expansionOf(word, indexOfMap(abbreviations)) !== undefined,
    ),
    namesThat((name) => /\d/.test(name)),
  ),
  findListed,
  (found) => `write ${found} in full`,
);

export interface UnknownOptions extends AbbreviationOptions {
  /** Words that other checks report. */
  readonly jargon: readonly string[];
  readonly products: readonly string[];
  readonly productTerms: WordMap;
  readonly typeTags: WordMap;
  readonly localTerms: WordMap;
}

function unlistedIn(words: readonly string[], options: AbbreviationOptions, name: string): Match[] {
  if (!words.some(mayBeAbbreviation)) return [];
  const [accepted, listed] = [indexOfList(options.accepted), indexOfMap(options.abbreviations)];
  // The splitter cuts `VASPname` before its last capital.
  if (accepted.has(phraseKey(/[A-Z]{3,}(?=[a-z]{2})/.exec(name)?.[0] ?? ''))) return [];
  return words.flatMap((key, start) => {
    if (!mayBeAbbreviation(key, start, words) || isInCode(name, start)) return [];
    const match = { key, start, end: start + 1, replacement: '' };
    const isListed = isWithin(listed, words, match) || expansionOf(key, listed) !== undefined;
    const isAccepted = isWithin(accepted, words, match) || accepted.has(key.replace(/s$/, ''));
    return isListed || isAccepted ? [] : match;
  });
}

/** Leaves out the words that other checks report. */
function unknownIn(words: readonly string[], options: UnknownOptions, name: string): Match[] {
  const { jargon, products, productTerms, typeTags, localTerms } = options;
  const known = [indexOfList(products), ...[productTerms, typeTags, localTerms].map(indexOfMap)];
  return unlistedIn(words, options, name).filter(
    (span) =>
      !known.some((index) => isWithin(index, words, span)) &&
      (KEY_TERMS.has(span.key) || !isWithin(indexOfList(jargon), words, span)),
  );
}

export const noUnknownAbbreviation = reporting(
  namesWithWord((word) => !isPlainWord(word)),
  wordFinder(unknownIn, (node, match, { abbreviations }) => {
    const words = isRowKey(node, match) ? undefined : unlistedExpansionOf(node, match);
    if (words === undefined) return undefined;
    return isEnglishAbbreviation(node, match, indexOfMap(abbreviations)) ? words : undefined;
  }),
  (found, { naming, isSeveral, matches: [match] }) => {
    const words = !isSeveral && match?.replacement ? `as ${quote(match.replacement)}` : 'in full';
    const add = naming.isLocked ? "ask the ruleset's owners to add" : 'add';
    return `write ${found} ${words}, or ${add} ${isSeveral ? 'them' : 'it'} to acceptedAbbreviations`;
  },
);
