// Finds a place in the syntax tree of Spectral's YAML parser. Spectral's own look-up stops at an
// alias, marks a whole object where its key is meant, and scans every key for each finding.

import { remember } from '../../model/memo.js';
import type { Key, Place } from '../../model/place.js';
import type { TextIndex } from './text-index.js';
import {
  ALIAS,
  MAPPING,
  mappingsOf,
  SCALAR,
  syntaxWithin,
  valueOf,
  yamlTreeOf,
  type Syntax,
} from './yaml-tree.js';

/** Below this many keys, a search is cheaper than an index. */
const SMALL_MAP = 24;

function ownMapping(mappings: readonly (Syntax | null)[], key: Key): Syntax | undefined {
  for (let index = mappings.length - 1; index >= 0; index -= 1) {
    const mapping = mappings[index];
    if (mapping?.key?.value === key) return mapping;
  }
  return undefined;
}

function indexKeys(map: Syntax): Map<unknown, Syntax> {
  return new Map(mappingsOf(map).map((mapping) => [mapping.key?.value, mapping]));
}

/** Prose has `&` and `*` too, but hardly both before one word. */
function mayHaveAnchors(text: string): boolean {
  const anchors = new Set(text.match(/&[^\s,[\]{}]+/g)?.map((anchor) => anchor.slice(1)));
  const aliases = anchors.size === 0 ? null : text.match(/\*[^\s,[\]{}]+/g);
  return aliases?.some((alias) => anchors.has(alias.slice(1))) ?? false;
}

/** The mappings that contain an anchor, and not all of its aliases. */
function aliasedMappingsIn(tree: Syntax): Set<Syntax> {
  const aliased = new Set<Syntax>();
  for (const alias of syntaxWithin(tree).filter(({ kind }) => kind === ALIAS)) {
    const around = new Set<Syntax>();
    for (let node = alias.parent; node; node = node.parent) around.add(node);
    for (let node = valueOf(alias)?.parent; node && !around.has(node); node = node.parent)
      aliased.add(node);
  }
  return aliased;
}

/** A value behind an alias is marked at its anchor. */
function markedIn(entry: Syntax | undefined, onEntry: boolean): Syntax | undefined {
  const value = valueOf(entry);
  if (!entry || onEntry || !value) return entry?.key ?? entry;
  if (value.kind === SCALAR) return value;
  return value.parent?.kind === MAPPING ? value.parent.key : value;
}

/** `undefined` for a Spectral document that another parser has read. */
export function indexYaml(document: unknown, text: string): TextIndex | undefined {
  const tree = yamlTreeOf(document);
  if (!tree) return undefined;
  const hasAnchors = mayHaveAnchors(text);
  const keyIndexes = new Map<Syntax, Map<unknown, Syntax>>();
  const entries = new Map<Place, Syntax | undefined>();
  let aliased: Set<Syntax | undefined> | undefined;

  const entryOf = ({ parent, key }: Place): Syntax | undefined => {
    if (!parent) return tree;
    const container = valueOf(remember(entries, parent, entryOf));
    if (container?.items) return container.items[Number(key)] ?? undefined;
    if (!container?.mappings) return undefined;
    const isSmall = container.mappings.length < SMALL_MAP;
    const own = isSmall ? ownMapping(container.mappings, key) : undefined;
    return own ?? remember(keyIndexes, container, indexKeys).get(key);
  };

  return {
    hasAnchors,
    isAliased: (place) => hasAnchors && (aliased ??= aliasedMappingsIn(tree)).has(entryOf(place)),
    spanOf(place, onEntry) {
      const marked = markedIn(entryOf(place), onEntry);
      const last = marked?.mappings?.[0]?.key ?? marked;
      return marked && last && { start: marked.startPosition, end: last.endPosition };
    },
  };
}
