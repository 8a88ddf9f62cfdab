// A schema often describes a value together with others: as a branch of its holder, or as a
// property that narrows one of a base schema. What those peers say counts as said.

import { basesOf, hasKeyword, isFullyKnown, subschemaOf } from './inheritance.js';
import { perNode } from './memo.js';
import type { ApiNode } from './node.js';
import { branchesOf, findProperty, namesakesIn, ownPropertiesOf } from './properties.js';
import { isProperty } from './roles.js';

const NONE: readonly ApiNode[] = [];
const IN_PLACE = new Set(
  'allOf anyOf oneOf not if then else dependentSchemas dependencies'.split(' '),
);

/** The schema that contains this one as a member, branch or condition about the same value. */
export function holderInPlace(schema: ApiNode): ApiNode | undefined {
  return IN_PLACE.has(schema.slot) ? schema.parent : undefined;
}

function namesakesOf(property: ApiNode, parent: ApiNode): ApiNode[] {
  const name = String(property.key);
  if (namesakesIn(property.api, name).length === 1) return [];
  const namesakes = new Set<ApiNode | undefined>();
  [parent].concat(peersOf(parent)).forEach((object) => {
    if (object !== parent) namesakes.add(ownPropertiesOf(object).get(name));
    basesOf(object).forEach((base) => namesakes.add(findProperty(base, name)));
  });
  return [...namesakes].filter(
    (other): other is ApiNode => other !== undefined && other !== property,
  );
}

function standsAlone(schema: ApiNode): boolean {
  return !schema.inherits && peersOf(schema).length === 0;
}

/** The other schemas that the text around this one applies to the same value. */
export const peersOf: (schema: ApiNode) => readonly ApiNode[] = perNode((schema) => {
  const { parent } = schema;
  if (parent?.kind !== 'schema') return NONE;
  if (holderInPlace(schema)) return [parent, ...peersOf(parent)];
  if (standsAlone(parent)) return NONE;
  if (isProperty(schema)) return namesakesOf(schema, parent);
  if (schema.slot !== 'items') return [];
  const arrays = [...basesOf(parent), ...peersOf(parent)];
  return [...new Set(arrays.flatMap((array) => subschemaOf(array, 'items') ?? []))].filter(
    (items) => items !== schema,
  );
});

/**
 * Whether a schema surely lacks something: neither it, a peer nor all of its branches pass the
 * test, and no part of them is hidden.
 */
export function lacks(schema: ApiNode, test: (schema: ApiNode) => boolean): boolean {
  if (test(schema) || !isFullyKnown(schema)) return false;
  const peers = peersOf(schema);
  if (peers.length === 0 && !hasKeyword(schema, 'oneOf') && !hasKeyword(schema, 'anyOf'))
    return true;

  const mayPass = (candidate: ApiNode): boolean => test(candidate) || !isFullyKnown(candidate);
  if (peers.some(mayPass)) return false;
  const branches = branchesOf(schema).filter(({ data }) => data.type !== 'null');
  return branches.length === 0 || !branches.every(mayPass);
}
