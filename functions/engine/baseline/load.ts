import { fileNameOf } from '../../model/file-path.js';
import { perObject } from '../../model/memo.js';
import type { Place } from '../../model/place.js';
import type { Finding } from '../contract/finding.js';
import { quote, quoteSuggestion } from '../contract/message.js';
import { readText, type HostResolver } from '../run/resolver.js';
import { baselineCommand, typedPath } from './command-line.js';
import { parseBaseline, type BaselineReading, type EntriesByRule } from './format.js';
import { canFollowLinks, stampOf } from './host.js';
import { apiAt, keyFor, recordedKey, searchFor, type BaselineSetting } from './location.js';

export interface BaselineRequest extends BaselineSetting {
  /** Where to report a problem. */
  readonly place: Place;
}

export interface BaselineInForce {
  /** Where it is, or else where lint will find it once it is written. */
  readonly file: string;
  /** This API's key in its `apis`. */
  readonly key: string;
}

export interface LoadedBaseline {
  readonly inForce?: BaselineInForce;
  readonly entries: EntriesByRule;
  readonly faults: readonly Finding[];
}

export const NO_BASELINE: LoadedBaseline = { entries: {}, faults: [] };

/** By resolver, then by file. The version is the file's stamp, or failing that its text. */
const readingsBy = perObject<object, Map<string, { version: string; reading: BaselineReading }>>(
  () => new Map(),
);

/** Many APIs share one baseline, so it is parsed again only when it has changed. */
async function readingOf(
  file: string,
  resolver: HostResolver | undefined,
): Promise<BaselineReading | undefined> {
  const readings = readingsBy(resolver?.resolvers ?? resolver ?? {});
  const known = readings.get(file);
  const stamp = stampOf(file);
  if (known && known.version === stamp) return known.reading;
  const text = await readText(resolver, file);
  if (text === undefined) return undefined;
  const reading = known?.version === text ? known.reading : parseBaseline(text);
  readings.set(file, { version: stamp ?? text, reading });
  return reading;
}

/** For a host that cannot follow links: a recorded file of the same name and text as the API. */
async function likelyOriginal(
  recorded: readonly string[],
  api: string,
  resolver: HostResolver | undefined,
): Promise<string | undefined> {
  const namesakes = recorded.filter((file) => fileNameOf(file) === fileNameOf(api));
  const [own, ...texts] = await Promise.all(
    [api, ...namesakes].map((file) => readText(resolver, file)),
  );
  return own === undefined ? undefined : namesakes[texts.indexOf(own)];
}

export async function loadBaseline(
  request: BaselineRequest,
  resolver: HostResolver | undefined,
): Promise<LoadedBaseline> {
  const { path, api, place } = request;
  const fault = (problem: string): Finding[] => [
    { place, advise: () => `The baseline ${quote(path)} ${problem}` },
  ];
  if (['', '<STDIN>'].includes(fileNameOf(api))) {
    const problem = 'lists APIs by path, and this one has none. Save it, or pass --stdin-filepath.';
    return { entries: {}, faults: fault(problem) };
  }

  const { candidates, home } = searchFor(request);
  const unread = (file: string, problem: string): LoadedBaseline => ({
    inForce: { file, key: keyFor(file, api) },
    entries: {},
    faults: fault(problem),
  });
  for (const file of candidates) {
    const reading = await readingOf(file, resolver);
    if (!reading) continue;
    if ('problem' in reading) return unread(file, `${reading.problem}.`);

    const keys = Object.keys(reading.apis);
    const key = recordedKey(keys, file, api);
    const original =
      key === undefined && !canFollowLinks()
        ? await likelyOriginal(
            keys.map((other) => apiAt(file, other)),
            api,
            resolver,
          )
        : undefined;
    if (original !== undefined)
      return unread(
        file,
        `lists this API as ${quoteSuggestion(typedPath(original))}. Lint that path: following a symbolic link takes Node.js 20.16 or later.`,
      );
    const merge = (): string => baselineCommand(['--prune', typedPath(api)]);
    return {
      inForce: { file, key: key ?? keyFor(file, api) },
      entries: (key === undefined ? undefined : reading.apis[key]) ?? {},
      faults: reading.isConflicted
        ? fault(`has a merge conflict. To keep the entries of both sides, run: ${merge()}`)
        : [],
    };
  }
  const record = baselineCommand([typedPath(api)]);
  return unread(home, `was not found. Correct the path, or record it with: ${record}`);
}
