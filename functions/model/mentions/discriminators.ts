// A discriminator selects a schema by a value: one that its mapping lists, or the schema's name.

import { isString } from '../json.js';
import { perApi, perNode } from '../memo.js';
import type { Api, ApiNode } from '../node.js';
import { below, placesIn, type Place } from '../place.js';
import { locate } from '../reference.js';
import { isMember, isNamedSchema } from '../roles.js';
import { closure, groupBy, nodesOfKind } from '../tree.js';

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

/** Each reference or bare name of the mapping, with the schema that it stands for. */
export const mappedBy = perNode((schema): ReadonlyMap<Place, ApiNode> => {
  const { api, place: own } = schema;
  const fallback = below(below(own, 'discriminator'), 'defaultMapping');
  return new Map(
    [...placesIn(mappingOf(schema)), fallback].flatMap((place) => {
      if (!isString(place.value)) return [];
      const target =
        namedSchemasByName(api).get(place.value)?.[0] ??
        api.nodeOf.get(locate(api.sources, own.file, place.value)?.value);
      return target ? [[place, target] as const] : [];
    }),
  );
});

function subtypesOf({ referrers }: ApiNode): ApiNode[] {
  return referrers.flatMap(({ slot, parent }) =>
    slot === 'allOf' && parent && isNamedSchema(parent) ? [parent] : [],
  );
}

/** The schemas that the discriminator selects by their own name. */
export const selectedByName = perNode((schema): readonly ApiNode[] => {
  const branches = schema.children.filter((child) => isMember(child) && child.slot !== 'allOf');
  const candidates =
    branches.length > 0
      ? branches.flatMap(({ target }) => target ?? [])
      : [...closure([schema], subtypesOf)];
  const mapped = new Set(mappedBy(schema).values());
  return candidates.filter((candidate) => isNamedSchema(candidate) && !mapped.has(candidate));
});
