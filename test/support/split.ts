// Splits a description into files, and tells where each part came from.

import { posix } from 'node:path';
import { slotsOf } from '../../functions/model/grammar.js';
import { pathOf } from '../../functions/model/place.js';
import { isNamedSchema, isSharedParameter } from '../../functions/model/roles.js';
import { walk } from '../../functions/model/walk.js';

export const ROOT = 'openapi.yaml';

const isContainer = (value) => typeof value === 'object' && value !== null;
const startsWith = (path, start) => start.every((key, index) => key === path[index]);
const toPointer = (path) =>
  path.map((key) => `/${key.replaceAll('~', '~0').replaceAll('/', '~1')}`).join('');
const toPath = (pointer) =>
  pointer
    .split('/')
    .slice(1)
    .map((token) => decodeURIComponent(token).replaceAll('~1', '/').replaceAll('~0', '~'));

/** A schema that a `$ref` leads to is a named one, and such a parameter is a shared one. */
function keepsItsRole(node) {
  if (node.kind === 'schema') return isNamedSchema(node);
  return node.kind !== 'parameter' || isSharedParameter(node);
}

/** The paths of all that may move to another file: objects, maps and lists of them, and values. */
export function movablePathsIn(document) {
  const { nodes } = walk({ root: { source: ROOT, data: document }, find: () => undefined });
  const paths = nodes
    .filter(({ data }) => data.$ref === undefined)
    .flatMap((node) => {
      const path = pathOf(node.place).map(String);
      const hasImplicitSchema = node.children.some(({ place }) => place === node.place);
      const keywords = Object.keys(hasImplicitSchema ? {} : node.data).filter((keyword) => {
        const value = node.data[keyword];
        const shape = slotsOf(node)?.get(keyword)?.shape;
        const isOneObject = shape === 'one' || (shape === 'oneOrList' && !Array.isArray(value));
        const isMovable = isContainer(value) || (keyword === 'description' && value);
        return isMovable && !isOneObject && !keyword.startsWith('x-');
      });
      const own = keepsItsRole(node) && isContainer(node.place.value) ? [path] : [];
      return [...own, ...keywords.map((keyword) => [...path, keyword])];
    });
  return [...new Map(paths.map((path) => [toPointer(path), path])).values()];
}

/**
 * Moves the value at each cut's `path` to a file of its own, and leaves a `$ref`. A cut says whether
 * its file is `json`, is in a `subfolder`, and has the value `underKey` or at its top. References to
 * what has moved go there `directly`, or else by way of the `$ref` that is left.
 */
export function split(document, cuts) {
  const parts = cuts
    .map((cut, index) => ({
      ...cut,
      file: `${cut.subfolder ? 'parts/' : ''}part-${index}.${cut.json ? 'json' : 'yaml'}`,
      prefix: cut.underKey ? [cut.path.at(-1) ?? 'api'] : [],
    }))
    .sort((a, b) => b.path.length - a.path.length);
  const root = { file: ROOT, path: [], prefix: [] };

  function reference(from, to, path) {
    const address = from === to ? '' : posix.relative(posix.dirname(from.file), to.file);
    const pointer = toPointer([...to.prefix, ...path.slice(to.path.length)]);
    return address && !pointer ? address : `${address}#${pointer}`;
  }

  function redirect(from, pointer) {
    const path = toPath(pointer);
    const home = parts.find((part) => part.directly && startsWith(path, part.path));
    return reference(from, home ?? root, path);
  }

  function copy(value, path, owner, isTop = false) {
    const part = parts.find((cut) => cut.path.length === path.length && startsWith(path, cut.path));
    if (part && !isTop) return { $ref: reference(owner, part, path) };
    const isPointer = path.at(-1) === '$ref' || path.at(-2) === 'mapping';
    if (isPointer && typeof value === 'string' && value.startsWith('#/'))
      return redirect(owner, value);
    if (!isContainer(value)) return value;
    const entries = Object.entries(value).map(([key, inner]) => [
      key,
      copy(inner, [...path, key], owner),
    ]);
    return Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
  }

  const files = { [ROOT]: JSON.stringify(copy(document, [], root), null, 1) };
  for (const part of parts) {
    const value = part.path.reduce((outer, key) => outer[key], document);
    const moved = copy(value, part.path, part, true);
    files[part.file] = JSON.stringify(part.underKey ? { [part.prefix[0]]: moved } : moved, null, 1);
  }

  /** The path in the single file of a path in one of the files. */
  function originOf(file, path) {
    const part = parts.find((candidate) => candidate.file === file) ?? root;
    return toPointer([...part.path, ...path.slice(part.prefix.length).map(String)]);
  }
  return { files, originOf };
}
