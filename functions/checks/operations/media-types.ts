import type { Findings } from '../../engine/contract/finding.js';
import { quote } from '../../engine/contract/message.js';
import { valueAt } from '../../model/examples.js';
import { ownValue, textOf } from '../../model/json.js';
import type { ApiNode } from '../../model/node.js';
import { placesIn, type Place } from '../../model/place.js';

interface Mention {
  readonly mediaType: string;
  readonly place: Place;
  readonly onEntry: boolean;
}

type Registered = Readonly<Record<string, string>>;

/** The key of a media type object, or the lists of an OpenAPI 2.0 document or operation. */
function mentionsIn(node: ApiNode): Mention[] {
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
  if (subtype === undefined || /;\s*v(?:ersion)?=/i.test(mediaType)) return undefined;
  const [, syntax = subtype] = /\+(json|xml|yaml)$/.exec(subtype) ?? [];
  return textOf(ownValue(registered, syntax)) || undefined;
}

export function mediaTypesAreStandard(
  node: ApiNode,
  { registered }: { readonly registered: Registered },
): Findings {
  return mentionsIn(node).flatMap(({ mediaType, place, onEntry }) => {
    const standard = standardFor(mediaType, registered);
    if (standard === undefined) return [];
    const siblings = place.parent ? placesIn(place.parent) : [];
    const message = siblings.some(({ key, value }) => key === standard || value === standard)
      ? `Remove ${quote(mediaType)}: the standard "${standard}" beside it serves as well.`
      : `Change ${quote(mediaType)} to "${standard}": clients and tools know the standard media type.`;
    return { place, onEntry, advise: () => message };
  });
}
