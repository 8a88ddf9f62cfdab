import { atKeyword, type Findings } from '../../engine/contract/finding.js';
import { label } from '../../engine/contract/message.js';
import { hasKeyword, keywordOf } from '../../model/inheritance.js';
import { isObject, isString, keysOf, ownValue } from '../../model/json.js';
import type { ApiNode } from '../../model/node.js';
import { peersOf } from '../../model/peers.js';
import { propertiesOf } from '../../model/properties.js';

const KEYWORDS = ['additionalProperties', 'unevaluatedProperties'];

function hasProperties(schema: ApiNode): boolean {
  const properties = keywordOf(schema, 'properties');
  return isObject(properties) && keysOf(properties).length > 0;
}

/** A map may name its well-known keys, as links name `self`: all of them hold the map's value. */
function listsKnownKeys(schema: ApiNode, value: unknown): boolean {
  const reference = ownValue(value, '$ref');
  if (!isString(reference)) return false;
  const properties = [...propertiesOf(schema).values()];
  return properties.length > 0 && properties.every(({ data }) => data.$ref === reference);
}

function faultOf(schema: ApiNode, value: unknown): string | undefined {
  if (typeof value !== 'boolean' && !isObject(value)) return undefined;
  const isRecord = [schema, ...peersOf(schema)].some(hasProperties);
  if (value === false) {
    // Beside `patternProperties` alone, `false` limits the keys of a map.
    const isMap = !isRecord && hasKeyword(schema, 'patternProperties');
    return isMap ? undefined : 'a closed object cannot gain a property without breaking clients';
  }
  return isRecord && !listsKnownKeys(schema, value)
    ? 'the keyword is for maps, and this object has properties of its own'
    : undefined;
}

export function additionalPropertiesOnlyForMaps(schema: ApiNode): Findings {
  return KEYWORDS.flatMap((keyword) => {
    const value = schema.data[keyword];
    const fault = faultOf(schema, value);
    if (!fault) return [];
    // With a schema for its values, the map may be the half that the author means.
    const removed =
      isObject(value) && keysOf(value).length > 0 ? `either ${keyword} or the properties` : keyword;
    return atKeyword(schema, keyword, () => `Remove ${removed} from ${label(schema)}: ${fault}.`);
  });
}
