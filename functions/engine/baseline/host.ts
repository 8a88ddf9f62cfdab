// What the host can tell of its file system. A browser tells nothing, and all of this then falls
// back on the path as it was given.

import {
  decode,
  fileNameOf,
  folderOf,
  isAbsolute,
  normalize,
  resolveFrom,
} from '../../model/file-path.js';

/** Links can form a circle. */
const MOST_LINKS = 8;

interface FileSystem {
  realpathSync(path: string): string;
  readlinkSync(path: string): string;
  statSync(path: string): Record<'ino' | 'size' | 'mtimeMs' | 'ctimeMs', number>;
}

interface NodeProcess {
  readonly argv?: readonly string[];
  readonly cwd?: () => string;
  /** Since Node.js 20.16. A ruleset cannot import a built-in, as browsers load it too. */
  readonly getBuiltinModule?: (name: 'fs') => FileSystem;
}

function nodeProcess(): NodeProcess {
  return (globalThis as { process?: NodeProcess }).process ?? {};
}

export function isRemote(path: string): boolean {
  return /^[a-z][a-z0-9+.-]+:/i.test(path);
}

/** With its closing slash; empty if the host has none. */
export function workingFolder(): string {
  const folder = nodeProcess().cwd?.();
  return folder === undefined ? '' : normalize(folder).replace(/\/?$/, '/');
}

/** The file that a document's source names. Only in a URL is `%2F` an escape. */
export function fileAt(source: string): string {
  return isRemote(source) ? normalize(decode(source)) : resolveFrom(workingFolder(), source);
}

/** What follows this option on the host's command line. */
export function argumentOf(...flags: string[]): string | undefined {
  const words = (nodeProcess().argv ?? []).flatMap(
    (word) => /^(--?[a-z]+)=(.*)$/s.exec(word)?.slice(1) ?? word,
  );
  return words.find((_, index) => flags.includes(words[index - 1] ?? ''));
}

export function canFollowLinks(): boolean {
  return nodeProcess().getBuiltinModule !== undefined;
}

/** `undefined` if the call fails, or the host has no file system to ask. */
function ask(question: (fs: FileSystem) => string): string | undefined {
  try {
    const fs = nodeProcess().getBuiltinModule?.('fs');
    return fs && question(fs);
  } catch {
    return undefined;
  }
}

/** Changes whenever the file does. */
export function stampOf(path: string): string | undefined {
  return ask((fs) => {
    const { ino, size, mtimeMs, ctimeMs } = fs.statSync(path);
    return [ino, size, mtimeMs, ctimeMs].join();
  });
}

/** The path without symbolic links; `undefined` if there is no such file, or the host cannot say. */
export function existingPath(path: string): string | undefined {
  return ask((fs) => normalize(fs.realpathSync(path)));
}

/** The path without symbolic links, even if its file is yet to be written. */
export function realPath(path: string, linksLeft = MOST_LINKS): string {
  const parent = folderOf(path).slice(0, -1);
  const existing = existingPath(path);
  if (existing !== undefined || !isAbsolute(parent) || isRemote(path)) return existing ?? path;
  const inRealFolder = `${realPath(parent, linksLeft)}/${fileNameOf(path)}`;
  const target = linksLeft > 0 ? ask((fs) => fs.readlinkSync(path)) : undefined;
  return target === undefined
    ? inRealFolder
    : realPath(resolveFrom(inRealFolder, target), linksLeft - 1);
}
