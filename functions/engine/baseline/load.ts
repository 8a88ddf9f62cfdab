import { folderOf, relativeFrom, resolveFrom } from '../../model/file-path.js';
import type { Place } from '../../model/place.js';
import type { Finding } from '../contract/finding.js';
import { quote } from '../contract/message.js';
import { parseBaseline, type EntriesByRule } from './format.js';

/** The setting `baseline`, with what is needed to find its file. */
export interface BaselineRequest {
  readonly path: string;
  /** The files that the path may be relative to, likeliest first. */
  readonly origins: readonly string[];
  /** Where to report a problem. */
  readonly place: Place;
}

export interface LoadedBaseline {
  /** The file that was found. */
  readonly source?: string;
  readonly entries: EntriesByRule;
  readonly faults: readonly Finding[];
}

export const NO_BASELINE: LoadedBaseline = { entries: {}, faults: [] };

/** A file's own folder, then each folder above it. */
export function foldersAbove(file: string): string[] {
  const folder = folderOf(file);
  const isTop = /^(?:[a-z]:|[a-z]+:\/\/[^/]*)?\/?$/i.test(folder);
  return isTop ? [folder] : [folder, ...foldersAbove(folder.slice(0, -1))];
}

export async function loadBaseline(
  { path, origins, place }: BaselineRequest,
  api: string,
  readText: (source: string) => Promise<string | undefined>,
): Promise<LoadedBaseline> {
  const fault = (problem: string): Finding[] => [
    { place, advise: () => `The baseline ${quote(path)} ${problem}.` },
  ];
  for (const source of new Set(origins.map((origin) => resolveFrom(origin, path)))) {
    const text = await readText(source);
    if (text === undefined) continue;
    const reading = parseBaseline(text);
    if ('problem' in reading) return { source, entries: {}, faults: fault(reading.problem) };
    const { apis } = reading.baseline;
    return { source, entries: apis[relativeFrom(source, api)] ?? {}, faults: [] };
  }
  return {
    entries: {},
    faults: fault(
      'was not found. Mend the path, or record it with "npx spectral-field-standards baseline"',
    ),
  };
}
