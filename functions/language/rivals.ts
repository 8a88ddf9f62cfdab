// What must not share a name.

import { basesOf } from '../model/inheritance.js';
import { perApi, perNode, perObject } from '../model/memo.js';
import type { ApiNode } from '../model/node.js';
import { holderInPlace } from '../model/peers.js';
import { ownPropertiesOf } from '../model/properties.js';
import { isProperty } from '../model/roles.js';
import { routesOf } from '../model/routes.js';
import { closure, groupBy } from '../model/tree.js';

/** Nodes that are one thing if they have one name. */
export type Rivals = readonly ApiNode[];

function schemasAround(schema: ApiNode): ApiNode[] {
  const holder = holderInPlace(schema);
  return holder ? [holder, ...schema.referrers] : [...schema.referrers];
}

function schemasWithin(schema: ApiNode): ApiNode[] {
  return [...basesOf(schema), ...schema.children.filter(holderInPlace)];
}

const allPropertiesOf = perNode((schema): Rivals =>
  [...closure([schema], schemasWithin)].flatMap((part) => [...ownPropertiesOf(part).values()]),
);

/** For an object, and for each composition that it is a part or a branch of. */
const rivalPropertiesIn = perNode((object): readonly Rivals[] =>
  [...closure([object], schemasAround)]
    .filter((schema) => schema === object || schema.children.length > 0)
    .map(allPropertiesOf),
);

/** The parameters of each operation, by location. */
const rivalParameters = perApi((api) => {
  const groups = routesOf(api).flatMap(({ parameters }) => [
    ...groupBy(parameters, ({ data }) => data.in).values(),
  ]);
  const uses = groups.flatMap((group) => group.map((parameter) => ({ parameter, group })));
  return groupBy(uses, ({ parameter }) => parameter);
});

const childrenBySlot = perObject((nodes: Rivals) => groupBy(nodes, ({ slot }) => slot));

/** Each group that a property, parameter or named schema is in. */
export function rivalsOf(node: ApiNode): readonly Rivals[] {
  const { api, kind, parent, slot } = node;
  if (kind === 'parameter') return (rivalParameters(api).get(node) ?? []).map(({ group }) => group);
  if (parent && isProperty(node)) return rivalPropertiesIn(parent);
  return [childrenBySlot(parent?.children ?? api.nodes).get(slot) ?? []];
}
