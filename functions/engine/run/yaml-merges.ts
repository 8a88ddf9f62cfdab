// In YAML a map's own key wins over a merged one wherever it stands. Spectral's parser lets a `<<`
// overwrite the keys before it, so such a text is parsed again and merged here.

import { isObject, keysOf } from '../../model/json.js';
import { placesWithin, topOf } from '../../model/place.js';
import { isMerge, MERGE_KEY, mergedBy, syntaxWithin, type Syntax } from './yaml-tree.js';

/** A plain key to the parser. A number follows it, to keep two in one map apart. */
const POSTPONED = '<<postponed-merge-';

/** The keys of the merges in a map that would overwrite a key written before them. */
function overwritingMergesIn({ mappings = [] }: Syntax): Syntax[] {
  const earlier = new Set<unknown>();
  return mappings.flatMap((mapping) => {
    if (!mapping?.key) return [];
    if (isMerge(mapping))
      return mergedBy(mapping).some(({ key }) => earlier.has(key?.value)) ? mapping.key : [];
    earlier.add(mapping.key.value);
    return [];
  });
}

function completeMerges(object: Record<string, unknown>): void {
  for (const merge of keysOf(object).filter((key) => key.startsWith(POSTPONED))) {
    for (const source of [object[merge]].flat().filter(isObject)) {
      for (const key of keysOf(source)) if (!(key in object)) object[key] = source[key];
    }
    Reflect.deleteProperty(object, merge);
  }
}

/** The data of a text as YAML defines it; `undefined` if Spectral's reading is that already. */
export function dataWithOwnKeysKept(
  tree: Syntax,
  text: string,
  parse: (text: string) => unknown,
): unknown {
  const keys = (text.includes(MERGE_KEY) ? syntaxWithin(tree) : [])
    .flatMap(overwritingMergesIn)
    .sort((a, b) => a.startPosition - b.startPosition);
  if (keys.length === 0) return undefined;

  // The parser drops a byte-order mark before it counts.
  const plain = text.replace(/^\uFEFF/, '');
  const pieces = keys.map(
    ({ startPosition }, index) =>
      `${plain.slice(keys[index - 1]?.endPosition ?? 0, startPosition)}${POSTPONED}${index}`,
  );
  const data = parse(pieces.join('') + plain.slice(keys[keys.length - 1]?.endPosition));
  const innermostFirst = placesWithin(topOf({ source: '', data })).reverse();
  for (const { value } of innermostFirst) if (isObject(value)) completeMerges(value);
  return data;
}
