// Where the baseline is, and under which key it lists an API. The commands take both from here, so
// that lint finds what they write.

import { folderOf, isAbsolute, relativeFrom, resolveFrom } from '../../model/file-path.js';
import { argumentOf, existingPath, fileAt, isRemote, realPath, workingFolder } from './host.js';

/** The setting `baseline`, and what its path may be relative to. */
export interface BaselineSetting {
  readonly path: string;
  /** The API's root file. */
  readonly api: string;
  /** The file that the setting is written in, unless it was given to `createRuleset`. */
  readonly writtenIn: string | undefined;
  /** Spectral tells a ruleset where its file is only if no other ruleset extends it. */
  readonly rulesetFile: string | undefined;
  readonly locked: boolean;
}

export interface Search {
  /** The first of these that exists is the baseline. */
  readonly candidates: readonly string[];
  /** Where to create it if none does. */
  readonly home: string;
}

/** A file's own folder, then each folder above it. */
function foldersAbove(file: string): string[] {
  const folder = folderOf(file);
  const isTop = /^(?:[a-z]:|[a-z]+:\/\/[^/]*)?\/?$/i.test(folder);
  return isTop ? [folder] : [folder, ...foldersAbove(folder.slice(0, -1))];
}

export function rulesetOnCommandLine(): string | undefined {
  const given = argumentOf('-r', '--ruleset');
  return given !== undefined && /\.(?:ya?ml|json|[cm]?[jt]s)$/.test(given) ? given : undefined;
}

function searchFrom(folders: readonly string[], home: string, path: string): Search {
  const candidates = new Set(folders.map((folder) => resolveFrom(folder, path)));
  return { candidates: [...candidates], home: resolveFrom(home, path) };
}

export function searchFor({ path, api, writtenIn, rulesetFile, locked }: BaselineSetting): Search {
  if (writtenIn !== undefined) {
    const real = realPath(writtenIn);
    return searchFrom([real, writtenIn], real, path);
  }
  const working = workingFolder();
  const named = rulesetFile ?? rulesetOnCommandLine();
  const beside = named === undefined ? working : folderOf(fileAt(named));
  const above = [realPath(api), api].flatMap(foldersAbove);
  // An editor may start in the top folder, which says nothing of the project.
  const projects = [beside, working].filter((folder) => folder !== '/' && above.includes(folder));

  // An editor names no ruleset on its command line, but it does look above the API.
  const isFoundEverywhere = rulesetFile !== undefined || above.includes(beside);
  const isInstalled = isRemote(beside) || beside.includes('/node_modules/');
  const suitsWorking = !isFoundEverywhere && projects.includes(working) && !path.startsWith('../');
  const home = isInstalled || suitsWorking ? working : beside;

  if (!locked)
    return searchFrom([...(rulesetFile ? [beside] : []), ...above, beside, home], home, path);
  // The folders between the project's and the API are the author's, so none of them counts.
  const isGoverned = (folder: string): boolean =>
    projects.length === 0 || [beside, working].some((inner) => inner.startsWith(folder));
  return searchFrom([beside, ...above.filter(isGoverned).reverse(), home], home, path);
}

function climbsOf(key: string): number {
  return isAbsolute(key) ? Infinity : key.split('../').length;
}

/** The key to record an API under: the same by whichever link the baseline is reached. */
export function keyFor(baseline: string, api: string): string {
  const from = realPath(baseline);
  const [real, linked] = [relativeFrom(from, realPath(api)), relativeFrom(from, api)];
  // Where a link leads out of the project, its target differs between machines.
  return climbsOf(linked) < climbsOf(real) ? linked : real;
}

/** The file that a key names. */
export function apiAt(baseline: string, key: string): string {
  return resolveFrom(realPath(baseline), key);
}

/** The key that an API was recorded under, by this route or by another. */
export function recordedKey(
  keys: readonly string[],
  baseline: string,
  api: string,
): string | undefined {
  const own = keyFor(baseline, api);
  if (keys.includes(own)) return own;
  const real = realPath(api);
  // Release 0.1.0 wrote keys relative to a link to the baseline.
  const older = relativeFrom(baseline, api);
  return keys.find((key) => {
    const named = existingPath(apiAt(baseline, key));
    return named === undefined ? key === older : named === real;
  });
}
