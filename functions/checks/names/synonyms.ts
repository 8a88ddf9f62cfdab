// Two words for one concept in one API.

import type { Findings } from '../../engine/contract/finding.js';
import { quote } from '../../engine/contract/message.js';
import { renameMatches, respell } from '../../language/rename.js';
import {
  indexOfList,
  matchesIn,
  phraseKey,
  wordsOf,
  type PhraseIndex,
} from '../../language/words.js';
import { formatOf } from '../../model/inheritance.js';
import { perApi, perObject } from '../../model/memo.js';
import type { ApiNode } from '../../model/node.js';
import { siblingsOf } from '../../model/properties.js';
import { isField, nameOf } from '../../model/roles.js';
import { nodesOfKind } from '../../model/tree.js';
import { valueSchemaOf } from '../../recognize/evidence.js';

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
  if (matches.length === 0) return undefined;
  // An object that has both words means two things by them.
  if (siblingsOf(node).has(respell(nameOf(node) ?? '', matches))) return undefined;
  return renameMatches(
    node,
    matches,
    () => `elsewhere this API calls it ${quote(matches[0]?.replacement)}`,
  );
}
