// The syntax tree of Spectral's YAML parser.

import { isList, ownValue } from '../../model/json.js';

export const SCALAR = 0;
export const MAPPING = 1;
export const ALIAS = 4;
export const INCLUDE = 5;

export const MERGE_KEY = '<<';

export interface Syntax {
  readonly kind: number;
  readonly startPosition: number;
  readonly endPosition: number;
  readonly parent?: Syntax | null;
  readonly key?: Syntax;
  /** A scalar's text, a mapping's value, or the node that an alias stands for. */
  readonly value?: Syntax | string | null;
  readonly mappings?: readonly (Syntax | null)[];
  readonly items?: readonly (Syntax | null)[];
}

/** `undefined` for a Spectral document that is empty, or that another parser has read. */
export function yamlTreeOf(document: unknown): Syntax | undefined {
  const tree = ownValue(ownValue(document, 'parserResult'), 'ast');
  const entries = ownValue(tree, 'mappings') ?? ownValue(tree, 'items');
  return isList(entries) ? (tree as Syntax) : undefined;
}

function inner({ value }: Syntax): Syntax | undefined {
  return typeof value === 'object' && value !== null ? value : undefined;
}

/** The value of a mapping or list item, with an alias replaced by what it stands for. */
export function valueOf(entry: Syntax | undefined): Syntax | undefined {
  const written = entry?.kind === MAPPING ? inner(entry) : entry;
  return written?.kind === ALIAS ? inner(written) : written;
}

/** The nodes that are written in a tree. Aliases are not followed, nor what `enters` refuses. */
export function syntaxWithin(tree: Syntax, enters?: (node: Syntax) => boolean): Syntax[] {
  const nodes = [tree];
  for (const node of nodes) {
    if (enters?.(node) === false) continue;
    const children = node.kind === MAPPING ? [inner(node)] : (node.mappings ?? node.items);
    children?.forEach((child) => child && nodes.push(child));
  }
  return nodes;
}

/** The mappings that a `<<` brings in. A later one overrides an earlier. */
export function mergedBy(merge: Syntax, enclosing: readonly Syntax[] = []): Syntax[] {
  const merged = valueOf(merge);
  const maps = merged?.items?.map((item) => valueOf(item ?? undefined)).reverse() ?? [merged];
  return maps.flatMap((map) => mappingsOf(map, enclosing));
}

export function isMerge({ key }: Syntax): boolean {
  return key?.value === MERGE_KEY;
}

/** The mappings of a map, those merged in with `<<` first. A later one overrides an earlier. */
export function mappingsOf(map: Syntax | undefined, enclosing: readonly Syntax[] = []): Syntax[] {
  if (!map || enclosing.includes(map)) return [];
  const written = (map.mappings ?? []).filter((mapping) => mapping !== null);
  return [
    ...written.filter(isMerge).flatMap((merge) => mergedBy(merge, [...enclosing, map])),
    ...written.filter((mapping) => !isMerge(mapping)),
  ];
}
