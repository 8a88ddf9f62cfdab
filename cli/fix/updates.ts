// The files that a run changes, and how they are written: all of them, or none.

import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import { groupBy } from '../../functions/model/tree.js';
import { shown } from '../files.js';

export interface Update {
  readonly path: string;
  readonly before: string;
  readonly after: string;
}

/** Text in another encoding would be damaged when it is written back. */
export function requireUtf8(path: string): Buffer {
  const bytes = fs.readFileSync(path);
  if (isUtf8(bytes)) return bytes;
  throw new Error(`${shown(path)} is not UTF-8. Save it as UTF-8, and run fix again.`);
}

/** Throws unless each file still has the text that was linted. */
export function requireUnchanged(updates: readonly Update[]): void {
  for (const { path, before } of updates) {
    if (requireUtf8(path).toString() !== before)
      throw new Error(
        `${shown(path)} changed while fix was running, or the resolver gives another text for it.`,
      );
  }
  for (const [first, ...others] of groupBy(updates, ({ path }) => fs.realpathSync(path)).values()) {
    const other = others.find(({ after }) => after !== first?.after);
    if (first && other)
      throw new Error(
        `${shown(first.path)} and ${shown(other.path)} are one file. Refer to it by one path.`,
      );
  }
}

/** Run as root, as in a container, the command must not take a file from its owner. */
function copyAccess(from: string, to: string): void {
  const { mode, uid, gid } = fs.statSync(from);
  try {
    fs.chownSync(to, uid, gid);
  } catch {
    // Only root may give a file away, and some file systems have no owners.
  }
  fs.chmodSync(to, mode);
}

/** Writes the new files beside the old ones, and only then renames them into place. */
export function writeAll(updates: readonly Update[]): void {
  const files = updates.map((update, index) => {
    const target = fs.realpathSync(update.path);
    return { ...update, target, draft: `${target}.${process.pid}-${index}.tmp` };
  });
  const replaced: typeof files = [];
  try {
    for (const { target, draft, after } of files) {
      fs.accessSync(target, fs.constants.W_OK);
      fs.writeFileSync(draft, after, { flush: true });
      copyAccess(target, draft);
    }
    requireUnchanged(updates);
    for (const file of files) {
      fs.renameSync(file.draft, file.target);
      replaced.push(file);
    }
  } catch (error) {
    for (const { target, before } of replaced) fs.writeFileSync(target, before);
    throw error;
  } finally {
    for (const { draft } of files) fs.rmSync(draft, { force: true });
  }
}
