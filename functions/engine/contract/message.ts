// The parts that messages are made of.

import { distance } from 'fastest-levenshtein';
import { fileNameOf } from '../../model/file-path.js';
import { isList, isObject, isString } from '../../model/json.js';
import { perNode, perObject } from '../../model/memo.js';
import type { ApiNode } from '../../model/node.js';
import {
  isArrayItems,
  isMapValue,
  isMember,
  isNamedSchema,
  isProperty,
  isRequestBody,
} from '../../model/roles.js';
import { routeOf } from '../../model/routes.js';

/** Spectral pads every line to the longest message, so one long message costs on all of them. */
const MAX_QUOTED = 44;
/** A suggestion is of use only whole, and a path nearly so. */
const MAX_SUGGESTED = 64;
const PLAIN = /^[ -~]*$/;
const UNPRINTABLE = /[\p{C}\u2028\u2029]/gu;

export function codePointOf(character: string): string {
  return (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
}

/** A value from the document, made short and safe to print. */
export function quote(value: unknown): string {
  return quoteUpTo(isString(value) && value.startsWith('/') ? MAX_SUGGESTED : MAX_QUOTED, value);
}

export function quoteSuggestion(text: string): string {
  return quoteUpTo(MAX_SUGGESTED, text);
}

function quoteUpTo(length: number, value: unknown): string {
  if (isList(value)) return 'a list';
  if (isObject(value)) return 'an object';
  if (!isString(value)) return String(value);
  // The end of a long name or path tells as much as its start.
  const half = length / 2 - 2;
  const short = value.length > length ? `${value.slice(0, half)}...${value.slice(-half)}` : value;
  return `"${PLAIN.test(short) ? short : short.replace(UNPRINTABLE, (character) => `\\u${codePointOf(character)}`)}"`;
}

/** `a, b and c`, cut short after `most` items. */
export function series(items: readonly string[], conjunction = 'and', most = 5): string {
  if (items.length < 3) return items.join(` ${conjunction} `);
  const shown =
    items.length > most ? [...items.slice(0, most), `${items.length - most} more`] : items;
  return `${shown.slice(0, -1).join(', ')} ${conjunction} ${shown.slice(-1).join('')}`;
}

function simplify(name: string): string {
  return name.toLowerCase().replace(/[\s_-]/g, '');
}

const simplified = perObject((candidates: Iterable<string> & object) =>
  [...candidates].sort().map((candidate) => ({ candidate, simple: simplify(candidate) })),
);

/** The candidate that a mistyped name most likely stands for. */
export function nearMiss(name: string, candidates: Iterable<string> & object): string | undefined {
  const typed = simplify(name);
  let limit =
    typed.length < 4
      ? 0
      : Math.max(typed.length < 5 ? 1 : 2, Math.min(3, Math.floor(typed.length / 5)));
  let nearest: string | undefined;
  for (const { candidate, simple } of simplified(candidates)) {
    if (Math.abs(simple.length - typed.length) > limit) continue;
    const edits = distance(typed, simple);
    if (edits <= limit) [nearest, limit] = [candidate, edits - 1];
  }
  return nearest;
}

function labelOfSchema(schema: ApiNode): string {
  const { parent, slot, key, place } = schema;
  if (isProperty(schema)) return `property ${quote(key)}`;
  if (isNamedSchema(schema) || !parent)
    return `schema ${quote(key ?? fileNameOf(place.file.source))}`;
  if (parent.kind !== 'schema') return label(parent);

  let outer = parent;
  while (outer.parent?.kind === 'schema' && !isProperty(outer)) outer = outer.parent;
  if (isArrayItems(schema)) return `the items of ${label(outer)}`;
  if (isMapValue(schema)) return `the values of ${label(outer)}`;
  if (isMember(schema)) return `${slot} member ${Number(key) + 1} of ${label(outer)}`;
  return isString(key) ? `schema ${quote(key)}` : `the ${slot} schema of ${label(outer)}`;
}

/** How a message refers to a node: `property "iban"`, `the items of schema "Accounts"`. */
export const label: (node: ApiNode) => string = perNode((node) => {
  const { kind, key, data, parent } = node;
  if (kind === 'schema') return labelOfSchema(node);
  if (kind === 'info') return 'info';
  if (kind === 'mediaType' && parent && parent.kind !== 'components') return label(parent);
  if (kind === 'operation') {
    const route = routeOf(node);
    return route?.path === undefined
      ? 'the operation'
      : `${route.method.toUpperCase()} ${quote(route.path)}`;
  }
  const noun = kind.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
  const name = node.name ?? [key, data.name, data.url].find(isString);
  if (name === undefined) return isRequestBody(node) ? 'the request body' : `the ${noun}`;
  return `${noun} ${quote(name)}`;
});

/** Tells an inline schema from its parameter, header or body, which has texts of its own. */
export function describedLabel(node: ApiNode): string {
  return node.slot === 'schema' ? `the schema of ${label(node)}` : label(node);
}
