// Finds a place in the syntax tree of Spectral's JSON parser, which reads referenced `.json` files.
// Spectral's own look-up marks a value where its key is meant.

import { isString, ownValue } from '../../model/json.js';
import { remember } from '../../model/memo.js';
import type { Place } from '../../model/place.js';
import type { TextIndex } from './text-index.js';

interface Syntax {
  readonly type: string;
  readonly offset: number;
  readonly length: number;
  readonly value?: string | number | boolean | null;
  /** Those of a property are its key and its value. */
  readonly children?: readonly Syntax[];
}

function keyOf(entry: Syntax | undefined): Syntax | undefined {
  return entry?.type === 'property' ? entry.children?.[0] : undefined;
}

function valueOf(entry: Syntax | undefined): Syntax | undefined {
  return entry?.type === 'property' ? entry.children?.[1] : entry;
}

function entriesByKey({ children = [] }: Syntax): Map<string, Syntax> {
  return new Map(children.map((entry, index) => [String(keyOf(entry)?.value ?? index), entry]));
}

/** `undefined` for a Spectral document that another parser has read. */
export function indexJson(document: unknown, text: string): TextIndex | undefined {
  const tree = ownValue(ownValue(document, 'parserResult'), 'ast');
  if (!isString(ownValue(tree, 'type'))) return undefined;
  const mark = text.startsWith('\uFEFF') ? 1 : 0;
  const indexes = new Map<Syntax, Map<string, Syntax>>();

  const entryOf = ({ parent, key }: Place): Syntax | undefined => {
    if (!parent) return tree as Syntax;
    const container = valueOf(entryOf(parent));
    return container && remember(indexes, container, entriesByKey).get(String(key));
  };

  return {
    hasAnchors: false,
    isAliased: () => false,
    spanOf(place, onEntry) {
      const entry = entryOf(place);
      const value = valueOf(entry);
      const marked = onEntry || value?.children ? (keyOf(entry) ?? value) : value;
      if (!marked) return undefined;
      const last = keyOf(marked.children?.[0]) ?? marked;
      return { start: marked.offset - mark, end: last.offset + last.length - mark };
    },
  };
}
