// Finds the project's ruleset and API descriptions as "spectral lint" does.

import core, { type Ruleset } from '@stoplight/spectral-core';
import { builtins } from '@stoplight/spectral-ruleset-bundler/plugins/builtins';
import { commonjs } from '@stoplight/spectral-ruleset-bundler/plugins/commonjs';
import { bundleAndLoadRuleset } from '@stoplight/spectral-ruleset-bundler/with-loader';
import runtime from '@stoplight/spectral-runtime';
import glob from 'fast-glob';
import fs from 'node:fs';
import { resolve } from 'node:path';
import { normalize } from '../functions/model/file-path.js';

export function absolute(path: string): string {
  return normalize(resolve(path));
}

export function findRuleset(given: string | undefined): string {
  const file = given ?? fs.readdirSync('.').find((name) => core.Ruleset.isDefaultRulesetFile(name));
  if (file === undefined)
    throw new Error(
      'No ruleset found. Add a .spectral.yaml that extends spectral-field-standards, or pass --ruleset.',
    );
  if (!fs.existsSync(file)) throw new Error(`The ruleset ${file} does not exist.`);
  return absolute(file);
}

export function loadRuleset(file: string): Promise<Ruleset> {
  return bundleAndLoadRuleset(file, { fs, fetch: runtime.fetch }, [builtins(), commonjs()]);
}

export function findApis(patterns: readonly string[]): string[] {
  const files = patterns.flatMap((pattern) => {
    const isFile = fs.statSync(pattern, { throwIfNoEntry: false })?.isFile() === true;
    const matches = isFile ? [pattern] : glob.sync(pattern.replace(/\\/g, '/'), { dot: true });
    if (matches.length === 0) throw new Error(`No file matches ${pattern}.`);
    return matches;
  });
  return [...new Set(files.map(absolute))].sort();
}
