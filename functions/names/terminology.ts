import type { Findings } from '../check.js';
import { quote } from '../message.js';
import { formatOf, typeOf } from '../model/inheritance.js';
import { perApi, perObject } from '../model/memo.js';
import type { ApiNode } from '../model/node.js';
import { siblingsOf } from '../model/properties.js';
import { isField, nameOf } from '../model/roles.js';
import { nodesOfKind } from '../model/tree.js';
import type { WordMap } from '../settings/settings.js';
import { valueSchemaOf } from './meaning.js';
import { renameMatches, respell } from './rename.js';
import { phrasesInPaths, phrasesOnOffer } from './vocabulary.js';
import {
  indexOfList,
  indexOfMap,
  matchesIn,
  phraseKey,
  oncePerName,
  wordsOf,
  type Match,
  type PhraseIndex,
} from './words.js';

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
    .filter(({ replacement: type }) => typeOf(valueSchemaOf(node) ?? node) === type)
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

/** Headers, and the claims of a token beside its `sub`, take their names from other standards. */
function isNamedByAuthor(node: ApiNode): boolean {
  if (siblingsOf(node).has('sub')) return false;
  if (wordsOf(node).length === 1 && wordsOf(node)[0] === 'authorization') return false;
  return isField(node) || (node.kind === 'parameter' && node.data.in !== 'header');
}

/** A `createdOn` may be the day of a `createdAt`, and a `familyName` alone that of a browser. */
function hasOtherSense(node: ApiNode): boolean {
  const words = wordsOf(node);
  if (words.includes('on')) return formatOf(valueSchemaOf(node) ?? node) === 'date';
  const others = words.includes('family') ? [...siblingsOf(node).keys()] : [];
  return others.length > 0 && !others.some((name) => /given|first|forename/i.test(name));
}

function countsAsUse(node: ApiNode): boolean {
  return isNamedByAuthor(node) && !hasOtherSense(node);
}

type Synonyms = readonly (readonly string[])[];

const indexOfGroups = perObject((synonyms: Synonyms) => indexOfList(synonyms.flat()));

/** For each synonym that an API uses, the commonest of its group, unless it is that one. */
const commonerWords = perObject((synonyms: Synonyms) =>
  perApi((api): PhraseIndex => {
    const uses = new Map<string, number>();
    for (const node of [...nodesOfKind(api, 'schema'), ...nodesOfKind(api, 'parameter')]) {
      const matches = matchesIn(wordsOf(node), indexOfGroups(synonyms));
      for (const { key } of matches.length > 0 && countsAsUse(node) ? matches : [])
        uses.set(key, (uses.get(key) ?? 0) + 1);
    }
    const usesOf = (word: string): number => uses.get(phraseKey(word)) ?? 0;
    return new Map(
      synonyms.flatMap((group) => {
        const [commonest = '', ...others] = [...group].sort((a, b) => usesOf(b) - usesOf(a));
        return others.map((word) => [phraseKey(word), commonest] as const);
      }),
    );
  }),
);

export function oneWordPerConcept(
  node: ApiNode,
  { synonyms }: { readonly synonyms: Synonyms },
): Findings {
  const found = matchesIn(wordsOf(node), indexOfGroups(synonyms));
  if (found.length === 0 || !countsAsUse(node)) return undefined;
  const matches = found.flatMap((match) => {
    const replacement = commonerWords(synonyms)(node.api).get(match.key);
    return replacement === undefined ? [] : [{ ...match, replacement }];
  });
  // An object that has both words means two things by them.
  if (siblingsOf(node).has(respell(nameOf(node) ?? '', matches))) return undefined;
  return renameMatches(
    node,
    matches,
    () => `elsewhere this API calls it ${quote(matches[0]?.replacement)}`,
  );
}
