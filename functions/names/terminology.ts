import type { Findings } from '../check.js';
import { quote } from '../message.js';
import { ownValue, textOf } from '../model/json.js';
import { perApi, perObject } from '../model/memo.js';
import type { ApiNode } from '../model/node.js';
import { isField } from '../model/roles.js';
import { documentOf } from '../model/routes.js';
import type { WordMap } from '../settings/settings.js';
import { renameMatches } from './rename.js';
import {
  indexOfList,
  indexOfMap,
  matchesIn,
  phraseKey,
  splitWords,
  wordsOf,
  type Match,
  type PhraseIndex,
} from './words.js';

export interface ReplacedTermOptions {
  readonly terms: WordMap;
  /** Completes a sentence that starts with the word found. */
  readonly fault: string;
}

export function noReplacedTerm(node: ApiNode, { terms, fault }: ReplacedTermOptions): Findings {
  const words = wordsOf(node);
  // A term may be part of its own replacement, as `account` is of `bankAccount`.
  const matches = matchesIn(words, indexOfMap(terms)).filter(
    ({ key, replacement }) =>
      !phraseKey(replacement).includes(key) || !words.join('').includes(phraseKey(replacement)),
  );
  return renameMatches(node, matches, (found) => `${found} ${fault}`);
}

export function noProductName(
  node: ApiNode,
  { products }: { readonly products: readonly string[] },
): Findings {
  const words = wordsOf(node);
  const matches = matchesIn(words, indexOfList(products));
  if (matches.length === 0) return undefined;
  // An API that manages a product has to name it.
  const title = textOf(ownValue(documentOf(node.api)?.data.info, 'title'));
  const subjects = matchesIn(splitWords(title), indexOfList(products)).map(({ key }) => key);
  const foreign = matches.filter(({ key }) => !subjects.includes(key));
  return renameMatches(
    node,
    foreign,
    (found) => `${found} names a product behind the API, so say what the value means to its users`,
  );
}

export interface JargonOptions {
  readonly terms: readonly string[];
  readonly typeTags: readonly string[];
}

export function noJargon(node: ApiNode, { terms, typeTags }: JargonOptions): Findings {
  const words = wordsOf(node);
  const isAffix = ({ start, end }: Match): boolean =>
    end - start === 1 && (start === 0) !== (end === words.length);
  const found = matchesIn(words, indexOfList(terms));
  const matches =
    found.length > 0 ? found : matchesIn(words, indexOfList(typeTags)).filter(isAffix);
  return renameMatches(
    node,
    matches,
    (jargon) => `${jargon} is technical, so name the value in the words of the business`,
  );
}

type Synonyms = readonly (readonly string[])[];

const indexOfGroups = perObject((synonyms: Synonyms) => indexOfList(synonyms.flat()));

/** For each synonym that an API uses, the commonest of its group, unless it is that one. */
const commonerWords = perObject((synonyms: Synonyms) =>
  perApi((api): PhraseIndex => {
    const uses = new Map<string, number>();
    for (const node of api.nodes.filter((named) => isField(named) || named.kind === 'parameter')) {
      for (const { key } of matchesIn(wordsOf(node), indexOfGroups(synonyms)))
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
  const commoner = commonerWords(synonyms)(node.api);
  const matches = matchesIn(wordsOf(node), indexOfGroups(synonyms)).flatMap((match) => {
    const replacement = commoner.get(match.key);
    return replacement === undefined ? [] : [{ ...match, replacement }];
  });
  return renameMatches(
    node,
    matches,
    (found) => `elsewhere this API says ${quote(matches[0]?.replacement)} for ${found}`,
  );
}
