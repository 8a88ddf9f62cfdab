// The example values that a node carries.

import { isList, isObject } from './json.js';
import type { ApiNode } from './node.js';
import { below, placesIn, type Place } from './place.js';
import { follow } from './reference.js';
import { isImplicitSchema } from './roles.js';
import { childrenIn, resolved } from './tree.js';

/** The keywords of an Example Object that contain the example. */
export const EXAMPLE_VALUES = ['value', 'dataValue', 'serializedValue'];

/** The place of a keyword's value, through a `$ref` if it is one; nothing if it is absent. */
export function valueAt(node: ApiNode, keyword: string): Place[] {
  const place =
    node.data[keyword] === undefined
      ? undefined
      : follow(node.api.sources, below(node.place, keyword));
  return place ? [place] : [];
}

/** The examples written on this node itself. An Example Object has its `value`. */
export function ownExamplesOf(node: ApiNode): Place[] {
  const { kind, data } = node;
  if (kind === 'example') return EXAMPLE_VALUES.flatMap((keyword) => valueAt(node, keyword));
  if (data.example === undefined && data.examples === undefined) return [];
  if (isImplicitSchema(node)) return [];

  // A schema lists its examples, and an OpenAPI 2.0 response maps media types to them.
  const listsValues =
    kind === 'schema' ? isList(data.examples) : kind === 'response' && isObject(data.examples);
  return [
    ...valueAt(node, 'example'),
    ...(listsValues ? valueAt(node, 'examples').flatMap(placesIn) : []),
  ];
}

/** A node's own examples, and those of the Example Objects that it contains or refers to. */
export function examplesOf(node: ApiNode): Place[] {
  if (node.data.examples === undefined) return ownExamplesOf(node);
  const named = childrenIn(node, 'examples');
  return [node, ...named.flatMap((entry) => resolved(entry) ?? [])].flatMap(ownExamplesOf);
}
