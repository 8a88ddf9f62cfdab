import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../scripts/presets.js';

/** The code block of a page in docs/ whose first line is a comment that names this file. */
export function documentedFile(page, name) {
  const text = readFileSync(join(ROOT, 'docs', page), 'utf8');
  const block = [...text.matchAll(/^```\w+\n((?:#|\/\/) (\S+)\n[^]*?)^```/gm)].find(
    (match) => match[2] === name,
  );
  if (!block) throw new Error(`docs/${page} does not show ${name}.`);
  return block[1];
}
