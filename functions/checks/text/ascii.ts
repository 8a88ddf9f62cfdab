import { SYMBOLS_AND_LETTERS, TYPOGRAPHY } from '../../data/ascii.js';
import { withLazyFix } from '../../engine/contract/advice.js';
import type { Fix } from '../../engine/contract/edit.js';
import type { Findings } from '../../engine/contract/finding.js';
import { codePointOf, quote, series } from '../../engine/contract/message.js';
import { textOf } from '../../model/json.js';
import type { ApiNode } from '../../model/node.js';
import { below, type Place } from '../../model/place.js';

const NON_ASCII = /[\u0080-\u{10FFFF}]/gu;
const HAS_NON_ASCII = /[\u0080-\uFFFF]/;
/** A flag is two characters, and an emoji may have a selector after it. */
const SIGN = /\p{RI}{2}|[\u0080-\u{10FFFF}]\uFE0F?/gu;
const EMOJI = /\p{Extended_Pictographic}|\p{RI}/u;
const REASON = 'descriptions are ASCII';
const FRACTION_SLASH = '\u2044';
/** UTF-8 that was read as Windows-1252 and saved again. */
const GARBLED = /[\u00C2\u00C3][\u0080-\u00BF]|\u00C2\s|\u00E2[\u20AC\u201A\u0080]/;
/** Nothing can stand in for a character that is named by its code point, percent-encoded, or alone in code. */
const IS_LITERAL = /\bU\+[\dA-F]{4}|%[C-F][\dA-F]%[89AB][\dA-F]|`[\u00A1-\uFFFF]`/;

function lookUp(standIns: typeof TYPOGRAPHY, character: string): string | undefined {
  return standIns.find(([characters]) => characters.test(character))?.[1];
}

function standInFor(sign: string): string {
  const listed = lookUp(TYPOGRAPHY, sign) ?? lookUp(SYMBOLS_AND_LETTERS, sign);
  if (listed === undefined && EMOJI.test(sign)) return 'words or nothing';
  if (listed === '' || /^\p{M}/u.test(sign)) return 'nothing';
  if (/\s/.test(sign)) return 'a space';
  const standIn =
    listed ?? sign.normalize('NFKD').replace(FRACTION_SLASH, '/').replace(NON_ASCII, '');
  if (standIn === '') return 'ASCII text';
  return standIn === '"' ? `'"'` : `"${standIn}"`;
}

function shown(sign: string): string {
  const codePoint = `U+${codePointOf(sign)}`;
  return /^[\p{C}\p{Z}\p{M}]/u.test(sign) ? codePoint : `${quote(sign)} (${codePoint})`;
}

/** The finding is on the description, so the message is spared the label of its owner. */
function messageFor(text: string): string {
  if (text.includes('\uFFFD'))
    return 'Replace U+FFFD with ASCII: the file is, or once was, not saved as UTF-8.';
  const [garbled] = GARBLED.exec(text) ?? [];
  if (garbled)
    return `Retype the text from ${shown(garbled)} on: it was garbled by a wrong encoding.`;
  if (IS_LITERAL.test(text))
    return `Name each character outside ASCII by its code point, or reword the text: ${REASON}.`;
  const signs = [...new Set(text.match(SIGN))];
  // A third letter makes it a text in another language.
  const [letter, , third] = signs.filter((sign) => /\p{L}/u.test(sign) && !EMOJI.test(sign));
  if (letter && third)
    return `Write in English or in plain letters from ${shown(letter)} on: ${REASON}.`;
  const replacements = signs.map((sign) => `${shown(sign)} with ${standInFor(sign)}`);
  return `Replace ${series(replacements, 'and', 2)}: ${REASON}.`;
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
  return { place, advise: () => withLazyFix(messageFor(text), () => fixFor(place, text)) };
}
