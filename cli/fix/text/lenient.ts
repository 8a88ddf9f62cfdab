// Spectral allows the later lines of a quoted string or a flow collection to be indented too little,
// as many authors write them, and `yaml` does not.

import core from '@stoplight/spectral-core';
import parsers from '@stoplight/spectral-parsers';
import { syntaxWithin, yamlTreeOf } from '../../../functions/engine/run/yaml-tree.js';

const ENCLOSED = /^(?:"[^]*"|'[^]*'|\{[^]*\}|\[[^]*\])$/;
const QUOTED_OR_COMMENT = /(?<![^\s,:[{])(?:"(?:[^"\\]|\\[^])*"|'(?:[^']|'')*')|(?<=\s)#.*/g;

function onOneLine(text: string): string {
  return text
    .replace(QUOTED_OR_COMMENT, (part) => (part.startsWith('#') ? ' '.repeat(part.length) : part))
    .replace(/\\(?=\r?\n)|[\r\n]/g, ' ');
}

/** The text with each such value on one line, and every offset as it was. */
export function withFlowOnOneLine(text: string): string {
  const tree = yamlTreeOf(new core.Document(text, parsers.Yaml));
  // The parser drops a byte-order mark before it counts.
  const shift = text.startsWith('\uFEFF') ? 1 : 0;
  const spans = (tree ? syntaxWithin(tree) : [])
    // A key may be quoted too, so an entry or a map in block style may look enclosed.
    .filter(
      ({ key, mappings, startPosition }) => !key && mappings?.[0]?.startPosition !== startPosition,
    )
    .map(({ startPosition, endPosition }) => ({
      start: startPosition + shift,
      end: endPosition + shift,
    }))
    .filter(({ start, end }) => ENCLOSED.test(text.slice(start, end)))
    .sort((a, b) => a.start - b.start);
  let result = '';
  for (const { start, end } of spans)
    if (start >= result.length)
      result += text.slice(result.length, start) + onOneLine(text.slice(start, end));
  return result + text.slice(result.length);
}
