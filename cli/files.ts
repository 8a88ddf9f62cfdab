// Finds API descriptions as "spectral lint" does.

import glob from 'fast-glob';
import { statSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { normalize } from '../functions/model/file-path.js';

export function isUrl(source: string): boolean {
  return /^https?:\/\//.test(source);
}

export function absolute(path: string): string {
  return isUrl(path) ? path : normalize(resolve(path));
}

/** A path as the user would type it. */
export function shown(path: string): string {
  return isUrl(path) ? path : relative('.', path);
}

function isFile(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isFile() === true;
}

/** A file's own name may contain what a glob would take for a wildcard. */
function asGlob(pattern: string): string {
  const forward = pattern.replace(/\\/g, '/');
  return isFile(pattern) ? glob.escapePath(forward) : forward;
}

/** Takes files, URLs, globs and negated globs. A glob may match nothing, if another matches. */
export function findFiles(patterns: readonly string[]): string[] {
  if (patterns.length === 0) throw new Error('Name the API descriptions, such as openapi.yaml.');
  const local = patterns.filter((pattern) => !isUrl(pattern));
  const missing = local.find((name) => !isFile(name) && !glob.isDynamicPattern(asGlob(name)));
  const files = [...patterns.filter(isUrl), ...glob.sync(local.map(asGlob), { dot: true })];
  if (missing !== undefined || files.length === 0)
    throw new Error(`No file matches ${missing ?? patterns.join(' ')}.`);
  return [...new Set(files.map(absolute))].sort();
}
