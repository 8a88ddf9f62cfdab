// Where the name of a property is mentioned.

import { propertyNameOf } from '../discriminators.js';
import { valueAt } from '../examples.js';
import { isObject } from '../json.js';
import { perApi, perNode, remember } from '../memo.js';
import type { ApiNode } from '../node.js';
import { below, placesIn, type Place } from '../place.js';
import { ownPropertiesOf } from '../properties.js';
import { schemaOf } from '../roles.js';
import { childIn, groupBy, nodesOfKind, resolved } from '../tree.js';
import { groupOf, mayDescribeMember, propertiesIn, relativesOf, type Group } from './groups.js';
import { expressionsNaming } from './links.js';
import { inKey, inValue, type Mention } from './mention.js';
import { groupsDescribing, listedValuesOf, valuesDescribedBy } from './values.js';

function entriesOf(node: ApiNode, ...keywords: string[]): Place[] {
  return keywords.flatMap((keyword) => valueAt(node, keyword)).flatMap(placesIn);
}

/** The names of properties that a schema's own keywords mention. */
const mentionsIn = perNode((schema): ReadonlyMap<unknown, Mention[]> => {
  const dependencies = entriesOf(schema, 'dependentRequired', 'dependentSchemas', 'dependencies');
  const names = childIn(schema, 'propertyNames');
  const keys = [
    ...[...ownPropertiesOf(schema).values()].map(({ place }) => place),
    ...dependencies,
  ];
  const values = [
    ...entriesOf(schema, 'required'),
    ...dependencies.flatMap(placesIn).filter(({ key }) => typeof key === 'number'),
    ...(names ? listedValuesOf(resolved(names) ?? names) : []),
    propertyNameOf(schema),
  ];
  return groupBy([...keys.map(inKey), ...values.map(inValue)], ({ place, inKey: isKey }) =>
    isKey ? place.key : place.value,
  );
});

const encodingsBySchema = perApi((api) => {
  const encodings = new Map<ApiNode, Place[]>();
  for (const mediaType of nodesOfKind(api, 'mediaType')) {
    const entries = entriesOf(mediaType, 'encoding');
    const schema = entries.length > 0 ? schemaOf(mediaType) : undefined;
    for (const member of groupOf(schema ? [schema] : []))
      remember(encodings, member, () => []).push(...entries);
  }
  return encodings;
});

function isMapWithout(group: Group, name: string): boolean {
  return (
    !propertiesIn(group).has(name) && group.some(({ children }) => children.some(mayDescribeMember))
  );
}

export interface PropertyMentions {
  readonly mentions: readonly Mention[];
  /** Whether a name is in use beside any of them. */
  readonly isTaken: (name: string) => boolean;
  /** Whether an example has the name where it cannot change: in a string, or as a key of a map too. */
  readonly hasFixedMention: boolean;
}

function schemasSharing({ parent, key }: ApiNode): ReturnType<typeof relativesOf> {
  return parent && relativesOf(parent, (schema) => mentionsIn(schema).has(key));
}

/** Those of the same field in every relative too. `undefined` if they cannot all be found. */
export function mentionsOfProperty(property: ApiNode): PropertyMentions | undefined {
  const { api } = property;
  const name = String(property.key);
  const relatives = schemasSharing(property);
  if (!relatives) return undefined;
  const { schemas, groups } = relatives;
  const objects = valuesDescribedBy(schemas).filter(
    ({ place }) => isObject(place.value) && below(place, name).value !== undefined,
  );
  const encodings = schemas.flatMap((schema) => encodingsBySchema(api).get(schema) ?? []);
  return {
    mentions: [
      ...schemas.flatMap((schema) => mentionsIn(schema).get(name) ?? []),
      ...objects.map(({ place }) => inKey(below(place, name))),
      ...encodings.filter(({ key }) => key === name).map(inKey),
      ...expressionsNaming(api, name).filter(({ group }) =>
        group?.some((schema) => schemas.includes(schema)),
      ),
    ],
    isTaken: (other) =>
      groups.some((group) => propertiesIn(group).has(other)) ||
      schemas.some((schema) => mentionsIn(schema).has(other)) ||
      objects.some(({ place }) => below(place, other).value !== undefined),
    hasFixedMention: objects.some(
      ({ place, isSerialized }) =>
        isSerialized || groupsDescribing(api, place.value).some((it) => isMapWithout(it, name)),
    ),
  };
}

/** The items of `required` lists that name a property. */
export function requirementsOf(property: ApiNode): Place[] {
  return (schemasSharing(property)?.schemas ?? [])
    .flatMap((schema) => mentionsIn(schema).get(property.key) ?? [])
    .map(({ place }) => place)
    .filter(({ parent }) => parent?.key === 'required');
}
