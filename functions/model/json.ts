export type JsonObject = Readonly<Record<string, unknown>>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isList(value: unknown): value is readonly unknown[] {
  return Array.isArray(value);
}

export function isString(value: unknown): value is string {
  return typeof value === 'string';
}

/** The items of a list; nothing for any other value. */
export function listOf(value: unknown): readonly unknown[] {
  return isList(value) ? value : [];
}

/** The text of a string; empty for any other value. */
export function textOf(value: unknown): string {
  return isString(value) ? value : '';
}

/** `0`, `false` and `""` are values; only an absent key and `null` are not. */
export function isSet(value: unknown): boolean {
  return value !== undefined && value !== null;
}

/** The symbol under which Spectral's parsers list an object's keys, once one has been seen. */
let keyListSymbol: symbol | undefined;

/** An object's keys, and maybe symbols. */
function keyListOf(object: JsonObject): readonly unknown[] {
  // Those objects are proxies, and to read their list is many times faster than to ask for it.
  const listed: unknown = keyListSymbol && Reflect.get(object, keyListSymbol);
  if (isList(listed)) return listed;
  const keys = Reflect.ownKeys(object);
  keyListSymbol ??= keys
    .filter((key) => typeof key === 'symbol')
    .find((key) => isList(Reflect.get(object, key)));
  return keys;
}

/** Unlike `Object.keys`, this lists a key named `__proto__` in what Spectral's parsers return. */
export function keysOf(object: JsonObject): string[] {
  // A slice takes no more room than it needs, and the walk keeps one for each node.
  return keyListOf(object).filter(isString).slice();
}

/** The same keys without a list of them, for what is done to every object of a document. */
export function eachMember(object: JsonObject, visit: (key: string, value: unknown) => void): void {
  keyListOf(object).forEach((key) => {
    if (typeof key === 'string') visit(key, object[key]);
  });
}

/** The value under a key, never one inherited from a prototype. */
export function ownValue(container: unknown, key: string | number): unknown {
  if (typeof container !== 'object' || container === null) return undefined;
  const value: unknown = Reflect.get(container, key);
  if (value === undefined) return undefined;
  const isOwn =
    key === '__proto__'
      ? Reflect.ownKeys(container).includes(key)
      : Object.prototype.hasOwnProperty.call(container, key);
  return isOwn ? value : undefined;
}
