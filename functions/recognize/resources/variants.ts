// The schemas that show a resource in part: known by how they are used, or by a name that fits.

import { IDENTIFYING } from '../../data/resources.js';
import { lastOf, phraseKey, splitWords } from '../../language/words.js';
import { perApi, perNode } from '../../model/memo.js';
import type { ApiNode } from '../../model/node.js';
import { isArrayItems, isNamedSchema } from '../../model/roles.js';
import { closure, groupBy } from '../../model/tree.js';
import { isOnlyInPatchBodies, nodesInResponses, nodesInUse } from '../../model/usage.js';
import {
  contentOf,
  namedSchemaOf,
  namedSchemasOf,
  referrersOfNamed,
  schemaNamed,
} from './definitions.js';
import {
  namesOf,
  resourceShownBy,
  resourcesOf,
  resourceWithoutHome,
  type Resource,
} from './resources.js';
import { isNamedAs, roleNameOf, type Role } from './role-names.js';
import { isOnly, offers, propertyNamesOf, resembles } from './shape.js';
import { isMergePatch, usesOf, usesOfSchema, type Use } from './uses.js';

export interface Variant {
  readonly role: Role;
  readonly resource: Resource;
  readonly schema: ApiNode;
}

export interface FragmentOptions {
  /** The properties by which a reference says that its resource no longer exists. */
  readonly deletionMarkers: readonly string[];
}

/** The properties that could tell one resource from another. */
export function identifiersOf(schema: ApiNode): string[] {
  return propertyNamesOf(schema).filter((name) => IDENTIFYING.has(lastOf(splitWords(name))));
}

export function hasHandle({ resource, schema }: Variant): boolean {
  return resource.handles.some((handle) => offers(schema, handle));
}

const resourcesByName = perApi((api) =>
  groupBy(resourcesOf(api).values(), ({ name }) => phraseKey(name)),
);

function resourceNamed(name: string, role: Role, schema: ApiNode): Resource | undefined {
  const namesake = schemaNamed(schema, name);
  const served = namesake
    ? resourceShownBy(namesake)
    : resourcesByName(schema.api).get(phraseKey(name))?.[0];
  if (served || (role !== 'Reference' && role !== 'Identity')) return served;
  // A resource that no path serves is known only by a reference that identifies it.
  const reference = schemaNamed(schema, `${name} reference`);
  const isKnown = reference && propertyNamesOf(reference).some((key) => IDENTIFYING.has(key));
  return isKnown ? resourceWithoutHome(name) : undefined;
}

/** The variant that the name of a schema claims it to be. */
export const claimedVariantOf = perNode((schema): Variant | undefined => {
  const claim = roleNameOf(schema);
  if (!claim?.isWhole || !isOnly('object', schema) || resourceShownBy(schema)) return undefined;
  const resource = resourceNamed(claim.resourceName, claim.role, schema);
  return resource && { role: claim.role, resource, schema };
});

/** An `OrderSummary` may be totals, a `PaymentReference` a text, and a `ServerPatch` software. */
function fitsRole(variant: Variant): boolean {
  const { role, resource, schema } = variant;
  const { canonical } = resource;
  const content = contentOf(schema);
  if (role === 'Summary') {
    const isListed = referrersOfNamed(schema).some(isArrayItems);
    const isUsedOtherwise = !isListed && nodesInUse(schema.api).has(content);
    return hasHandle(variant) && resembles(content, canonical) && !isUsedOtherwise;
  }
  if (role !== 'Reference')
    return role !== 'Collection' && !nodesInResponses(schema.api).has(content);
  if (!canonical || hasHandle(variant)) return true;
  const names = propertyNamesOf(schema);
  return names.length > 0 && names.every((key) => offers(canonical, key) || IDENTIFYING.has(key));
}

function variantByName(schema: ApiNode): Variant | undefined {
  const variant = claimedVariantOf(schema);
  return variant && fitsRole(variant) ? variant : undefined;
}

/** Whether a `$ref` wants the schema for something that its role is not: a patch in a POST, say. */
function isUsedAgainst(role: Role, schema: ApiNode): boolean {
  if (role !== 'Patch' && role !== 'Prototype') return false;
  const { api } = schema;
  const isAlias = (node: ApiNode): boolean => isNamedSchema(node) || node.slot === '$ref';
  return [...closure(referrersOfNamed(schema), (node) => (isAlias(node) ? node.referrers : []))]
    .filter((use) => !isAlias(use) && use.slot !== 'allOf' && nodesInUse(api).has(use))
    .some((use) => (role === 'Patch' ? !isOnlyInPatchBodies(use) : nodesInResponses(api).has(use)));
}

/** A schema that is borrowed from another part or resource is the wrong one, not a faulty one. */
export const servesOnePurpose = perNode((schema): boolean => {
  const [first, ...others] = [...usesOfSchema(schema), variantByName(schema) ?? []].flat();
  return (
    first !== undefined &&
    !resourceShownBy(schema) &&
    others.every(({ role, resource }) => role === first.role && resource === first.resource) &&
    !isUsedAgainst(first.role, schema)
  );
});

/** With little in common, two schemas may differ as wholes, so that no one property is at fault. */
function isComparable({ role, resource, schema, body }: Use): boolean {
  if (isNamedAs(role, schema) || isMergePatch(body)) return true;
  return (
    resembles(schema, resource.canonical) || (role !== 'Summary' && resource.handles.length > 0)
  );
}

/** Every variant, by its schema. */
export const variantsOf = perApi((api): ReadonlyMap<ApiNode, Variant> => {
  const byUse = usesOf(api)
    .filter((use) => use.role !== 'Collection' && isComparable(use))
    .map((use) => ({ ...use, schema: namedSchemaOf(use.schema) ?? use.schema }))
    .filter(({ schema }) => servesOnePurpose(schema));
  const byName = namedSchemasOf(api).flatMap((schema) => variantByName(schema) ?? []);
  return new Map([...byUse, ...byName].map((variant) => [variant.schema, variant]));
});

export function variantIn(schema: ApiNode, role: Role): Variant | undefined {
  const variant = variantsOf(schema.api).get(schema);
  return variant?.role === role ? variant : undefined;
}

/** The variant that a schema stands for, if it is named for its role. */
export function namedVariantOf(schema: ApiNode, role: Role): Variant | undefined {
  const named = namedSchemaOf(schema);
  return named && isNamedAs(role, named) ? variantIn(named, role) : undefined;
}

/** The variant of the same resource that is named for another role. */
export function siblingOf({ resource, schema }: Variant, role: Role): ApiNode | undefined {
  return namesOf(resource)
    .flatMap((name) => schemaNamed(schema, name + role) ?? [])
    .find((sibling) => variantIn(sibling, role));
}
