import type { Edit } from '../../engine/contract/edit.js';
import type { Advice, Findings } from '../../engine/contract/finding.js';
import { quote } from '../../engine/contract/message.js';
import { valueAt } from '../../model/examples.js';
import { ownValue, textOf } from '../../model/json.js';
import type { ApiNode } from '../../model/node.js';
import { placesIn, type Place } from '../../model/place.js';

interface MediaTypeUse {
  readonly mediaType: string;
  readonly place: Place;
  readonly onEntry: boolean;
}

/** As a parameter, or as a part of the subtype. */
const VERSION = /;\s*v(?:ersion)?=|[.-]v\d+\+/i;

type Registered = Readonly<Record<string, string>>;

/** The key of a media type object, or the lists of an OpenAPI 2.0 document or operation. */
function usesIn(node: ApiNode): MediaTypeUse[] {
  const { api, slot, key, place } = node;
  if (api.version !== 2)
    return slot === 'content' ? [{ mediaType: String(key), place, onEntry: true }] : [];
  return ['consumes', 'produces']
    .flatMap((keyword) => valueAt(node, keyword).flatMap(placesIn))
    .map((item) => ({ mediaType: textOf(item.value), place: item, onEntry: false }));
}

function standardFor(mediaType: string, registered: Registered): string | undefined {
  const [, subtype] = /^[\w-]+\/x[.-]([^\s;]+)/.exec(mediaType.toLowerCase()) ?? [];
  // Versioning by media type needs a type of one's own.
  if (subtype === undefined || VERSION.test(mediaType)) return undefined;
  const [, syntax = subtype] = /\+(json|xml|yaml)$/.exec(subtype) ?? [];
  return textOf(ownValue(registered, syntax)) || undefined;
}

function adviceOn({ mediaType, place, onEntry }: MediaTypeUse, standard: string): Advice {
  const siblings = place.parent ? placesIn(place.parent) : [];
  if (siblings.some(({ key, value }) => key === standard || value === standard))
    return {
      message: `Remove ${quote(mediaType)}: the standard "${standard}" beside it serves as well.`,
      fix: { level: 'unsafe', edits: [{ kind: 'remove', place }] },
    };
  const edit: Edit = onEntry
    ? { kind: 'rename', place, key: standard }
    : { kind: 'set', place, value: standard };
  return {
    message: `Change ${quote(mediaType)} to "${standard}": clients and tools know the standard media type.`,
    fix: { level: 'unsafe', edits: [edit] },
  };
}

export function preferStandardMediaType(
  node: ApiNode,
  { registered }: { readonly registered: Registered },
): Findings {
  return usesIn(node).flatMap((use) => {
    const standard = standardFor(use.mediaType, registered);
    if (standard === undefined) return [];
    return { place: use.place, onEntry: use.onEntry, advise: () => adviceOn(use, standard) };
  });
}
