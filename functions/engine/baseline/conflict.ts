const CONFLICT = /^<{7}.*\n([^]*?)(?:^\|{7}.*\n[^]*?)?^={7}\n([^]*?)^>{7}.*$/gm;

export function hasConflict(text: string): boolean {
  return /^<{7}/m.test(text);
}

/** Git merges lines, so one that was last in its list on one side may not be after the merge. */
function withCommasRedone(text: string): string {
  const lines = text
    .split('\n')
    .map((line) => line.trim().replace(/,$/, ''))
    .filter((line) => line !== '');
  const needsComma = (line: string, next = '}'): boolean =>
    !/[[{:]$/.test(line) && !/^[\]}]/.test(next);
  return lines
    .map((line, index) => (needsComma(line, lines[index + 1]) ? `${line},` : line))
    .join('');
}

/** The JSON text of each side of a merge conflict. */
export function sidesOf(text: string): string[] {
  const unix = text.replace(/\r\n/g, '\n');
  return ['$1', '$2'].map((side) => withCommasRedone(unix.replace(CONFLICT, side)));
}
