import {
  CHANNELS,
  CONVENTIONAL_LETTERS,
  EXACT_TYPES,
  PLACEHOLDER_PAIRS,
  SEVERITIES,
} from '../../data/terminology.js';
import { screened, type Findings } from '../../engine/contract/finding.js';
import { askToRename } from '../../language/rename.js';
import { anyOf, namesThat, namesWithPhrase, namesWithWord } from '../../language/screens.js';
import {
  indexOfList,
  indexOfMap,
  isNumber,
  judgedNameOf,
  lastOf,
  LONGEST_JUDGED_NAME,
  perName,
  splitWords,
  wordsOf,
} from '../../language/words.js';
import { listOf, ownValue } from '../../model/json.js';
import type { ApiNode } from '../../model/node.js';
import { siblingsOf } from '../../model/properties.js';
import { isNamedSchema, isProperty } from '../../model/roles.js';
import { isBeside, valueTypeOf } from '../../recognize/evidence.js';

export interface ClarityOptions {
  readonly vagueWords: readonly string[];
  readonly maxLength: number;
}

/** Such a key is as long as the way to the field that it stands for. */
function isFieldPath(node: ApiNode, name: string): boolean {
  return !isNamedSchema(node) && /[./[]|__/.test(name);
}

function unclearName(node: ApiNode, { vagueWords, maxLength }: ClarityOptions): Findings {
  const name = node.name ?? '';
  // No other rule looks at a longer name, so no setting lets one through.
  const most = Math.min(
    name.length > maxLength && isFieldPath(node, name) ? Infinity : maxLength,
    LONGEST_JUDGED_NAME,
  );
  const limit = most === maxLength ? 'maxNameLength allows' : 'a name has';
  if (name.length > most)
    return askToRename(node, `it has ${name.length} characters, and ${limit} at most ${most}`);
  const words = wordsOf(node);
  const word = lastOf(words);
  if (words.length !== 1 || !indexOfList(vagueWords).has(word)) return undefined;
  if (listOf(ownValue(EXACT_TYPES, word)).includes(valueTypeOf(node))) return undefined;
  if (word === 'info' && SEVERITIES.some((level) => siblingsOf(node).has(level))) return undefined;
  return askToRename(node, 'the word is vague, so say what the value is');
}

export const requireClearName = screened(
  anyOf<ClarityOptions>(
    namesThat((name, { maxLength }) => name.length > Math.min(maxLength, LONGEST_JUDGED_NAME)),
    namesWithPhrase(({ vagueWords }) => indexOfList(vagueWords)),
  ),
  unclearName,
);

export interface PlaceholderOptions {
  readonly placeholders: readonly string[];
  readonly numbered: readonly string[];
}

/** Whether a name is a placeholder anywhere, or else what it is without a number. */
const stemOf = perName((words, { placeholders, numbered }: PlaceholderOptions): string | true => {
  const isNumbered = isNumber(lastOf(words));
  const stem = (isNumbered ? words.slice(0, -1) : words).join('');
  if (indexOfList(placeholders).has(stem) || (isNumbered && indexOfList(numbered).has(stem)))
    return true;
  return isNumbered && stem.length === 1 ? '' : stem;
});

function isPlaceholderHere(node: ApiNode, stem: string): boolean {
  const partner = indexOfMap(PLACEHOLDER_PAIRS).get(stem);
  if (partner !== undefined) return siblingsOf(node).has(partner);
  if (stem.length > 1 || !/[a-z]/.test(stem) || CONVENTIONAL_LETTERS.includes(stem)) return false;
  return !CHANNELS.some(
    (channels) =>
      channels.includes(stem) &&
      channels.slice(0, 3).every((name) => isBeside(node, splitWords(name))),
  );
}

function placeholderName(node: ApiNode, options: PlaceholderOptions): Findings {
  const stem = stemOf(judgedNameOf(node) ?? '', node, options);
  if (stem !== true && !isPlaceholderHere(node, stem)) return undefined;
  const mayBeKey = isProperty(node) && stem === true && isNumber(lastOf(wordsOf(node)));
  const otherwise = mayBeKey ? '. If clients choose the keys, use additionalProperties' : '';
  return askToRename(node, `it does not say what the value is for${otherwise}`);
}

export const noPlaceholderName = screened(
  anyOf<PlaceholderOptions>(
    namesWithPhrase(({ placeholders, numbered }) => indexOfList([...placeholders, ...numbered])),
    namesWithPhrase(() => indexOfMap(PLACEHOLDER_PAIRS)),
    namesWithWord((word) => word.length === 1),
  ),
  placeholderName,
);
