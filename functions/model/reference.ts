import { decode, resolveFrom } from './file-path.js';
import { isList, isString, ownValue } from './json.js';
import { below, topOf, type Key, type Place, type SourceFile } from './place.js';

/** The file being linted, and the way to the files that it refers to. */
export interface Sources {
  readonly root: SourceFile;
  readonly find: (source: string) => SourceFile | undefined;
}

export function referenceIn(value: unknown): string | undefined {
  const reference = ownValue(value, '$ref');
  return isString(reference) ? reference : undefined;
}

/** A step of a JSON pointer as the key that it stands for. */
export function unescapeToken(token: Key): string {
  return String(token).replace(/~1/g, '/').replace(/~0/g, '~');
}

function step(place: Place, key: Key): Place {
  return below(place, isList(place.value) ? Number(key) : key);
}

/** The file that a reference written in `from` names; `undefined` if the host could not read it. */
export function fileNamedBy(
  sources: Sources,
  from: SourceFile,
  reference: string,
): SourceFile | undefined {
  const address = decode(reference.trim().replace(/#.*/s, ''));
  if (address === '') return from;
  // To Spectral, a leading slash means the top of a host, but the folder of a local file.
  const host = /^https?:\/\/[^/]+/.exec(from.source)?.[0] ?? '.';
  return sources.find(resolveFrom(from.source, address.startsWith('/') ? host + address : address));
}

/** Where a reference written in `from` points; `undefined` if it dangles. */
export function locate(sources: Sources, from: SourceFile, reference: string): Place | undefined {
  const [, ...fragment] = reference.trim().split('#');
  const pointer = decode(fragment.join('#'));
  const file = fileNamedBy(sources, from, reference);
  if (!file || (pointer !== '' && !pointer.startsWith('/'))) return undefined;

  const tokens = pointer === '/' ? [] : pointer.split('/').slice(1);
  const place = tokens.map(unescapeToken).reduce(step, topOf(file));
  return place.value === undefined ? undefined : place;
}

/** A place, then each place that its chain of `$ref`s leads to, until it ends, dangles or loops. */
export function chainFrom(sources: Sources, start: Place): Place[] {
  const chain = [start];
  for (const place of chain) {
    const reference = referenceIn(place.value);
    const next = reference === undefined ? undefined : locate(sources, place.file, reference);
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
  let place: Place | undefined = topOf(sources.root);
  for (const key of path) {
    const candidates: Place[] = chainFrom(sources, place).map((holder) => step(holder, key));
    place = candidates.find((candidate) => candidate.value !== undefined);
    if (!place) return undefined;
  }
  return place;
}
