import { SYMBOLS_AND_LETTERS, TYPOGRAPHY } from '../../data/ascii.js';
import { withLazyFix } from '../../engine/contract/advice.js';
import type { Fix } from '../../engine/contract/edit.js';
import type { Findings } from '../../engine/contract/finding.js';
import { codePointOf, describedLabel, quote, series } from '../../engine/contract/message.js';
import { textOf } from '../../model/json.js';
import type { ApiNode } from '../../model/node.js';
import { below, type Place } from '../../model/place.js';

const NON_ASCII = /[\u0080-\u{10FFFF}]/gu;
const HAS_NON_ASCII = /[\u0080-\uFFFF]/;
const REASON = 'only ASCII is allowed';
const FRACTION_SLASH = '\u2044';
const REPLACEMENT_CHARACTER = '\uFFFD';

function lookUp(standIns: typeof TYPOGRAPHY, character: string): string | undefined {
  return standIns.find(([characters]) => characters.test(character))?.[1];
}

function standInFor(character: string): string {
  const plain = character.normalize('NFKD').replace(FRACTION_SLASH, '/').replace(NON_ASCII, '');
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

/** More letters than this are a text in another language. */
const MAX_LETTERS_REPLACED = 2;

function messageFor(subject: string, text: string): string {
  const found = [...new Set(text.match(NON_ASCII))];
  const from = (start: string): string => `from ${quote(start)} (U+${codePointOf(start)}) on`;
  if (found.includes(REPLACEMENT_CHARACTER))
    return `Replace U+FFFD in ${subject} with ASCII: the file is, or once was, not saved as UTF-8.`;
  const [garbled] = GARBLED.exec(text) ?? [];
  if (garbled !== undefined)
    return `Retype ${subject} ${from(garbled)}: it was garbled by a wrong encoding.`;
  const letters = found.filter((character) => /\p{L}/u.test(character));
  if (letters[0] !== undefined && letters.length > MAX_LETTERS_REPLACED)
    return `Write ${subject} in English or in plain letters, ${from(letters[0])}: ${REASON}.`;
  return `In ${subject}, replace ${series(found.map(replacementOf), 'and', 2)}: ${REASON}.`;
}

/** Only where all is typography: the author must reword around a letter or a symbol. */
function fixFor(place: Place, text: string): Fix | undefined {
  const value = text
    // A bare hyphen in place of a dash would join two words into one.
    .replace(/(?<=\S)[\u2014\u2015](?=\S)/g, ' - ')
    .replace(NON_ASCII, (character) => lookUp(TYPOGRAPHY, character) ?? character);
  return HAS_NON_ASCII.test(value) || value.trim() === ''
    ? undefined
    : { level: 'safe', edits: [{ kind: 'set', place, value }] };
}

export function requireAsciiDescription(node: ApiNode): Findings {
  const text = textOf(node.data.description);
  if (!HAS_NON_ASCII.test(text)) return undefined;
  const place = below(node.place, 'description');
  const subject = (): string => `the description of ${describedLabel(node)}`;
  return {
    place,
    advise: () => withLazyFix(messageFor(subject(), text), () => fixFor(place, text)),
  };
}
