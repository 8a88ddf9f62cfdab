import {
  CHANNELS,
  CONVENTIONAL_LETTERS,
  EXACT_TYPES,
  SCHEMA_ROLE,
  SEVERITIES,
} from '../../data/terminology.js';
import { screened, type Findings } from '../../engine/contract/finding.js';
import { askToRename } from '../../language/rename.js';
import { anyOf, namesThat, namesWithPhrase, namesWithWord } from '../../language/screens.js';
import {
  indexOfList,
  isNumber,
  lastOf,
  LONGEST_JUDGED_NAME,
  wordsOf,
} from '../../language/words.js';
import { listOf, ownValue } from '../../model/json.js';
import type { ApiNode } from '../../model/node.js';
import { siblingsOf } from '../../model/properties.js';
import { isNamedSchema, isProperty } from '../../model/roles.js';
import { valueTypeOf } from '../../recognize/evidence.js';

export interface ClarityOptions {
  readonly vagueWords: readonly string[];
  readonly maxLength: number;
}

/** A key may be the path to a field, and the end of a schema's name only says what it is used for. */
function isConcise(node: ApiNode, name: string, maxLength: number): boolean {
  if (name.length <= maxLength) return true;
  return isNamedSchema(node) ? name.search(SCHEMA_ROLE) <= maxLength : /[./[]|__/.test(name);
}

function unclearName(node: ApiNode, { vagueWords, maxLength }: ClarityOptions): Findings {
  const name = node.name ?? '';
  // No other rule looks at a longer name, so no setting lets one through.
  const isAllowed = name.length <= LONGEST_JUDGED_NAME && isConcise(node, name, maxLength);
  const most = Math.min(maxLength, LONGEST_JUDGED_NAME);
  const limit = most === maxLength ? 'maxNameLength allows' : 'a name has';
  if (!isAllowed)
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

function isLoneLetter(node: ApiNode, stem: string): boolean {
  if (!/^[a-z]$/.test(stem) || CONVENTIONAL_LETTERS.includes(stem)) return false;
  const isWhole = (group: readonly string[]): boolean =>
    group.slice(0, 3).every((name) => siblingsOf(node).has(name));
  return !CHANNELS.some((group) => group.includes(stem) && isWhole(group));
}

function placeholderName(node: ApiNode, { placeholders, numbered }: PlaceholderOptions): Findings {
  const words = wordsOf(node);
  const isNumbered = isNumber(lastOf(words));
  const stem = (isNumbered ? words.slice(0, -1) : words).join('');
  const isOfKind = isNumbered ? indexOfList(numbered).has(stem) : isLoneLetter(node, stem);
  if (!isOfKind && !indexOfList(placeholders).has(stem)) return undefined;
  const mayBeKey = isNumbered && isProperty(node);
  const otherwise = mayBeKey ? '. If clients choose the keys, use additionalProperties' : '';
  return askToRename(node, `it does not say what the value is for${otherwise}`);
}

export const noPlaceholderName = screened(
  anyOf<PlaceholderOptions>(
    namesWithPhrase(({ placeholders, numbered }) => indexOfList([...placeholders, ...numbered])),
    namesWithWord((word) => word.length === 1),
  ),
  placeholderName,
);
