import {
  CHANNELS,
  CONVENTIONAL_LETTERS,
  EXACT_TYPES,
  PLACEHOLDER_PAIRS,
  SEVERITIES,
} from '../../data/terminology.js';
import type { Findings } from '../../engine/contract/finding.js';
import { askToRename } from '../../language/rename.js';
import {
  indexOfList,
  indexOfMap,
  isNumber,
  lastOf,
  LONGEST_JUDGED_NAME,
  wordsOf,
} from '../../language/words.js';
import { listOf, ownValue } from '../../model/json.js';
import type { ApiNode } from '../../model/node.js';
import { siblingsOf } from '../../model/properties.js';
import { nameOf } from '../../model/roles.js';
import { valueTypeOf } from '../../recognize/evidence.js';

export interface ClarityOptions {
  readonly vagueWords: readonly string[];
  readonly maxLength: number;
}

export function requireClearName(
  node: ApiNode,
  { vagueWords, maxLength }: ClarityOptions,
): Findings {
  const length = nameOf(node)?.length ?? 0;
  // No other rule looks at a longer name, so no setting lets one through.
  const most = Math.min(maxLength, LONGEST_JUDGED_NAME);
  if (length > most)
    return askToRename(node, `it has ${length} characters, and a concise name has at most ${most}`);
  const words = wordsOf(node);
  const word = lastOf(words);
  if (words.length !== 1 || !indexOfList(vagueWords).has(word)) return undefined;
  if (listOf(ownValue(EXACT_TYPES, word)).includes(valueTypeOf(node))) return undefined;
  if (word === 'info' && SEVERITIES.some((level) => siblingsOf(node).has(level))) return undefined;
  return askToRename(node, 'the word is vague, so say what the value is');
}

export interface PlaceholderOptions {
  readonly placeholders: readonly string[];
  readonly numbered: readonly string[];
}

function isMeaninglessLetter(node: ApiNode, letter: string): boolean {
  if (!/^[a-z]$/.test(letter) || CONVENTIONAL_LETTERS.includes(letter)) return false;
  const isSibling = (name: string): boolean => siblingsOf(node).has(name);
  return !CHANNELS.some(
    (channels) => channels.includes(letter) && channels.slice(0, 3).every(isSibling),
  );
}

export function noPlaceholderName(
  node: ApiNode,
  { placeholders, numbered }: PlaceholderOptions,
): Findings {
  const words = wordsOf(node);
  const isNumbered = isNumber(lastOf(words));
  const stem = (isNumbered ? words.slice(0, -1) : words).join('');
  const partner = indexOfMap(PLACEHOLDER_PAIRS).get(stem);
  const isPlaceholder =
    indexOfList(placeholders).has(stem) ||
    (isNumbered ? indexOfList(numbered).has(stem) : isMeaninglessLetter(node, stem)) ||
    (partner !== undefined && siblingsOf(node).has(partner));
  return isPlaceholder ? askToRename(node, 'it does not say what the value is for') : undefined;
}
