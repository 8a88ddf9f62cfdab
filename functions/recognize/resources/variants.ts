// The schemas that show a resource in part: known by their names, or else by how they are used.

import { IDENTIFYING } from '../../data/resources.js';
import { lastOf, phraseKey, splitWords } from '../../language/words.js';
import { perApi, perNode } from '../../model/memo.js';
import type { ApiNode } from '../../model/node.js';
import { groupBy } from '../../model/tree.js';
import { nodesInResponses } from '../../model/usage.js';
import {
  contentOf,
  namedSchemaOf,
  namedSchemasOf,
  schemaNamed,
  schemaNameOf,
} from './definitions.js';
import { resourceShownBy, resourcesOf, type Resource } from './discovery.js';
import { isOnly, propertyNamesOf, resembles } from './shape.js';
import { usesOf, usesOfSchema, type Role } from './uses.js';

export interface Variant {
  readonly role: Role;
  readonly resource: Resource;
  readonly schema: ApiNode;
}

const NAMED_ROLES: readonly Role[] = ['Summary', 'Prototype', 'Patch', 'Reference', 'Identity'];

/** The name of the canonical schema as it is, and as it should be. */
export function namesOf({ name, canonical }: Resource): string[] {
  return canonical ? [name, schemaNameOf(canonical)] : [name];
}

const resourcesByName = perApi((api) =>
  groupBy(resourcesOf(api).values(), ({ name }) => phraseKey(name)),
);

/** The properties that could tell one resource from another. */
export function identifiersOf(schema: ApiNode): string[] {
  return propertyNamesOf(schema).filter((name) => IDENTIFYING.has(lastOf(splitWords(name))));
}

/** A resource that no path serves, known from its variants alone. */
function outsideResource(variant: ApiNode, name: string, role: Role): Resource | undefined {
  const namesake = schemaNamed(variant, name);
  const canonical = namesake && isOnly('object', namesake) ? namesake : undefined;
  const reference = schemaNamed(variant, `${name}Reference`);
  // `PaymentReference` may be a remittance text, and `OrderSummary` a set of totals.
  const isVariant =
    role === 'Reference' || role === 'Identity'
      ? reference !== undefined && propertyNamesOf(reference).some((key) => IDENTIFYING.has(key))
      : role !== 'Summary' && canonical !== undefined;
  return isVariant ? { name, canonical, homes: [], handles: [] } : undefined;
}

function resourceNamed(variant: ApiNode, name: string): Resource | undefined {
  const namesake = schemaNamed(variant, name);
  return namesake
    ? resourceShownBy(namesake)
    : resourcesByName(variant.api).get(phraseKey(name))?.[0];
}

/** `OrderSummary` may hold totals, and a `UserIdentity` in a response is a login. */
function isNamedByChance({ role, resource, schema }: Variant): boolean {
  if (role === 'Identity') return nodesInResponses(schema.api).has(contentOf(schema));
  const isAlike = resource.canonical !== undefined && resembles(schema, resource.canonical);
  return role === 'Summary' && !isAlike && usesOfSchema(schema).length === 0;
}

const variantByName = perNode((schema): Variant | undefined => {
  const fullName = schemaNameOf(schema);
  const suffix = lastOf(splitWords(fullName));
  const role = NAMED_ROLES.find((candidate) => candidate.toLowerCase() === suffix);
  const name = fullName.slice(0, -suffix.length).replace(/[\W_]+$/, '');
  if (!role || name === '' || !isOnly('object', schema) || resourceShownBy(schema))
    return undefined;
  const resource = resourceNamed(schema, name) ?? outsideResource(schema, name, role);
  const variant = resource && { role, resource, schema };
  return variant && !isNamedByChance(variant) ? variant : undefined;
});

/** The variant that a schema stands for, going by its name. */
export function namedVariantOf(schema: ApiNode): Variant | undefined {
  const named = namedSchemaOf(schema);
  return named && variantByName(named);
}

/** A schema that is borrowed from another part or resource is the wrong one, not a faulty one. */
export function servesOnePurpose(schema: ApiNode): boolean {
  const purposes = [...usesOfSchema(schema), namedVariantOf(schema) ?? []].flat();
  const [first] = purposes;
  return (
    !resourceShownBy(schema) &&
    purposes.every(({ role, resource }) => role === first?.role && resource === first.resource)
  );
}

/** Every variant, by its schema. */
export const variantsOf = perApi((api): ReadonlyMap<ApiNode, Variant> => {
  const byUse = usesOf(api)
    .filter(({ role, schema }) => role !== 'Collection' && isOnly('object', schema))
    .filter(({ schema }) => servesOnePurpose(schema))
    .map(({ role, resource, schema }) => ({
      role,
      resource,
      schema: namedSchemaOf(schema) ?? schema,
    }));
  const byName = namedSchemasOf(api).flatMap((schema) => variantByName(schema) ?? []);
  return new Map([...byUse, ...byName].map((variant) => [variant.schema, variant]));
});

export function variantIn(schema: ApiNode, role: Role): Variant | undefined {
  const variant = variantsOf(schema.api).get(schema);
  return variant?.role === role ? variant : undefined;
}

/** The variant of the same resource that is named for another role. */
export function siblingOf({ resource, schema }: Variant, role: Role): ApiNode | undefined {
  return namesOf(resource)
    .flatMap((name) => schemaNamed(schema, name + role) ?? [])
    .find((sibling) => variantByName(sibling));
}

export interface FragmentOptions {
  /** The properties by which a reference says that its resource no longer exists. */
  readonly deletionMarkers: readonly string[];
}
