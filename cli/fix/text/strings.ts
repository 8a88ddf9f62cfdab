// Changes a string where it is written, so that its quotes, escapes and line breaks stay.

import { diffChars } from 'diff';
import type { CST } from 'yaml';
import { canBePlain, escapedWithin, isPrintable, type Quote, type Quoting } from './quoting.js';
import { readScalar } from './syntax.js';

type Token = CST.FlowScalar | CST.BlockScalar;

/** What stands for one character of the string, or for none. */
const UNITS: Readonly<Record<Quote, RegExp>> = {
  '': /\r\n|[^]/g,
  "'": /''|\r\n|[^]/g,
  '"': /\\(?:x..|u....|U.{8}|\r\n|[^])|\r\n|[^]/g,
};

/** Past this, the new string is another one and not a correction. */
const MAX_CHANGES = 2000;

export function quoteOf(token: Token | undefined): Quote {
  if (token?.type === 'single-quoted-scalar') return "'";
  return token?.type === 'double-quoted-scalar' ? '"' : '';
}

function readQuoted(body: string, quote: Quote): string | undefined {
  const types = { '': 'scalar', "'": 'single-quoted-scalar', '"': 'double-quoted-scalar' } as const;
  return readScalar({ type: types[quote], offset: 0, indent: 0, source: quote + body + quote });
}

function readUnit(unit: string, quote: Quote): string {
  if (unit === '\r\n') return '\n';
  return unit.length === 1 ? unit : (readQuoted(unit, quote) ?? '');
}

/** For each character of a string, the span of the text that stands for it. */
function spansOf(
  value: string,
  body: string,
  quote: Quote,
): (readonly [start: number, end: number])[] {
  const spans: (readonly [number, number])[] = [];
  for (const { 0: unit, index } of body.matchAll(UNITS[quote])) {
    const read = readUnit(unit, quote);
    const isFold = read === '\n' && value[spans.length] === ' ';
    if (isFold || value.startsWith(read, spans.length))
      for (let count = read.length; count > 0; count -= 1) spans.push([index, index + unit.length]);
  }
  return spans;
}

/** The body of a scalar, with only those characters changed in which the two strings differ. */
function patched(body: string, quote: Quote, old: string, value: string): string | undefined {
  if (body === old && !old.includes('\n')) return escapedWithin(value, quote);
  const changes = diffChars(old, value, { maxEditLength: MAX_CHANGES });
  if (!changes) return undefined;
  const spans = spansOf(old, body, quote);
  const parts: string[] = [];
  let [read, copied] = [0, spans[0]?.[0] ?? 0];
  parts.push(body.slice(0, copied));
  for (const { added, removed, value: text } of changes) {
    if (added) {
      parts.push(escapedWithin(text, quote));
      continue;
    }
    const start = spans[read]?.[0] ?? copied;
    read += text.length;
    const end = spans[read - 1]?.[1] ?? copied;
    parts.push(body.slice(copied, removed ? start : end));
    copied = end;
  }
  return parts.join('') + body.slice(copied);
}

function revisedFlow(
  source: string,
  quote: Quote,
  old: string,
  value: string,
  quoting: Quoting,
): string | undefined {
  const body = patched(source.slice(quote.length, source.length - quote.length), quote, old, value);
  if (body === undefined) return undefined;
  // Plain and quoted scalars fold their lines alike, so quotes can be added around the same lines.
  const newQuote = quote || (canBePlain(value, quoting.inFlow) ? '' : quoting.needed);
  const newBody = quote ? body : body.replace(/[^\r\n]+/g, (line) => escapedWithin(line, newQuote));
  const isWritable = newQuote === '"' || isPrintable(value);
  return isWritable && readQuoted(newBody, newQuote) === value
    ? newQuote + newBody + newQuote
    : undefined;
}

function revisedBlock(
  token: CST.BlockScalar,
  source: string,
  old: string,
  value: string,
): string | undefined {
  const [header = '', lines = ''] = source.split(/(?<=^.*\r?\n)/);
  const rest = token.source.slice(lines.length);
  const body = patched(lines + rest, '', old, value);
  const isRight =
    body?.endsWith(rest) && isPrintable(value) && readScalar({ ...token, source: body }) === value;
  return isRight ? header + (body ?? '').slice(0, (body ?? '').length - rest.length) : undefined;
}

/** The text of a scalar with another string in it; `undefined` if its layout cannot be kept. */
export function revisedString(
  token: Token,
  source: string,
  old: string,
  value: string,
  quoting: Quoting,
): string | undefined {
  return token.type === 'block-scalar'
    ? revisedBlock(token, source, old, value)
    : revisedFlow(source, quoteOf(token), old, value, quoting);
}
