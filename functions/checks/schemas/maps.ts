import { TAKES_FREE_KEYS } from '../../data/resources.js';
import { removeKeyword } from '../../engine/contract/advice.js';
import { atKeyword, type Advice, type Findings } from '../../engine/contract/finding.js';
import { label } from '../../engine/contract/message.js';
import { hasKeyword, keywordOf } from '../../model/inheritance.js';
import { isObject, keysOf, listOf, textOf } from '../../model/json.js';
import type { ApiNode } from '../../model/node.js';
import { peersOf } from '../../model/peers.js';
import { propertiesOf } from '../../model/properties.js';
import { childIn } from '../../model/tree.js';

const KEYWORDS = ['additionalProperties', 'unevaluatedProperties'];

function hasProperties(schema: ApiNode): boolean {
  const properties = keywordOf(schema, 'properties');
  return isObject(properties) && keysOf(properties).length > 0;
}

/** A map may name its well-known keys, as links name `self`: all of them have the map's value. */
function listsKnownKeys(schema: ApiNode, keyword: string): boolean {
  const kindOf = (part: ApiNode): unknown =>
    part.target ?? (part.children.length === 0 ? part.data.type : undefined);
  const value = childIn(schema, keyword);
  const kind = value && kindOf(value);
  const kinds = new Set([...propertiesOf(schema).values()].map(kindOf));
  return kind !== undefined && kinds.size === 1 && kinds.has(kind);
}

function reasonAgainst(schema: ApiNode, keyword: string): string | undefined {
  const value = schema.data[keyword];
  if (typeof value !== 'boolean' && !isObject(value)) return undefined;
  const isRecord = [schema, ...peersOf(schema)].some(hasProperties);
  if (value === false) {
    // Beside `patternProperties` alone, `false` limits the keys of a map.
    const isMap = !isRecord && hasKeyword(schema, 'patternProperties');
    return isMap ? undefined : 'a closed object cannot gain a property without breaking clients';
  }
  return isRecord && !listsKnownKeys(schema, keyword)
    ? 'the keyword is for maps, and this object has properties of its own'
    : undefined;
}

function isOneOfSeveral({ slot, parent }: ApiNode): boolean {
  return slot === 'oneOf' && listOf(parent?.data.oneOf).length > 1;
}

function adviceOn(schema: ApiNode, keyword: string, reason: string): Advice | string {
  const value = schema.data[keyword];
  // With a schema for its values, the map may be the half that the author means.
  if (isObject(value) && keysOf(value).length > 0)
    return `Remove either ${keyword} or the properties from ${label(schema)}: ${reason}.`;
  const isMeant = !hasProperties(schema) || TAKES_FREE_KEYS.test(textOf(schema.data.description));
  if (value !== false && isMeant)
    return `Move the free keys of ${label(schema)} to a map property, and remove ${keyword}: it is for maps alone.`;
  if (value === false && [schema, ...schema.referrers].some(isOneOfSeveral))
    return `Remove ${keyword} from ${label(schema)}, and let required properties tell the oneOf members apart: it is for maps.`;
  // An open object is the default, unless an `unevaluatedProperties` relies on the keyword.
  const changesNothing = value !== false && !schema.api.byKeyword.has('unevaluatedProperties');
  return removeKeyword(schema, keyword, changesNothing ? 'safe' : 'unsafe', reason);
}

export function noAdditionalPropertiesOutsideMaps(schema: ApiNode): Findings {
  return KEYWORDS.flatMap((keyword) => {
    const reason = reasonAgainst(schema, keyword);
    return reason ? atKeyword(schema, keyword, () => adviceOn(schema, keyword, reason)) : [];
  });
}
