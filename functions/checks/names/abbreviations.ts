import {
  ABBREVIATIONS,
  BEFORE_A_COUNT,
  OFTEN_READ_OTHERWISE,
  SORTING_WORDS,
} from '../../data/abbreviations.js';
import { KEY_TERMS } from '../../data/terminology.js';
import { quote } from '../../engine/contract/message.js';
import type { WordMap } from '../../engine/contract/settings.js';
import { openingOf } from '../../language/description.js';
import { isParticiple, isWord } from '../../language/lexicon.js';
import { isPlural } from '../../language/plural.js';
import { replacing, reporting } from '../../language/rename.js';
import { anyOf, namesThat, namesWithWord } from '../../language/screens.js';
import { wordFinder } from '../../language/suspects.js';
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
import { keywordOf } from '../../model/inheritance.js';
import type { ApiNode } from '../../model/node.js';
import { schemaOf } from '../../model/roles.js';
import {
  expansionOf,
  hasListedSense,
  isCutInTwo,
  isEnglishAbbreviation,
  isOtherAcronym,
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
  return found
    .filter(
      (match) =>
        hasListedSense(name, words, match) &&
        !isWithin(indexOfList(options.accepted), words, match),
    )
    .sort((a, b) => a.start - b.start);
}

/** The list's reading, or none where the field suggests another. */
function readingOf(node: ApiNode, { key, replacement }: Match): string {
  if (key === 'desc' && valueTypeOf(node) === 'boolean')
    return wordsOf(node).some((word) => SORTING_WORDS.has(word)) ? 'descending' : '';
  const isMoment = key === 'dt' && keywordOf(schemaOf(node) ?? node, 'format') === 'date-time';
  if (isMoment && !wordsOf(node).some((word) => word === 'tm' || word === 'time'))
    return 'date time';
  const { sentence } = openingOf(node);
  const stem = wordAt(splitWords(replacement), 0).replace(/(?:ie)?s$|[ey]$/, '');
  if (sentence.includes(stem) && !sentence.includes(`${stem}ion`)) return replacement;
  // A `cert` described as a certification is no certificate.
  const isDescribedOtherwise = key.length > 2 && new RegExp(`\\b${key}[a-z]{2}`).test(sentence);
  const isUnsure = OFTEN_READ_OTHERWISE.has(key) && replacement === ABBREVIATIONS[key];
  return isDescribedOtherwise || isUnsure ? '' : replacement;
}

/** `pmtInstId` gets no new name, as `paymentInstId` would still be abbreviated. */
function hasUnlisted(node: ApiNode, options: AbbreviationOptions): boolean {
  return unlistedIn(wordsOf(node), options, node.name ?? '').some(
    (span) => unlistedExpansionOf(node, span, indexOfList(options.accepted)) !== undefined,
  );
}

const findListed = wordFinder(listedIn, (node, match, options) => {
  // A team's own abbreviations may be of any language.
  const isAbbreviation =
    isEnglishAbbreviation(node, match, indexOfMap(options.abbreviations)) ||
    !splitWords(match.replacement).every(isWord);
  if (!isAbbreviation || isOtherAcronym(node, match)) return undefined;
  return hasUnlisted(node, options) ? '' : readingOf(node, match);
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

export interface UnknownAbbreviationOptions extends AbbreviationOptions {
  /** Words that other checks report. */
  readonly jargon: readonly string[];
  readonly products: readonly string[];
  readonly productTerms: WordMap;
  readonly typeTags: WordMap;
  readonly localTerms: WordMap;
}

function unlistedIn(words: readonly string[], options: AbbreviationOptions, name: string): Match[] {
  const { accepted, abbreviations } = options;
  // The splitter cuts `VASPname` before its last capital.
  const acronyms = (name.match(/[A-Z]{3,}(?=[a-z]{2})/g) ?? []).map(phraseKey);
  if (acronyms.some((acronym) => indexOfList(accepted).has(acronym))) return [];
  return words
    .flatMap((word, start) => {
      if (!mayBeAbbreviation(word, start, words)) return [];
      const end = start + (isCutInTwo(word, wordAt(words, start + 1)) ? 2 : 1);
      return { key: words.slice(start, end).join(''), start, end, replacement: '' };
    })
    .filter(
      (span) =>
        !isInCode(name, span.start) &&
        ![indexOfList(accepted), indexOfMap(abbreviations)].some((known) =>
          isWithin(known, words, span),
        ) &&
        !indexOfList(accepted).has(span.key.replace(/s$/, '')) &&
        expansionOf(span.key, indexOfMap(abbreviations)) === undefined,
    );
}

/** Leaves out the words that other checks report. */
function unknownIn(
  words: readonly string[],
  options: UnknownAbbreviationOptions,
  name: string,
): Match[] {
  if (!words.some(mayBeAbbreviation)) return [];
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
  wordFinder(unknownIn, (node, match, { accepted, abbreviations }) => {
    if (isRowKey(node, match)) return undefined;
    const words = unlistedExpansionOf(node, match, indexOfList(accepted));
    return words !== undefined && isEnglishAbbreviation(node, match, indexOfMap(abbreviations))
      ? words
      : undefined;
  }),
  (found, { naming, isSeveral, matches: [match] }) => {
    const words = !isSeveral && match?.replacement ? `as ${quote(match.replacement)}` : 'in full';
    const add = naming.isLocked ? "ask the ruleset's owners to add" : 'add';
    return `write ${found} ${words}, or ${add} ${isSeveral ? 'them' : 'it'} to acceptedAbbreviations`;
  },
);
