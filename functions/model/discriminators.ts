// A discriminator selects a schema by a value: one that its mapping lists, or the schema's name.

import { isString, textOf } from './json.js';
import { perApi, perNode } from './memo.js';
import type { Api, ApiNode } from './node.js';
import { below, placesIn, type Place } from './place.js';
import { isMember, isNamedSchema } from './roles.js';
import { closure, groupBy, nodesOfKind } from './tree.js';

const namedSchemasByName = perApi((api) =>
  groupBy(nodesOfKind(api, 'schema').filter(isNamedSchema), ({ key }) => key),
);

export function discriminatedSchemasOf(api: Api): readonly ApiNode[] {
  return api.byKeyword.get('discriminator') ?? [];
}

/** Where the name of the selecting property is written. In OpenAPI 2.0 that is all there is. */
export function propertyNameOf(schema: ApiNode): Place {
  const discriminator = below(schema.place, 'discriminator');
  return isString(discriminator.value) ? discriminator : below(discriminator, 'propertyName');
}

export function mappingOf(schema: ApiNode): Place {
  return below(below(schema.place, 'discriminator'), 'mapping');
}

/** The entries of the mapping that give a schema by its bare name, each with that schema. */
export function mappedByName(schema: ApiNode): { entry: Place; target: ApiNode }[] {
  const fallback = below(below(schema.place, 'discriminator'), 'defaultMapping');
  return [...placesIn(mappingOf(schema)), fallback].flatMap((entry) =>
    (namedSchemasByName(schema.api).get(textOf(entry.value)) ?? []).map((target) => ({
      entry,
      target,
    })),
  );
}

/** The schemas that the mapping gives, by reference or by name. */
export function mappedSchemasOf(schema: ApiNode): ApiNode[] {
  if (schema.data.discriminator === undefined) return [];
  return [
    ...(schema.api.mapped.get(schema) ?? []),
    ...mappedByName(schema).map(({ target }) => target),
  ];
}

/** The named schemas that extend this one, through `allOf` or with keywords beside a `$ref`. */
export function subtypesOf(schema: ApiNode): ApiNode[] {
  // A named schema that is only a `$ref` is another name of the same schema.
  const names = closure([schema], ({ referrers }) => referrers.filter(isNamedSchema));
  return [...names]
    .flatMap(({ referrers }) => referrers)
    .flatMap((referrer) => {
      if (referrer.slot === 'allOf') return referrer.parent ?? [];
      return referrer.children.length > 0 ? referrer : [];
    })
    .filter(isNamedSchema);
}

/** The schemas that the discriminator selects by their own name. */
export const selectedByName = perNode((schema): readonly ApiNode[] => {
  const branches = schema.children.filter((child) => isMember(child) && child.slot !== 'allOf');
  const candidates =
    branches.length > 0
      ? branches.flatMap(({ target }) => target ?? [])
      : [...closure([schema], subtypesOf)];
  const mapped = new Set(mappedSchemasOf(schema));
  return candidates.filter((candidate) => isNamedSchema(candidate) && !mapped.has(candidate));
});
