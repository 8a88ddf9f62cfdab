import { atKeyword, type Findings } from '../check.js';
import { codePointOf, describedLabel, series } from '../message.js';
import { textOf } from '../model/json.js';
import type { ApiNode } from '../model/node.js';
import { ASCII_STAND_INS } from '../words/ascii.js';

const NON_ASCII = /[\u0080-\u{10FFFF}]/gu;
const REPLACEMENT_CHARACTER = '\uFFFD';

function standInFor(character: string): string {
  const plain = character.normalize('NFKD').replace(NON_ASCII, '');
  const standIn =
    ASCII_STAND_INS.find(([characters]) => characters.test(character))?.[1] ?? (plain || undefined);
  if (standIn === '' || /\p{M}/u.test(character)) return 'nothing';
  if (standIn === ' ' || /\s/.test(character)) return 'a space';
  if (standIn === undefined) return 'ASCII text';
  return standIn === '"' ? `'"'` : `"${standIn}"`;
}

function mendFor(character: string): string {
  const codePoint = `U+${codePointOf(character)}`;
  const shown = /[\p{C}\p{Z}\p{M}]/u.test(character) ? codePoint : `"${character}" (${codePoint})`;
  return `${shown} with ${standInFor(character)}`;
}

export function asciiDescription(node: ApiNode): Findings {
  const found = textOf(node.data.description).match(NON_ASCII);
  if (!found) return undefined;
  const message = found.includes(REPLACEMENT_CHARACTER)
    ? `Replace U+FFFD in the description of ${describedLabel(node)} with ASCII: it marks a character that was lost because the file is, or once was, not saved as UTF-8.`
    : `In the description of ${describedLabel(node)}, replace ${series([...new Set(found)].map(mendFor), 'and', 3)}: descriptions are ASCII only.`;
  return atKeyword(node, 'description', message);
}
