import { SYMBOLS_AND_LETTERS, TYPOGRAPHY } from '../../data/ascii.js';
import type { Fix } from '../../engine/contract/edit.js';
import { atKeyword, type Findings } from '../../engine/contract/finding.js';
import { codePointOf, describedLabel, quote, series } from '../../engine/contract/message.js';
import { textOf } from '../../model/json.js';
import type { ApiNode } from '../../model/node.js';
import { below, type Place } from '../../model/place.js';

const NON_ASCII = /[\u0080-\u{10FFFF}]/gu;
const REPLACEMENT_CHARACTER = '\uFFFD';

function lookUp(standIns: typeof TYPOGRAPHY, character: string): string | undefined {
  return standIns.find(([characters]) => characters.test(character))?.[1];
}

function standInFor(character: string): string {
  const plain = character.normalize('NFKD').replace(NON_ASCII, '');
  const standIn =
    lookUp(TYPOGRAPHY, character) ?? lookUp(SYMBOLS_AND_LETTERS, character) ?? (plain || undefined);
  if (standIn === '' || /\p{M}/u.test(character)) return 'nothing';
  if (/\s/.test(character)) return 'a space';
  if (standIn === undefined) return 'ASCII text';
  return standIn === '"' ? `'"'` : `"${standIn}"`;
}

function replacementOf(character: string): string {
  const codePoint = `U+${codePointOf(character)}`;
  const shown = /[\p{C}\p{Z}\p{M}]/u.test(character) ? codePoint : `"${character}" (${codePoint})`;
  return `${shown} with ${standInFor(character)}`;
}

/** UTF-8 that was read as Windows-1252 and saved again. */
const GARBLED = /[\u00C2\u00C3][\u0080-\u00BF]|\u00E2[\u20AC\u201A\u0080]/;

/** More letters of another script than this are a text to translate. */
const MAX_LETTERS_REPLACED = 5;

function isOtherScript(character: string): boolean {
  return /(?!\p{Script=Latin})\p{L}/u.test(character);
}

function messageFor(subject: string, text: string, found: readonly string[]): string {
  if (found.includes(REPLACEMENT_CHARACTER)) {
    return `Replace U+FFFD in ${subject} with ASCII: a character was lost because the file is, or once was, not saved as UTF-8.`;
  }
  const [garbled] = GARBLED.exec(text) ?? [];
  if (garbled !== undefined) {
    return `Retype ${subject} in ASCII from ${quote(garbled)} (U+${codePointOf(garbled)}) on: it was garbled by a wrong encoding.`;
  }
  if (new Set(found.filter(isOtherScript)).size > MAX_LETTERS_REPLACED)
    return `Write ${subject} in English, from ${quote(found[0])} (U+${codePointOf(found[0] ?? '')}) on: descriptions are ASCII only.`;
  return `In ${subject}, replace ${series([...new Set(found)].map(replacementOf), 'and', 3)}: descriptions are ASCII only.`;
}

/** Only where all is typography: the author must reword around a letter or a symbol. */
function fixFor(place: Place, text: string): Fix | undefined {
  const value = text
    // A bare hyphen in place of a dash would join two words into one.
    .replace(/(?<=\S)[\u2014\u2015](?=\S)/g, ' - ')
    .replace(NON_ASCII, (character) => lookUp(TYPOGRAPHY, character) ?? character);
  return value.match(NON_ASCII) || value.trim() === ''
    ? undefined
    : { level: 'safe', edits: [{ kind: 'set', place, value }] };
}

export function requireAsciiDescription(node: ApiNode): Findings {
  const text = textOf(node.data.description);
  const found = text.match(NON_ASCII);
  if (!found) return undefined;
  return atKeyword(node, 'description', () => ({
    message: messageFor(`the description of ${describedLabel(node)}`, text, found),
    fix: fixFor(below(node.place, 'description'), text),
  }));
}
