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
import { camelCase, replaceWords } from '../../language/replace.js';
import { namesWithPhrase } from '../../language/screens.js';
import {
  indexOfList,
  indexOfMap,
  judgedNameOf,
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
import { valueSchemaOf } from '../../recognize/evidence.js';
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
  if (words[end - 1] === 'on') {
    const format = formatOf(valueSchemaOf(node) ?? node);
    return end < words.length || format === 'date' || (format === '' && node.kind === 'parameter');
  }
  if (key === 'telephone') return end < words.length && !PARTS_OF_A_NUMBER.has(wordAt(words, end));
  if (isNamedSchema(node))
    return start === 0 && end < words.length && HTTP_METHODS.has(wordAt(words, 0));
  const siblings = key === 'familyname' ? [...siblingsOf(node).keys()] : [];
  return siblings.length > 0 && !siblings.some((name) => GIVEN_NAMES.test(name));
}

const indexOfGroups = perObject((synonyms: Synonyms) => indexOfList(synonyms.flat()));

const namesWithSynonym = namesWithPhrase(({ synonyms }: SynonymOptions) => indexOfGroups(synonyms));

function synonymsIn(name: string, node: ApiNode, synonyms: Synonyms): readonly Match[] {
  const matches = matchesInName(name, node, indexOfGroups(synonyms));
  if (matches.length === 0) return matches;
  return node.data.in === 'header' || isNamedByStandard(node)
    ? []
    : matches.filter((match) => !hasOtherSense(node, match));
}

function longestOf(lists: string[][]): string[] {
  return lists.sort((a, b) => b.length - a.length)[0] ?? [];
}

/** For each synonym, the one of its group that an API uses most, as the API spells it. */
const commonerWords = perObject((options: SynonymOptions) =>
  perApi((api): PhraseIndex => {
    const { synonyms, glossary, productTerms, localTerms } = options;
    const reported = indexOfMap({ ...glossary, ...productTerms, ...localTerms });
    const named = [...new Set(namesWithSynonym(api, options))]
      .flatMap((name) => api.byName.get(name) ?? [])
      .filter(({ kind }) => kind !== 'header');
    const spellings = named.flatMap((node) =>
      synonymsIn(judgedNameOf(node) ?? '', node, synonyms).map(({ start, end }) =>
        camelCase(wordsOf(node).slice(start, end)),
      ),
    );
    const uses = groupBy(spellings.sort(), phraseKey);
    return new Map(
      synonyms.flatMap((group) => {
        const keys = group
          .filter((term) => matchesIn(splitWords(term), reported).length === 0)
          .map(phraseKey);
        const used = keys.map((key) => uses.get(key) ?? []);
        const neutral = used.filter((words) => words.some((word) => !LOCAL_SPELLINGS.has(word)));
        const commonest = longestOf(neutral.length > 0 ? neutral : used);
        const [spelling = ''] = longestOf([...groupBy(commonest, (word) => word).values()]);
        const others = keys.filter((key) => spelling !== '' && key !== phraseKey(spelling));
        return others.map((key) => [key, spelling] as const);
      }),
    );
  }),
);

const indexOfNames = perObject((siblings: ReadonlyMap<string, ApiNode>) =>
  indexOfList([...siblings.keys()]),
);

function findRarer(name: string, node: ApiNode, options: SynonymOptions): readonly Match[] {
  return synonymsIn(name, node, options.synonyms).flatMap((found) => {
    const match = { ...found, replacement: commonerWords(options)(node.api).get(found.key) ?? '' };
    if (match.replacement === '') return [];
    // An object that has both words means two things by them.
    const has = (other: string): boolean => indexOfNames(siblingsOf(node)).has(phraseKey(other));
    const hasBoth = has(replaceWords(name, [match])) || [match.key, match.replacement].every(has);
    return name === node.key && hasBoth ? [] : match;
  });
}

export const toCommonerWord = replacing(findRarer);
export const noSecondWord = reporting(
  namesWithSynonym,
  findRarer,
  (_, { matches: [match] }) => `other names in this API use the term ${quote(match?.replacement)}`,
);
