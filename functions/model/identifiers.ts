// What a reference may name in place of a file and a pointer: a resource by its `$id` or `$self`,
// and a schema by its anchor.

import { normalize, resolveFrom } from './file-path.js';
import { isString, ownValue } from './json.js';
import { perObject } from './memo.js';
import { placesWithin, topOf, trailOf, type Place, type SourceFile } from './place.js';
import { groupBy } from './tree.js';

const RESOURCE_KEYWORD = /\$(?:id|self)\b/;

function idOf({ value, parent }: Place): string | undefined {
  const id = ownValue(value, '$id') ?? (parent ? undefined : ownValue(value, '$self'));
  return isString(id) && !id.startsWith('#') ? id.replace(/#$/, '') : undefined;
}

/** The resources that a place is in, outermost first. */
function resourcesAround(place: Place): Place[] {
  return [topOf(place.file), ...trailOf(place)].filter((step) => idOf(step) !== undefined);
}

/** The address that a reference written at a place is relative to. */
function baseOf(place: Place): string {
  return resourcesAround(place).reduce(
    (base, step) => join(base, idOf(step) ?? ''),
    place.file.source,
  );
}

function join(base: string, address: string): string {
  const origin = address.startsWith('/') ? /^[a-z]+:\/\/[^/]+/i.exec(base)?.[0] : undefined;
  return origin ? normalize(origin + address) : resolveFrom(base, address);
}

const resourcesIn = perObject((file: SourceFile): ReadonlyMap<string, readonly Place[]> => {
  const places = RESOURCE_KEYWORD.test(file.text ?? '$id') ? placesWithin(topOf(file)) : [];
  return groupBy(
    places.filter((place) => idOf(place) !== undefined),
    baseOf,
  );
});

export function resourceAround(place: Place): Place | undefined {
  return resourcesAround(place).pop();
}

/** The resource, in the same file or in the root, that an address written at a place names. */
export function resourceNamed(from: Place, address: string, root: SourceFile): Place | undefined {
  const indexes = [resourcesIn(from.file), resourcesIn(root)].filter(({ size }) => size > 0);
  return indexes.flatMap((index) => index.get(join(baseOf(from), address)) ?? [])[0];
}

function anchorOf({ key, value }: Place): string | undefined {
  if (!isString(value)) return undefined;
  if (key === '$anchor' || key === '$dynamicAnchor') return value;
  // The drafts before 2019 write an anchor as an `$id`.
  return key === '$id' && value.startsWith('#') ? value.slice(1) : undefined;
}

const anchorsIn = perObject((file: SourceFile) => groupBy(placesWithin(topOf(file)), anchorOf));

/** The schema with this anchor: in the resource if it has one, or else anywhere in its file. */
export function anchorIn(resource: Place, name: string): Place | undefined {
  const anchors = anchorsIn(resource.file).get(name) ?? [];
  const own = anchors.find((anchor) => resourceAround(anchor)?.value === resource.value);
  return (own ?? anchors[0])?.parent;
}
