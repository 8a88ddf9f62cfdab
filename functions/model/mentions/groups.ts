// A group is the schemas that may describe one value together: a schema with its `$ref` target, its
// members and conditions, and the subtypes that its discriminator selects.

import { mappedSchemasOf, selectedByName } from '../discriminators.js';
import { perApi, perNode, perObject, remember } from '../memo.js';
import type { ApiNode } from '../node.js';
import { holderInPlace } from '../peers.js';
import type { Key } from '../place.js';
import { ownPropertiesOf } from '../properties.js';
import { isArrayItems, isMapValue, isProperty } from '../roles.js';
import { closure, groupBy, nodesOfKind } from '../tree.js';

/** Equal groups are the same object. */
export type Group = readonly ApiNode[];

/** Branches that nest in branches can combine in exponentially many ways. */
const MAX_GROUPS_PER_NODE = 4;

const partsOf = perNode((schema): readonly ApiNode[] => [
  ...(schema.target ? [schema.target] : []),
  ...schema.children.filter(holderInPlace),
  ...(schema.data.discriminator === undefined
    ? []
    : [...mappedSchemasOf(schema), ...selectedByName(schema)]),
]);

const knownGroups = perApi(() => new Map<string, Group>());
const NO_SCHEMAS: Group = [];

function isBareReference({ keywords, target }: ApiNode): boolean {
  return target !== undefined && keywords.length === 1;
}

export function groupOf(schemas: readonly ApiNode[]): Group {
  const members = [...closure(schemas, partsOf)]
    .filter((schema) => !isBareReference(schema))
    .sort((a, b) => a.index - b.index);
  const [first] = members;
  if (!first) return NO_SCHEMAS;
  return remember(knownGroups(first.api), members.map(({ index }) => index).join(), () => members);
}

export const propertiesIn = perObject((group: Group) =>
  groupBy(
    group.flatMap((schema) => [...ownPropertiesOf(schema).values()]),
    ({ key }) => String(key),
  ),
);

const childrenOf = (group: Group, test: (child: ApiNode) => boolean): ApiNode[] =>
  group.flatMap(({ children }) => children.filter(test));

/** Whether a schema may describe an item of its parent's value, at any position. */
function mayDescribeItem(schema: ApiNode): boolean {
  const { slot } = schema;
  return (
    isArrayItems(schema) ||
    slot === 'contains' ||
    slot === 'additionalItems' ||
    slot === 'unevaluatedItems'
  );
}

/** Whether a schema may describe a member that its parent does not name. */
export function mayDescribeMember(schema: ApiNode): boolean {
  return isMapValue(schema) || schema.slot === 'unevaluatedProperties';
}

/** The schemas of an item. Those for the rest of a list apply where no other does. */
function schemasOfItem(group: Group, index: number): ApiNode[] {
  const all = childrenOf(
    group,
    (child) => mayDescribeItem(child) && (child.key ?? index) === index,
  );
  const isCovered = all.some(isArrayItems);
  return all.filter((child) => !isCovered || isArrayItems(child) || child.slot === 'contains');
}

const innerGroups = perObject<Group, Map<Key, Group>>(() => new Map());

/** The group of a value's member or item. */
export function groupBelow(group: Group, key: Key): Group {
  return remember(innerGroups(group), key, () =>
    groupOf(
      typeof key === 'number'
        ? schemasOfItem(group, key)
        : (propertiesIn(group).get(key) ?? childrenOf(group, mayDescribeMember)),
    ),
  );
}

/** The groups in which several schemas of this one meet again, one level down. */
function jointGroupsBelow(group: Group): Group[] {
  const shared = [...propertiesIn(group).values()];
  return [...shared, childrenOf(group, mayDescribeItem), childrenOf(group, mayDescribeMember)]
    .filter((schemas) => schemas.length > 1)
    .map(groupOf);
}

const groupsBySchema = perApi((api) => {
  const groups = new Map<ApiNode, Group[]>();
  const seen = new Set<Group>();
  const limit = api.nodes.length * MAX_GROUPS_PER_NODE;
  const add = (start: Group): void => {
    const pending = [start];
    for (let group = pending.pop(); group && seen.size < limit; group = pending.pop()) {
      if (seen.size === seen.add(group).size) continue;
      for (const schema of group) remember(groups, schema, () => []).push(group);
      for (const joint of jointGroupsBelow(group)) pending.push(joint);
    }
  };
  // The group of a part lies within that of its whole, so the outermost schemas go first.
  const schemas = nodesOfKind(api, 'schema');
  for (const schema of schemas)
    if (schema.referrers.length === 0 && !holderInPlace(schema)) add(groupOf([schema]));
  for (const schema of schemas) if (!groups.has(schema)) add(groupOf([schema]));
  return seen.size < limit ? groups : undefined;
});

/**
 * The schemas that pass a test and share a group with this one, or with another of them, and those
 * groups. `undefined` for an API that has too many groups to list.
 */
export function relativesOf(
  schema: ApiNode,
  test: (schema: ApiNode) => boolean,
): { readonly schemas: readonly ApiNode[]; readonly groups: readonly Group[] } | undefined {
  const all = groupsBySchema(schema.api);
  if (!all) return undefined;
  const groups = new Set<Group>();
  const schemas = closure([schema], (member) =>
    (all.get(member) ?? []).flatMap((group) =>
      groups.size === groups.add(group).size ? [] : group.filter(test),
    ),
  );
  return { schemas: [...schemas], groups: [...groups] };
}

/** The properties whose value this schema describes, in whole or in part. */
export function propertiesUsing(schema: ApiNode): ApiNode[] {
  const users = closure([schema], (part) => {
    const holder = holderInPlace(part);
    return holder ? [holder, ...part.referrers] : part.referrers;
  });
  return [...users].filter(isProperty);
}
