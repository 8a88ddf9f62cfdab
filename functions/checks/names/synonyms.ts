// Two words for one concept in one API.

import {
  GIVEN_NAMES,
  HTTP_METHODS,
  LOCAL_SPELLINGS,
  PARTS_OF_A_NUMBER,
} from '../../data/terminology.js';
import { quote } from '../../engine/contract/message.js';
import type { WordMap } from '../../engine/contract/settings.js';
import { replacing, reporting } from '../../language/rename.js';
import { camelCase, replaceWords, textOfSpan } from '../../language/replace.js';
import { namesWithPhrase } from '../../language/screens.js';
import {
  indexOfList,
  indexOfMap,
  matchesIn,
  matchesInName,
  phraseKey,
  splitWords,
  wordAt,
  wordsOf,
  type Match,
  type PhraseIndex,
} from '../../language/words.js';
import { formatOf } from '../../model/inheritance.js';
import { perApi, perObject } from '../../model/memo.js';
import type { ApiNode } from '../../model/node.js';
import { siblingsOf } from '../../model/properties.js';
import { isNamedSchema } from '../../model/roles.js';
import { groupBy } from '../../model/tree.js';
import { isBeside, valueSchemaOf } from '../../recognize/evidence.js';
import { isNamedByStandard } from '../../recognize/standard-name.js';

type Synonyms = readonly (readonly string[])[];

interface SynonymOptions {
  readonly synonyms: Synonyms;
  /** Terms that other checks report, and that are therefore never advised. */
  readonly glossary?: WordMap;
  readonly productTerms?: WordMap;
  readonly localTerms?: WordMap;
}

/**
 * A `createdOn` may be the day of a `createdAt`, a `familyName` alone that of a browser, and a
 * `PostCodeReview` the body of a POST.
 */
function hasOtherSense(node: ApiNode, { key, start, end }: Match): boolean {
  const words = wordsOf(node);
  if (words[end - 1] === 'on')
    return end < words.length || formatOf(valueSchemaOf(node) ?? node) === 'date';
  if (key === 'telephone') return end < words.length && !PARTS_OF_A_NUMBER.has(wordAt(words, end));
  if (isNamedSchema(node))
    return start === 0 && end < words.length && HTTP_METHODS.has(wordAt(words, 0));
  const siblings = key === 'familyname' ? [...siblingsOf(node).keys()] : [];
  return siblings.length > 0 && !siblings.some((name) => GIVEN_NAMES.test(name));
}

const indexOfGroups = perObject((synonyms: Synonyms) => indexOfList(synonyms.flat()));

const namesWithSynonym = namesWithPhrase(({ synonyms }: SynonymOptions) => indexOfGroups(synonyms));

function synonymsIn(name: string, node: ApiNode, synonyms: Synonyms): readonly Match[] {
  const isFree = (match: Match): boolean =>
    ![node.kind, node.data.in].includes('header') &&
    !isNamedByStandard(node) &&
    !hasOtherSense(node, match);
  return matchesInName(name, node, indexOfGroups(synonyms)).filter(isFree);
}

function longestOf(lists: string[][]): string[] {
  return lists.sort((a, b) => b.length - a.length)[0] ?? [];
}

/** The spelling that an API uses most of the term that it uses most. A local one is the last resort. */
function commonestOf(spellings: readonly string[][]): string {
  const neutral = spellings.filter((uses) => uses.some((word) => !LOCAL_SPELLINGS.has(word)));
  const uses = longestOf(neutral.length > 0 ? neutral : [...spellings]);
  return longestOf([...groupBy(uses, (word) => word).values()])[0] ?? '';
}

/** For each synonym, the one of its group that an API uses most. */
const commonerWords = perObject((options: SynonymOptions) =>
  perApi((api): PhraseIndex => {
    const { synonyms, glossary, productTerms, localTerms } = options;
    const reported = indexOfMap({ ...glossary, ...productTerms, ...localTerms });
    const isFree = (term: string): boolean => matchesIn(splitWords(term), reported).length === 0;
    const spellings = [...new Set(namesWithSynonym(api, options))].flatMap((name) =>
      (api.byName.get(name) ?? []).flatMap((node) =>
        synonymsIn(name, node, synonyms).map(({ start, end }) =>
          camelCase(wordsOf(node).slice(start, end)),
        ),
      ),
    );
    const uses = groupBy(spellings.sort(), phraseKey);
    return new Map(
      synonyms.flatMap((group) => {
        const keys = group.filter(isFree).map(phraseKey);
        const commonest = commonestOf(keys.map((key) => uses.get(key) ?? []));
        return keys.filter((key) => key !== phraseKey(commonest)).map((key) => [key, commonest]);
      }),
    );
  }),
);

function findRarer(name: string, node: ApiNode, options: SynonymOptions): readonly Match[] {
  return synonymsIn(name, node, options.synonyms).flatMap((found) => {
    const match = { ...found, replacement: commonerWords(options)(node.api).get(found.key) ?? '' };
    if (match.replacement === '') return [];
    // An object that has both words means two things by them.
    const has = (other: string): boolean => isBeside(node, splitWords(other));
    const hasBoth =
      has(replaceWords(name, [match])) || [textOfSpan(name, match), match.replacement].every(has);
    return name === node.key && hasBoth ? [] : match;
  });
}

export const toCommonerWord = replacing(findRarer);
export const noSecondWord = reporting(
  namesWithSynonym,
  findRarer,
  (_, { matches: [match] }) => `other names in this API use the term ${quote(match?.replacement)}`,
);
