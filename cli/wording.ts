import { codePointOf } from '../functions/engine/contract/message.js';

export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : plural}`;
}

/** Names on the left, and numbers aligned on the right. The first row is the heading. */
export function textTable(rows: readonly (readonly (string | number)[])[]): string {
  const widths = (rows[0] ?? []).map((_, column) =>
    Math.max(...rows.map((row) => String(row[column]).length)),
  );
  const cell = (value: string | number, column: number): string => {
    const width = widths[column] ?? 0;
    return column === 0 ? String(value).padEnd(width) : String(value).padStart(width + 3);
  };
  return rows.map((row) => row.map(cell).join('')).join('\n');
}

/** Text from a document, with nothing in it that a terminal would act on. */
export function printable(text: string): string {
  return text.replace(/[\p{C}\u2028\u2029]/gu, (character) => `\\u${codePointOf(character)}`);
}
