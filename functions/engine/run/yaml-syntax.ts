// Finds a place in the syntax tree of Spectral's YAML parser. Spectral's own look-up stops at an
// alias, marks a whole object where its key is meant, and scans every key for each finding.

import type { ISpectralDiagnostic } from '@stoplight/spectral-core';
import { isList, ownValue } from '../../model/json.js';
import { remember } from '../../model/memo.js';
import type { Key, Place } from '../../model/place.js';

export type Range = ISpectralDiagnostic['range'];

const SCALAR = 0;
const MAPPING = 1;
const ALIAS = 4;

/** Below this many keys, a search is cheaper than an index. */
const SMALL_MAP = 24;

interface Syntax {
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

interface YamlParse {
  readonly ast: Syntax;
  /** The offset just past each line. */
  readonly lineMap: readonly number[];
}

export interface YamlIndex {
  /** Whether the same text may stand at several places. */
  readonly hasAnchors: boolean;
  /** The text to mark for a place. A value behind an alias is marked at its anchor. */
  readonly spanOf: (place: Place, onEntry: boolean) => Syntax | undefined;
  readonly rangeOf: (span: Syntax) => Range;
}

function inner({ value }: Syntax): Syntax | undefined {
  return typeof value === 'object' && value !== null ? value : undefined;
}

/** The value of a mapping or list item, with an alias replaced by what it stands for. */
function valueOf(entry: Syntax | undefined): Syntax | undefined {
  const written = entry?.kind === MAPPING ? inner(entry) : entry;
  return written?.kind === ALIAS ? inner(written) : written;
}

/** The mappings of a map, those merged in with `<<` included. A later one overrides an earlier. */
function mappingsOf(map: Syntax | undefined, enclosing: readonly Syntax[] = []): Syntax[] {
  if (!map || enclosing.includes(map)) return [];
  return (map.mappings ?? []).flatMap((mapping) => {
    if (mapping?.key?.value !== '<<') return mapping ?? [];
    const merged = valueOf(mapping);
    const maps = merged?.items
      ? merged.items.map((item) => valueOf(item ?? undefined)).reverse()
      : [merged];
    return maps.flatMap((source) => mappingsOf(source, [...enclosing, map]));
  });
}

function ownMapping(mappings: readonly (Syntax | null)[], key: Key): Syntax | undefined {
  for (let index = mappings.length - 1; index >= 0; index -= 1) {
    const mapping = mappings[index];
    if (mapping?.key?.value === key) return mapping;
  }
  return undefined;
}

/** Prose has `&` and `*` too, but hardly both before one word. */
function mayHaveAnchors(text: string): boolean {
  const anchors = new Set(text.match(/&[^\s,[\]{}]+/g)?.map((anchor) => anchor.slice(1)));
  const aliases = anchors.size === 0 ? null : text.match(/\*[^\s,[\]{}]+/g);
  return aliases?.some((alias) => anchors.has(alias.slice(1))) ?? false;
}

function isYamlParse(parse: unknown): parse is YamlParse {
  return isList(ownValue(ownValue(parse, 'ast'), 'mappings')) && isList(ownValue(parse, 'lineMap'));
}

/** `undefined` for a Spectral document that another parser has read. */
export function indexYaml(document: unknown, text = ''): YamlIndex | undefined {
  const parse = ownValue(document, 'parserResult');
  if (!isYamlParse(parse)) return undefined;
  const { ast, lineMap } = parse;
  const keyIndexes = new Map<Syntax, Map<unknown, Syntax>>();
  const entries = new Map<Place, Syntax | undefined>();
  // The parser drops a byte-order mark before it counts, and the line map does not.
  const shift = text.startsWith('\uFEFF') ? 1 : 0;

  const indexKeys = (map: Syntax): Map<unknown, Syntax> =>
    new Map(mappingsOf(map).map((mapping) => [mapping.key?.value, mapping]));

  const entryOf = ({ parent, key }: Place): Syntax | undefined => {
    if (!parent) return ast;
    const container = valueOf(remember(entries, parent, entryOf));
    if (container?.items) return container.items[Number(key)] ?? undefined;
    if (!container?.mappings) return undefined;
    const isSmall = container.mappings.length < SMALL_MAP;
    const own = isSmall ? ownMapping(container.mappings, key) : undefined;
    return own ?? remember(keyIndexes, container, indexKeys).get(key);
  };

  const positionOf = (offset: number): Range['start'] => {
    let line = 0;
    for (let end = lineMap.length - 1; line < end;) {
      const middle = (line + end) >> 1;
      if ((lineMap[middle] ?? 0) <= offset + shift) line = middle + 1;
      else end = middle;
    }
    return { line, character: offset + shift - (lineMap[line - 1] ?? shift) };
  };

  return {
    hasAnchors: mayHaveAnchors(text),
    spanOf(place, onEntry) {
      const entry = entryOf(place);
      const value = valueOf(entry);
      if (!entry || onEntry || !value) return entry?.key ?? entry;
      if (value.kind === SCALAR) return value;
      return value.parent?.kind === MAPPING ? value.parent.key : value;
    },
    rangeOf(span) {
      const last = span.mappings?.[0]?.key ?? span;
      return { start: positionOf(span.startPosition), end: positionOf(last.endPosition) };
    },
  };
}
