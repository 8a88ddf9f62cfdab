// The parts of a path template, such as `/api/v1/users/{id}.json`.

import { EXTENSION_PARAMETER, FILE_EXTENSIONS } from '../data/file-extensions.js';
import { ROOT_SEGMENT } from '../data/paths.js';

export function segmentsOf(path: string): string[] {
  return path
    .replace(/[?#].*/, '')
    .split('/')
    .filter(Boolean);
}

export function lastSegmentOf(path: string): string {
  return segmentsOf(path).pop() ?? '';
}

/** The parameter that a whole segment stands for: `id` for `{id}`. */
export function parameterInSegment(segment: string | undefined): string | undefined {
  return /^\{([^{}]+)\}$/.exec(segment ?? '')?.[1];
}

/**
 * The file extension that ends a path, as written and without its dot: `json` for `/users.json`,
 * and `{format}` for `/users.{format}`.
 */
export function fileExtensionOf(path: string): string | undefined {
  const [, ending] = /\.([^.]+)$/.exec(lastSegmentOf(path)) ?? [];
  if (ending === undefined) return undefined;
  const isExtension =
    FILE_EXTENSIONS.has(ending.toLowerCase()) ||
    EXTENSION_PARAMETER.test(parameterInSegment(ending) ?? '');
  return isExtension ? ending : undefined;
}

/** A path, segment or file name without its file extension. `/chat.delete` has none. */
export function withoutExtension(path: string): string {
  const extension = fileExtensionOf(path);
  if (extension === undefined) return path;
  const dot = path.replace(/[?#].*/, '').lastIndexOf(`.${extension}`);
  return path.slice(0, dot) + path.slice(dot + extension.length + 1);
}

/** The segments after the root that some APIs repeat in each path, such as `/shop/api/v1`. */
export function segmentsBelowRoot(path: string): string[] {
  const segments = segmentsOf(path);
  let start = 0;
  for (const [index, segment] of segments.entries()) {
    if (ROOT_SEGMENT.test(segment)) start = index + 1;
    else if (start > 0 || segment.includes('{')) break;
  }
  return segments.slice(start);
}

/** Whether a path starts with this segment, its root aside. */
export function isBelow(path: string, segment: string): boolean {
  return segmentsOf(path)[0] === segment || segmentsBelowRoot(path)[0] === segment;
}

/** The names in a path's braces, with and without the marks of gateways: `{key+}`, `{id:\d+}`. */
export function parametersInPath(path: string): string[] {
  return [...path.matchAll(/\{([^{}]+)\}/g)].flatMap(([, name = '']) => [
    ...new Set([name, name.replace(/^[+*]|[+*:=].*/g, '')]),
  ]);
}
