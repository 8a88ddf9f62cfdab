export interface Extent {
  readonly start: number;
  readonly end: number;
}

/** How many of the sorted items pass a test that the first ones pass and the others do not. */
export function countLeading<T>(items: readonly T[], test: (item: T) => boolean): number {
  let low = 0;
  for (let high = items.length; low < high;) {
    const middle = (low + high) >> 1;
    if (test(items[middle] as T)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Gives the lines after the first another indentation in place of `from`. */
export function reindent(text: string, from: string, to: string): string {
  if (from === to) return text;
  return text.replace(/\n([ \t]*)(?=([^]?))/g, (line, indent: string, next: string) => {
    const isBlank = indent.length <= from.length && /^[\r\n]?$/.test(next);
    return isBlank ? line.slice(0, 1) : `\n${to}${indent.slice(from.length)}`;
  });
}

const INDENT = /[ \t]*/y;
const NEXT_COMMENT = /(?:\r?\n[ \t]*)*\r?\n([ \t]*)#.*/y;

/** The lines of a text. A minified file is one long line, so nothing here searches for its start. */
export class Margins {
  private readonly starts: number[];

  constructor(private readonly text: string) {
    const breaks = [...text.matchAll(/\n/g)].map(({ index }) => index + 1);
    this.starts = [text.startsWith('\uFEFF') ? 1 : 0, ...breaks];
  }

  private lineOf(offset: number): number {
    return countLeading(this.starts, (start) => start <= offset) - 1;
  }

  private startOf(line: number): number {
    return this.starts[line] ?? 0;
  }

  isOneLine({ start, end }: Extent): boolean {
    return this.lineOf(start) === this.lineOf(end);
  }

  endOfLineAt(offset: number): number {
    return this.starts[this.lineOf(offset) + 1] ?? this.text.length;
  }

  columnOf(offset: number): number {
    return offset - this.startOf(this.lineOf(offset));
  }

  /** The indentation of the line that an offset is on. */
  indentAt(offset: number): string {
    INDENT.lastIndex = this.startOf(this.lineOf(offset));
    return INDENT.exec(this.text)?.[0] ?? '';
  }

  /** The indentation that puts a new line level with an offset, such as a key after a dash. */
  levelWith(offset: number): string {
    return this.indentAt(offset).padEnd(this.columnOf(offset));
  }

  /** The start of the comment lines directly above an offset and level with it, down to `floor`. */
  commentsAbove(offset: number, floor: number): number {
    const indent = this.indentAt(offset);
    if (indent.length !== this.columnOf(offset)) return offset;
    const isComment = (start: number): boolean =>
      start >= floor && this.text.startsWith(`${indent}#`, start);
    let line = this.lineOf(offset);
    while (line > 0 && isComment(this.startOf(line - 1))) line -= 1;
    return this.startOf(line) + indent.length;
  }

  /** The end of the comment lines after an offset that are indented by at least `column`. */
  commentsBelow(offset: number, column: number): number {
    let end = offset;
    NEXT_COMMENT.lastIndex = offset;
    while ((NEXT_COMMENT.exec(this.text)?.[1]?.length ?? -1) >= column)
      end = NEXT_COMMENT.lastIndex;
    return end;
  }
}
