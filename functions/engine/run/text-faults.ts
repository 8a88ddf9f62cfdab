// What in the text of a file makes Spectral's parsers misread it, often without an error.

import { isString } from '../../model/json.js';
import { placesWithin, topOf } from '../../model/place.js';
import type { SpectralDocument } from './resolver.js';
import { linesOf } from './text-index.js';
import { INCLUDE, MAPPING, SCALAR, syntaxWithin, yamlTreeOf, type Syntax } from './yaml-tree.js';

export interface TextFault {
  readonly cause:
    | 'UTF-16'
    | 'UTF-32'
    | 'code page'
    | 'tab'
    | 'no-break space'
    | 'include'
    | 'fence'
    | 'comment'
    | 'syntax';
  /** From 0. */
  readonly line: number;
}

const ERROR = 0;
const LOST_CHARACTER = '\uFFFD';

/** A line with a tab in its indentation, and then a key or a list item. */
const TAB_INDENT = /^ *(?:- +)*\t[ \t]*(?=-\s|[^\s#][^\n\r]*?:(?:\s|$))/my;
/** A no-break space in the indentation, or after the colon of the first key or a dash. */
const NO_BREAK_SPACE = /^ *(?:-|(?:- +)?[\w$]+:)?\u00A0/my;

/** Read as UTF-8, the ASCII text of a UTF-16 or UTF-32 file has NULs between its characters. */
function wideEncodingOf(text: string): TextFault | undefined {
  const start = text.slice(0, 64);
  if (start.split('\0').length <= start.length / 4 + 1) return undefined;
  return { cause: start.includes('\0\0\0') ? 'UTF-32' : 'UTF-16', line: 0 };
}

/** The first error that loses a part of the text. A key that is a number loses nothing. */
function syntaxErrorOf({ diagnostics }: SpectralDocument): TextFault | undefined {
  const error = diagnostics.find(
    ({ severity, message }) => severity.valueOf() === ERROR && !message.startsWith('Mapping key'),
  );
  return error && { cause: 'syntax', line: error.range.start.line };
}

/** Where white space is free: in a flow collection, and in a text that is clearly meant as one. */
function isFreeForm(text: string, node: Syntax): boolean {
  const { kind, startPosition, parent } = node;
  const opening = text.charAt(startPosition);
  if (kind !== SCALAR) return kind !== MAPPING && /[[{]/.test(opening);
  const isOnLineOfKey = /^:[ \t]+$/.test(
    text.slice(parent?.key?.endPosition ?? startPosition, startPosition),
  );
  return isOnLineOfKey || /["'|>]/.test(opening);
}

/** Where each match ends. Only the lines that contain `character` are tried, as they are few. */
function matchEndsIn(text: string, character: string, line: RegExp): number[] {
  const ends: number[] = [];
  const lineEnd = /[\r\n]|$/g;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at)) {
    let start = at;
    while (start > 0 && !'\r\n'.includes(text.charAt(start - 1))) start -= 1;
    line.lastIndex = start;
    if (line.test(text)) ends.push(line.lastIndex - 1);
    lineEnd.lastIndex = at;
    at = lineEnd.exec(text)?.index ?? text.length;
  }
  return ends;
}

/** The offset of the first match at a point where YAML reads white space as structure. */
function firstInStructure(
  tree: Syntax,
  text: string,
  character: string,
  line: RegExp,
): number | undefined {
  const isFree = (node: Syntax): boolean => isFreeForm(text, node);
  if (isFree(tree)) return undefined;
  const offsets = matchEndsIn(text, character, line);
  if (offsets.length === 0) return undefined;
  const free = syntaxWithin(tree, (node) => !isFree(node))
    .filter(isFree)
    .sort((a, b) => a.startPosition - b.startPosition);
  let next = 0;
  return offsets.find((offset) => {
    while ((free[next]?.endPosition ?? Infinity) <= offset) next += 1;
    return offset < (free[next]?.startPosition ?? Infinity);
  });
}

function yamlFaultIn(tree: Syntax, text: string): [TextFault['cause'], number] | undefined {
  const tab = firstInStructure(tree, text, '\t', TAB_INDENT);
  if (tab !== undefined) return ['tab', tab];
  const space = firstInStructure(tree, text, '\u00A0', NO_BREAK_SPACE);
  if (space !== undefined) return ['no-break space', space];
  const include = text.includes('!include')
    ? syntaxWithin(tree).find(({ kind }) => kind === INCLUDE)
    : undefined;
  return include && ['include', include.parent?.startPosition ?? 0];
}

/**
 * Whether a file in a legacy code page has lost characters of its names or values. One that has other
 * characters beyond ASCII is UTF-8 by now, and a loss in a description is for the rules on text.
 */
function losesNamesOrValues(text: string, data: unknown): boolean {
  if (/[\u0080-\uFFFC]/.test(text)) return false;
  return placesWithin(topOf({ source: '', data })).some(
    ({ key, value }) =>
      String(key).includes(LOST_CHARACTER) ||
      (key !== 'description' && isString(value) && value.includes(LOST_CHARACTER)),
  );
}

export function textFaultOf(document: SpectralDocument, input: string): TextFault | undefined {
  const wide = wideEncodingOf(input);
  if (wide) return wide;

  // The parser drops a byte-order mark before it counts.
  const text = input.replace(/^\uFEFF/, '');
  const at = (cause: TextFault['cause'], offset: number): TextFault => ({
    cause,
    line: linesOf(text).positionOf(offset).line,
  });
  const syntaxError = syntaxErrorOf(document);
  const pasted = syntaxError && /^\s*(?:(```)|\/[/*])/.exec(text);
  if (pasted) return at(pasted[1] ? 'fence' : 'comment', pasted[0].length);

  const tree = yamlTreeOf(document);
  const misread = tree && yamlFaultIn(tree, text);
  if (misread) return at(...misread);
  if (!tree && /^[\w$]+:\u00A0/m.test(text)) return at('no-break space', text.indexOf('\u00A0'));

  const lost = text.indexOf(LOST_CHARACTER);
  const isLegacy =
    lost >= 0 && (syntaxError !== undefined || losesNamesOrValues(text, document.data));
  return isLegacy ? at('code page', lost) : syntaxError;
}
