// Where an author would write a new key.

import type { Key } from '../../../functions/model/place.js';

/** For each keyword, those that it follows: it goes after the first of them that is there. */
const FOLLOWS = new Map(
  Object.entries({
    description: ['summary', 'title'],
    type: ['description', 'title'],
    format: ['type'],
    nullable: ['format', 'type'],
    contentEncoding: ['contentMediaType', 'format', 'type'],
    contentMediaType: ['format', 'type'],
    pattern: ['format', 'type'],
    minLength: ['format', 'type'],
    maxLength: ['minLength', 'format', 'type'],
    minimum: ['format', 'type'],
    maximum: ['minimum', 'format', 'type'],
    style: ['required', 'in'],
    explode: ['style', 'required', 'in'],
    collectionFormat: ['items', 'type'],
    mapping: ['propertyName'],
  }),
);

/** Fewer keys may be in order by chance. */
const MIN_SORTED = 5;

const ORDERS: readonly ((a: string, b: string) => boolean)[] = [
  (a, b) => a < b,
  (a, b) => a.toLowerCase() < b.toLowerCase(),
];

/** Gives the key that a new one goes before, or `undefined` if it goes last. */
export function keyOrderOf(keys: readonly string[]): (added: string) => string | undefined {
  const isBefore = ORDERS.find(
    (order) =>
      keys.length >= MIN_SORTED && !keys.some((key, index) => order(keys[index + 1] ?? key, key)),
  );
  return (added) => {
    if (added === 'title') return keys[0];
    const leader = FOLLOWS.get(added)?.find((key) => keys.includes(key));
    if (leader !== undefined) return keys[keys.indexOf(leader) + 1];
    return isBefore && keys.find((key) => isBefore(added, key));
  };
}

/** For new keys that go before the same one, which may be among sorted keys. */
export function compareNewKeys(a: Key, b: Key): number {
  return Number(b === 'title') - Number(a === 'title') || (a < b ? -1 : 1);
}
