import type { Findings } from '../../engine/contract/finding.js';
import type { WordMap } from '../../engine/contract/settings.js';
import { renameMatches } from '../../language/rename.js';
import { phrasesInPaths, phrasesOnOffer } from '../../language/vocabulary.js';
import {
  indexOfList,
  indexOfMap,
  matchesIn,
  oncePerName,
  phraseKey,
  wordsOf,
  type Match,
} from '../../language/words.js';
import type { ApiNode } from '../../model/node.js';
import { valueTypeOf } from '../../recognize/evidence.js';

export interface ReplacedTermOptions {
  readonly terms: WordMap;
  /** Completes a sentence that starts with the word found. */
  readonly fault: string;
}

export const noReplacedTerm = oncePerName(
  (node: ApiNode, { terms, fault }: ReplacedTermOptions): Findings => {
    const words = wordsOf(node);
    // A term may be part of its own replacement, as `account` is of `bankAccount`.
    const matches = matchesIn(words, indexOfMap(terms)).filter(
      ({ key, replacement }) =>
        !phraseKey(replacement).includes(key) || !words.join('').includes(phraseKey(replacement)),
    );
    return renameMatches(node, matches, (found) => `${found} ${fault}`);
  },
);

interface ProductOptions {
  readonly products: readonly string[];
}

const productInName = oncePerName((node: ApiNode, { products }: ProductOptions): Findings => {
  const words = wordsOf(node);
  // A name that is only a product is one of several on offer.
  const matches = matchesIn(words, indexOfList(products)).filter(
    ({ key, start, end }) => end - start < words.length && !phrasesOnOffer(node.api).has(key),
  );
  return renameMatches(
    node,
    matches,
    (found) => `${found} names a product behind the API, so say what the value means to its users`,
  );
});

/** Beside or below one of these, a product is something that the API's user picks. */
const OFFER_WORDS = new Set(['database', 'source', 'target', 'destination', 'integration']);

export function noProductName(node: ApiNode, options: ProductOptions): Findings {
  const finding = productInName(node, options);
  const context = finding ? [node, node.parent ?? node].flatMap(wordsOf) : [];
  return context.some((word) => OFFER_WORDS.has(word)) ? undefined : finding;
}

export interface JargonOptions {
  readonly terms: readonly string[];
  readonly typeTags: WordMap;
}

/** The type must fit, since the `arr` of `arrTime` is an arrival. */
function typeTagsIn(node: ApiNode, typeTags: WordMap): Match[] {
  const words = wordsOf(node);
  return matchesIn(words, indexOfMap(typeTags))
    .filter(({ start, end }) => end - start === 1 && (start === 0) !== (end === words.length))
    .filter(({ replacement: type }) => valueTypeOf(node) === type)
    .map((match) => ({ ...match, replacement: '' }));
}

/** Where databases are resources of the API, a `dbId` identifies one. */
function isAboutResource({ api }: ApiNode, { key }: Match): boolean {
  return (
    key.startsWith('db') && ['database', 'databases'].some((noun) => phrasesInPaths(api).has(noun))
  );
}

export function noJargon(node: ApiNode, { terms, typeTags }: JargonOptions): Findings {
  const matches = [
    ...matchesIn(wordsOf(node), indexOfList(terms)).filter((term) => !isAboutResource(node, term)),
    ...typeTagsIn(node, typeTags),
  ];
  return renameMatches(
    node,
    matches,
    (jargon) => `${jargon} is technical, so name the value in the words of the business`,
  );
}
