import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT } from '../presets.js';

export const DIST = join(ROOT, 'dist');

/** Contents by path within dist/. */
export type Files = Readonly<Record<string, string | Uint8Array>>;

const DRAFT = '.draft';

/** By renaming, so that an editor or a test that is reading dist/ never sees half a file. */
function replace(path: string, content: Buffer): void {
  if (existsSync(path) && readFileSync(path).equals(content)) return;
  const draft = `${path}.${process.pid}${DRAFT}`;
  const isCommand = content.subarray(0, 2).toString() === '#!';
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(draft, content, { mode: isCommand ? 0o755 : 0o644 });
  renameSync(draft, path);
}

/** Makes dist/ contain these files and no others. */
export function writeDist(files: Files): void {
  const wanted = new Map(
    Object.entries(files).map(([name, content]) => [join(DIST, name), content]),
  );
  for (const [path, content] of wanted) replace(path, Buffer.from(content));

  for (const name of readdirSync(DIST, { recursive: true, encoding: 'utf8' })) {
    const path = join(DIST, name);
    if (!wanted.has(path) && !path.endsWith(DRAFT) && statSync(path).isFile()) rmSync(path);
  }
}
