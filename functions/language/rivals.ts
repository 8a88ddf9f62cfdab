// What must not share a name.

import { basesOf } from '../model/inheritance.js';
import { perApi, perNode } from '../model/memo.js';
import type { ApiNode } from '../model/node.js';
import { holderInPlace } from '../model/peers.js';
import { ownPropertiesOf } from '../model/properties.js';
import { entryNaming, isNamedSchema, isProperty } from '../model/roles.js';
import { routesOf } from '../model/routes.js';
import { closure, groupBy, nodesOfKind } from '../model/tree.js';

/** Nodes that are one thing if they have one name. */
export type Rivals = readonly ApiNode[];

function schemasAround(schema: ApiNode): ApiNode[] {
  const holder = holderInPlace(schema);
  return holder ? [holder, ...schema.referrers] : [...schema.referrers];
}

function schemasWithin(schema: ApiNode): ApiNode[] {
  return [...basesOf(schema), ...schema.children.filter(holderInPlace)];
}

const ownRivalsIn = perNode((object): Rivals => [...ownPropertiesOf(object).values()]);

/** Those of the object, and of every part and branch of each composition that it is in. */
const rivalPropertiesIn = perNode((object): readonly Rivals[] =>
  [...closure(closure([object], schemasAround), schemasWithin)]
    .filter(({ data }) => data.properties !== undefined)
    .map(ownRivalsIn),
);

/** The parameters of each operation, by location. */
const rivalParameters = perApi((api) => {
  const groups = routesOf(api).flatMap(({ parameters }) => [
    ...groupBy(parameters, ({ data }) => data.in).values(),
  ]);
  const uses = groups.flatMap((group) => group.map((parameter) => ({ parameter, group })));
  return groupBy(uses, ({ parameter }) => parameter);
});

const namedSchemasByMap = perApi((api) =>
  groupBy(nodesOfKind(api, 'schema').filter(isNamedSchema), ({ place }) => place.parent?.value),
);

/** The groups whose names a property, parameter or named schema cannot take. */
export function rivalsOf(node: ApiNode): readonly Rivals[] {
  const { api, kind, parent } = node;
  if (kind === 'parameter') return (rivalParameters(api).get(node) ?? []).map(({ group }) => group);
  if (parent && isProperty(node)) return rivalPropertiesIn(parent);
  return [namedSchemasByMap(api).get(entryNaming(node).place.parent?.value) ?? []];
}
