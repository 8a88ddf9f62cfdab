import { decode, resolveFrom } from './file-path.js';
import { anchorIn, resourceAround, resourceNamed } from './identifiers.js';
import { isList, isString, ownValue } from './json.js';
import { perObject, remember } from './memo.js';
import { below, topOf, type Key, type Place, type SourceFile } from './place.js';

export interface Lookup {
  /** Spectral does not follow this kind of reference, so it must start no request either. */
  readonly localOnly?: boolean;
}

/** The file being linted, and the way to the files that it refers to. */
export interface Sources {
  readonly root: SourceFile;
  /** `undefined` if the host could not read the file at this address. */
  readonly find: (address: string, lookup?: Lookup) => SourceFile | undefined;
  /** What the host makes of a reference: an address for `find`, then any `#` and fragment. */
  readonly resolve?: (from: SourceFile, reference: string) => string;
}

export function referenceIn(value: unknown): string | undefined {
  const reference = ownValue(value, '$ref');
  return isString(reference) ? reference : undefined;
}

/** A step of a JSON pointer as the key that it stands for. */
export function unescapeToken(token: Key): string {
  return String(token).replace(/~1/g, '/').replace(/~0/g, '~');
}

export function splitReference(reference: string): { address: string; fragment: string } {
  const [address = '', ...fragment] = reference.trim().split('#');
  return { address, fragment: decode(fragment.join('#')) };
}

/** The address of the file that a reference names, empty for its own, and its fragment. */
export function addressOf(
  sources: Sources,
  from: SourceFile,
  reference: string,
): { address: string; fragment: string } {
  if (sources.resolve) return splitReference(sources.resolve(from, reference));
  const { address, fragment } = splitReference(reference);
  return { address: address && resolveFrom(from.source, address), fragment };
}

function step(place: Place, key: Key): Place {
  return below(place, isList(place.value) ? Number(key) : key);
}

/** Where a path leads. It may pass through `$ref`s, as a path of Spectral's resolved document does. */
function descend(sources: Sources, start: Place, path: readonly Key[]): Place | undefined {
  let place: Place | undefined = start;
  for (const key of path) {
    const direct = step(place, key);
    place =
      direct.value === undefined
        ? chainFrom(sources, place)
            .map((link) => step(link, key))
            .find(({ value }) => value !== undefined)
        : direct;
    if (!place) return undefined;
  }
  return place;
}

/** The keys of a JSON pointer; `undefined` for the name of an anchor. */
function pathIn(fragment: string): string[] | undefined {
  if (fragment === '' || fragment === '/') return [];
  return fragment.startsWith('/') ? fragment.split('/').slice(1).map(unescapeToken) : undefined;
}

function placeInFile(sources: Sources, file: SourceFile, fragment: string): Place | undefined {
  if (file.data === undefined) return undefined;
  const path = pathIn(fragment);
  return path ? descend(sources, topOf(file), path) : anchorIn(topOf(file), fragment);
}

function placeInResource(resource: Place, fragment: string): Place | undefined {
  const place = pathIn(fragment)?.reduce(step, resource) ?? anchorIn(resource, fragment);
  return place?.value === undefined ? undefined : place;
}

const located = perObject<Sources, Map<SourceFile, Map<string, Place | undefined>>>(
  () => new Map(),
);

function noPlaces(): Map<string, Place | undefined> {
  return new Map();
}

/** Where a reference written in `from` points; `undefined` if it dangles. */
export function locate(
  sources: Sources,
  from: SourceFile,
  reference: string,
  lookup?: Lookup,
): Place | undefined {
  const known = remember(located(sources), from, noPlaces);
  const place = known.get(reference);
  if (place || known.has(reference)) return place;
  // A pointer that passes through itself then finds nothing.
  known.set(reference, undefined);
  const { address, fragment } = addressOf(sources, from, reference);
  const file = address === '' ? from : sources.find(address, lookup);
  const found = file && placeInFile(sources, file, fragment);
  if (found || !lookup) known.set(reference, found);
  else known.delete(reference);
  return found;
}

/** Where a reference written at a place points, with `$id` and `$self` taken into account. */
export function targetOf(
  sources: Sources,
  from: Place,
  reference: string,
  lookup?: Lookup,
): Place | undefined {
  // Spectral's reading of a local pointer comes first, since descriptions are written to suit it.
  const local = reference.startsWith('#/') ? locate(sources, from.file, reference) : undefined;
  if (local) return local;

  const { address, fragment } = splitReference(reference);
  const resource =
    address === '' ? resourceAround(from) : resourceNamed(from, address, sources.root);
  const identified = resource && placeInResource(resource, fragment);
  return identified ?? locate(sources, from.file, reference, lookup);
}

/** Where a reference points, and the `$ref` in its own file that its pointer passes through, if any. */
export function placesAlong(sources: Sources, from: Place, reference: string): Place[] {
  const target = targetOf(sources, from, reference, { localOnly: true });
  if (!target) return [];
  let written = topOf(from.file);
  const path = reference.startsWith('#/') ? pathIn(splitReference(reference).fragment) : undefined;
  for (const key of path ?? []) {
    const next = step(written, key);
    if (next.value === undefined) return [written, target];
    written = next;
  }
  return [target];
}

/** A place, then each place that its chain of `$ref`s leads to, until it ends, dangles or loops. */
export function chainFrom(sources: Sources, start: Place): Place[] {
  const chain = [start];
  for (const place of chain) {
    const reference = referenceIn(place.value);
    const next = reference === undefined ? undefined : targetOf(sources, place, reference);
    if (next && !chain.some((earlier) => earlier.value === next.value)) chain.push(next);
  }
  return chain;
}

/** The end of a chain of `$ref`s; `undefined` if it dangles or loops. */
export function follow(sources: Sources, start: Place): Place | undefined {
  if (referenceIn(start.value) === undefined) return start;
  const end = chainFrom(sources, start).pop();
  return end && referenceIn(end.value) === undefined ? end : undefined;
}

/** Where a path of Spectral's resolved document is written. */
export function placeOfResolvedPath(sources: Sources, path: readonly Key[]): Place | undefined {
  return descend(sources, topOf(sources.root), path);
}
