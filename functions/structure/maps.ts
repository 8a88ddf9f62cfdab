import { atKeyword, type Findings } from '../check.js';
import { label } from '../message.js';
import { hasKeyword, keywordOf } from '../model/inheritance.js';
import { isObject, keysOf } from '../model/json.js';
import type { ApiNode } from '../model/node.js';
import { peersOf } from '../model/peers.js';

const KEYWORDS = ['additionalProperties', 'unevaluatedProperties'];

function hasProperties(schema: ApiNode): boolean {
  const properties = keywordOf(schema, 'properties');
  return isObject(properties) && keysOf(properties).length > 0;
}

function faultOf(schema: ApiNode, value: unknown): string | undefined {
  if (typeof value !== 'boolean' && !isObject(value)) return undefined;
  const isRecord = [schema, ...peersOf(schema)].some(hasProperties);
  if (value === false) {
    // Beside `patternProperties` alone, `false` limits the keys of a map.
    const isMap = !isRecord && hasKeyword(schema, 'patternProperties');
    return isMap ? undefined : 'a closed object cannot gain a property without breaking clients';
  }
  return isRecord
    ? 'the keyword is for maps, and this object has properties of its own'
    : undefined;
}

export function additionalPropertiesOnlyForMaps(schema: ApiNode): Findings {
  return KEYWORDS.flatMap((keyword) => {
    const fault = faultOf(schema, schema.data[keyword]);
    return fault
      ? atKeyword(schema, keyword, `Remove ${keyword} from ${label(schema)}: ${fault}.`)
      : [];
  });
}
