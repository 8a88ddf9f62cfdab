import { clearLine, cursorTo } from 'node:readline';

/** Shows one line on a terminal in place of the last, and nothing elsewhere. An empty one clears it. */
export function showProgress(line: string): void {
  const { stderr } = process;
  if (!stderr.isTTY) return;
  cursorTo(stderr, 0);
  clearLine(stderr, 0);
  stderr.write(line.slice(0, (stderr.columns || Infinity) - 1));
}
