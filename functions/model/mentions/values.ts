// Every value that the document gives, and every part of one, with the group that describes it.
// `samples.ts` pairs a value only with a schema that it must satisfy; a rename needs all that it may.

import { examplesOf, valueAt } from '../examples.js';
import { isList, isObject, isString } from '../json.js';
import { perApi, remember } from '../memo.js';
import type { Api, ApiNode } from '../node.js';
import { peersOf } from '../peers.js';
import { below, placesIn, type Place } from '../place.js';
import { follow } from '../reference.js';
import { isArrayItems, isProperty, schemaOf } from '../roles.js';
import { childrenIn, nodesOfKind, resolved } from '../tree.js';
import { groupBelow, groupOf, type Group } from './groups.js';
import { linkedParametersOf, requestGroupOf, targetOfLink } from './links.js';
import { inKey, inValue, type Mention } from './mention.js';

export interface GivenValue {
  readonly place: Place;
  readonly group: Group;
  /** It is an object or list written as a string, or a part of one, so no edit can reach into it. */
  readonly isSerialized: boolean;
}

/** The values of a schema's own `enum` and `const`. */
export function listedValuesOf(schema: ApiNode): Place[] {
  return [...valueAt(schema, 'enum').flatMap(placesIn), ...valueAt(schema, 'const')];
}

/** Where the extensions of generators and documentation tools repeat a value of the schema's `enum`. */
export function mentionsInExtensions(schema: ApiNode, value: unknown): Mention[] {
  const entriesOf = (keyword: string): Place[] => valueAt(schema, keyword).flatMap(placesIn);
  const keys = schema.keywords
    .filter((keyword) => /^x-.*enum/i.test(keyword) && keyword !== 'x-ms-enum')
    .flatMap(entriesOf);
  const values = [
    ...entriesOf('x-extensible-enum'),
    ...valueAt(schema, 'x-ms-enum')
      .flatMap((extension) => placesIn(below(extension, 'values')))
      .map((entry) => below(entry, 'value')),
  ];
  return [
    ...keys.filter(({ key }) => key === value).map(inKey),
    ...values.filter((place) => place.value === value).map(inValue),
  ];
}

function valuesOn(node: ApiNode): GivenValue[] {
  const written = [
    ...examplesOf(node),
    ...childrenIn(node, 'examples').flatMap((entry) =>
      valueAt(resolved(entry) ?? entry, 'serializedValue'),
    ),
    ...valueAt(node, 'default'),
    ...listedValuesOf(node),
  ];
  const schema = written.length > 0 ? schemaOf(node) : undefined;
  const group = groupOf(schema ? [schema, ...peersOf(schema)] : []);
  return written.map((place) => ({ place, group, isSerialized: false }));
}

function valuesInLinks(api: Api): GivenValue[] {
  const bodies = nodesOfKind(api, 'link').flatMap((link) =>
    valueAt(link, 'requestBody').map((place) => ({
      place,
      group: requestGroupOf(targetOfLink(link)),
    })),
  );
  const parameters = linkedParametersOf(api).map(({ place, parameter }) => ({
    place,
    group: groupOf([schemaOf(parameter) ?? parameter]),
  }));
  return [...bodies, ...parameters]
    .filter(({ place }) => !(isString(place.value) && place.value.startsWith('$')))
    .map((value) => ({ ...value, isSerialized: false }));
}

/** What a string stands for where an object or list belongs: JSON, or else its words. */
function parsed(text: string, group: Group): unknown {
  try {
    return JSON.parse(text);
  } catch {
    const words = text.match(/[\w.-]+/g) ?? [];
    const isArray = group.some(({ children }) => children.some(isArrayItems));
    return isArray ? words : Object.fromEntries(words.map((word) => [word, true]));
  }
}

function isSerialization({ place, group }: GivenValue): boolean {
  return (
    isString(place.value) &&
    !group.some(({ data }) => data.type === 'string') &&
    group.some(({ children }) => children.some((it) => isProperty(it) || isArrayItems(it)))
  );
}

function partsOf(api: Api, value: GivenValue): GivenValue[] {
  const { place, group, isSerialized } = value;
  if (!isSerialized && isSerialization(value))
    return [
      {
        place: { ...place, value: parsed(String(place.value), group) },
        group,
        isSerialized: true,
      },
    ];
  return placesIn(place).flatMap((written) => {
    const part = follow(api.sources, written);
    return part ? { place: part, group: groupBelow(group, written.key), isSerialized } : [];
  });
}

const givenValuesOf = perApi((api) => {
  const values = [...api.nodes.flatMap(valuesOn), ...valuesInLinks(api)];
  const groupsByValue = new Map<unknown, Set<Group>>();
  const bySchema = new Map<ApiNode, GivenValue[]>();
  for (const value of values) {
    const { place, group } = value;
    if (group.length === 0) continue;
    if (isObject(place.value) || isList(place.value)) {
      const groups = remember(groupsByValue, place.value, () => new Set<Group>());
      if (groups.size === groups.add(group).size) continue;
    }
    for (const schema of group) remember(bySchema, schema, () => []).push(value);
    for (const part of partsOf(api, value)) values.push(part);
  }
  return { bySchema, groupsByValue };
});

export function valuesDescribedBy(schemas: readonly ApiNode[]): GivenValue[] {
  return [
    ...new Set(schemas.flatMap((schema) => givenValuesOf(schema.api).bySchema.get(schema) ?? [])),
  ];
}

/** The groups that describe an object of an example. A shared example may have several. */
export function groupsDescribing(api: Api, object: unknown): Group[] {
  return [...(givenValuesOf(api).groupsByValue.get(object) ?? [])];
}
