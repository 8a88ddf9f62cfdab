import type { Api, ApiNode } from './node.js';

/** Computes once for each run. */
export function perApi<T>(compute: (api: Api) => T): (api: Api) => T {
  return (api) => {
    const known = api.cache.get(compute);
    if (known !== undefined) return known as T;
    const result = compute(api);
    api.cache.set(compute, result);
    return result;
  };
}

/** Computes once for each node. */
export function perNode<T>(compute: (node: ApiNode) => T): (node: ApiNode) => T {
  return (node) => {
    const { cache, nodes } = node.api;
    let results = cache.get(compute) as T[] | undefined;
    if (!results) cache.set(compute, (results = new Array<T>(nodes.length)));
    const known = results[node.index];
    if (known !== undefined || node.index in results) return known as T;
    return (results[node.index] = compute(node));
  };
}

/** Computes once for each object, such as the index of a word list. */
export function perObject<K extends object, T>(compute: (object: K) => T): (object: K) => T {
  const results = new WeakMap<K, T>();
  return (object) => results.get(object) ?? remember(results, object, compute);
}

const MAX_WORDS_KEPT = 20_000;
/** A longer word may be a view of its document's text, and would keep all of that alive. */
const LONGEST_WORD_KEPT = 12;

/** Computes once for each word. The result is true of the word in any API, so it outlives a run. */
export function perWord<T>(compute: (word: string) => T): (word: string) => T {
  const results = new Map<string, T>();
  return (word) => {
    const known = results.get(word);
    if (known !== undefined) return known;
    if (word.length > LONGEST_WORD_KEPT) return compute(word);
    if (results.size > MAX_WORDS_KEPT) results.clear();
    return remember(results, word, compute);
  };
}

interface Store<K, T> {
  get(key: K): T | undefined;
  has(key: K): boolean;
  set(key: K, value: T): unknown;
}

/** The stored value for a key, computed and stored if there is none. */
export function remember<K, T>(store: Store<K, T>, key: K, compute: (key: K) => T): T {
  const known = store.get(key);
  if (known !== undefined || store.has(key)) return known as T;
  const result = compute(key);
  store.set(key, result);
  return result;
}

export function addTo<K, T>(groups: Map<K, T[]>, key: K, item: T): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}
