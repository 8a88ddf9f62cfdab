// Puts the entries of a collection together again, with the spacing and comments between them.

import { countLeading, type Extent } from './margins.js';
import { commonest, type Layout, type Style } from './style.js';
import type { Collection, Entry, ParsedText } from './syntax.js';

/** An entry, or the comments that a removed one leaves. */
export interface Piece {
  /** The entry that it was in this collection, which gives it its spacing. */
  readonly entry?: Entry | undefined;
  /** With the comments above it. Empty for a removed entry. */
  readonly text: string;
  /** The comments after it, which follow its comma. */
  readonly beside: string;
}

const BLANK_LINE = /\n[ \t]*\r?\n/;

export function commentsIn({ text, comments }: ParsedText, span: Extent): string[] {
  const countBefore = (offset: number): number =>
    countLeading(comments, ({ start }) => start < offset);
  return comments
    .slice(countBefore(span.start), countBefore(span.end))
    .map(({ start, end }) => text.slice(start, end));
}

/** The indentation of a collection's entries. */
export function indentOf({ lines }: ParsedText, { isFlow, entries, start }: Collection): string {
  const first = entries[0]?.start ?? start;
  return isFlow ? lines.indentAt(first) : lines.levelWith(first);
}

export function colonOf(style: Style, { isJson }: Layout): string {
  return isJson ? style.jsonColon : ': ';
}

/** What follows a comma on one line: nothing, where the file is minified. */
export function spaceOf(style: Style, layout: Layout): string {
  return colonOf(style, layout).endsWith(' ') ? ' ' : '';
}

/** The text of a collection that has entries, with these pieces in their place. */
export function joinPieces(
  syntax: ParsedText,
  style: Style,
  layout: Layout,
  collection: Collection,
  pieces: readonly Piece[],
): string {
  const { text } = syntax;
  const { entries, isFlow } = collection;
  const newLine = style.newline + indentOf(syntax, collection);
  const gaps = new Map(
    entries
      .slice(1)
      .map((entry, index) => [entry, text.slice(entries[index]?.outerEnd, entry.outerStart)]),
  );
  const usualGap =
    commonest([...gaps.values()].filter((gap) => !gap.includes('#'))) ??
    (layout.shape === 'inline' ? spaceOf(style, layout) : newLine);
  const commaOf = (entry: Entry | undefined): string =>
    text.slice(entry?.end ?? 0, entry?.commaEnd ?? 0);
  // Where commas start the lines, the gaps contain them.
  const usualComma = isFlow && !usualGap.includes(',') ? ',' : '';
  const last = pieces.filter((piece) => piece.text !== '').at(-1);

  let body = '';
  let owedGap: string | undefined;
  for (const piece of pieces) {
    const { entry, beside } = piece;
    const own = (entry && gaps.get(entry)) ?? usualGap;
    const gap =
      owedGap !== undefined && !BLANK_LINE.test(own) && !own.includes('#') ? owedGap : own;
    const isGone = piece.text === '' && beside === '' && !gap.includes('#');
    // A blank line before a removed entry still parts what was before it from what was after.
    owedGap = isGone && BLANK_LINE.test(gap) ? gap : undefined;
    if (isGone) continue;
    const comma =
      piece === last ? commaOf(entries.at(-1)) : piece.text && (commaOf(entry) || usualComma);
    const lead = body === '' ? gap.slice(gap.search(/#|$/)) : gap;
    body += (piece.text + beside === '' ? lead.trimEnd() : lead) + piece.text + comma + beside;
  }
  return (
    text.slice(collection.start, entries[0]?.outerStart) +
    body +
    text.slice(entries.at(-1)?.outerEnd, collection.end)
  );
}
