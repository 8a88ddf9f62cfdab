import { isList, isObject, ownValue, type JsonObject } from '../../model/json.js';
import type { Settings } from '../contract/settings.js';

/** Lists and maps add up; any other later value replaces the earlier one. */
export function combine(earlier: unknown, later: unknown): unknown {
  if (isList(earlier) && isList(later)) return [...earlier, ...later];
  if (isObject(earlier) && isObject(later)) return { ...earlier, ...later };
  return later ?? earlier;
}

/** `base`, with each of the given values combined into it. */
function combineInto(base: object, additions: readonly (readonly [string, unknown])[]): JsonObject {
  const combined = additions.map(
    ([key, value]) => [key, combine(ownValue(base, key), value)] as const,
  );
  return { ...base, ...Object.fromEntries(combined) };
}

export function combineSettings(earlier: Settings, later: Settings): Settings {
  return combineInto(earlier, Object.entries(later));
}

/** A rule's options, once the settings that feed them are added. */
export function applySettings(
  options: unknown,
  feeds: object | undefined,
  settings: Settings,
): unknown {
  if (!isObject(options) || !feeds) return options;
  return combineInto(
    options,
    Object.entries(feeds).map(([option, setting]) => [option, ownValue(settings, String(setting))]),
  );
}
