// The schemas that show a resource in part: known by how they are used, or by a name that fits.

import { IDENTIFYING } from '../../data/resources.js';
import { lastOf, phraseKey, splitWords } from '../../language/words.js';
import { perApi, perNode } from '../../model/memo.js';
import type { ApiNode } from '../../model/node.js';
import { isArrayItems } from '../../model/roles.js';
import { groupBy } from '../../model/tree.js';
import { nodesInResponses, nodesInUse } from '../../model/usage.js';
import {
  contentOf,
  namedSchemaOf,
  namedSchemasOf,
  referrersOfNamed,
  schemaNamed,
} from './definitions.js';
import { endpointsOf, returnedBy } from './endpoints.js';
import {
  namesOf,
  resourceShownBy,
  resourcesOf,
  resourceWithoutHome,
  type Resource,
} from './resources.js';
import { isNamedAs, roleNameOf, type Role } from './role-names.js';
import { isOnly, offers, propertyNamesOf, resembles } from './shape.js';
import { usesOf, usesOfSchema } from './uses.js';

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

function resourceNamed(schema: ApiNode, name: string): Resource | undefined {
  const namesake = schemaNamed(schema, name);
  return namesake
    ? resourceShownBy(namesake)
    : resourcesByName(schema.api).get(phraseKey(name))?.[0];
}

/** A resource that no path serves is known only by a reference that identifies it. */
function outsideResource(schema: ApiNode, name: string): Resource | undefined {
  const reference = schemaNamed(schema, `${name} reference`);
  const isKnown = reference && propertyNamesOf(reference).some((key) => IDENTIFYING.has(key));
  return isKnown ? resourceWithoutHome(name) : undefined;
}

/** An `OrderSummary` may be a report of totals. */
function isSummary(variant: Variant): boolean {
  const content = contentOf(variant.schema);
  const isListed = referrersOfNamed(variant.schema).some(isArrayItems);
  return (
    hasHandle(variant) &&
    resembles(content, variant.resource.canonical) &&
    (isListed || !nodesInUse(content.api).has(content))
  );
}

/** A `PaymentReference` may be a remittance text. */
function isReferenceVariant(variant: Variant): boolean {
  const { canonical } = variant.resource;
  if (!canonical || hasHandle(variant)) return true;
  const names = propertyNamesOf(variant.schema);
  return (
    names.length > 0 && names.every((name) => offers(canonical, name) || IDENTIFYING.has(name))
  );
}

/** In a response, a `UserIdentity` is a login and a `ServerPatch` is software. */
function isRequestOnly({ schema }: Variant): boolean {
  return !nodesInResponses(schema.api).has(contentOf(schema));
}

/** What must agree with the role that a name claims. A collection is no variant. */
const FITS_ROLE: Readonly<Partial<Record<Role, (variant: Variant) => boolean>>> = {
  Summary: isSummary,
  Reference: isReferenceVariant,
  Identity: isRequestOnly,
  Prototype: isRequestOnly,
  Patch: isRequestOnly,
};

/** The variant that the name of a schema claims it to be. */
export const claimedVariantOf = perNode((schema): Variant | undefined => {
  const claim = roleNameOf(schema);
  if (!claim?.isWhole || !isOnly('object', schema) || resourceShownBy(schema)) return undefined;
  const { role, resourceName } = claim;
  const resource =
    resourceNamed(schema, resourceName) ??
    (role === 'Reference' || role === 'Identity'
      ? outsideResource(schema, resourceName)
      : undefined);
  return resource && { role, resource, schema };
});

function variantByName(schema: ApiNode): Variant | undefined {
  const variant = claimedVariantOf(schema);
  return variant && FITS_ROLE[variant.role]?.(variant) ? variant : undefined;
}

const returnedSchemasOf = perApi(
  (api) =>
    new Set(
      endpointsOf(api)
        .flatMap(({ route }) => returnedBy(route) ?? [])
        .map(namedSchemaOf),
    ),
);

/** A schema that is borrowed from another part or resource is the wrong one, not a faulty one. */
export const servesOnePurpose = perNode((schema): boolean => {
  const purposes = [...usesOfSchema(schema), variantByName(schema) ?? []].flat();
  const [first] = purposes;
  const isRequest = first?.role === 'Prototype' || first?.role === 'Patch';
  return (
    !resourceShownBy(schema) &&
    !(isRequest && returnedSchemasOf(schema.api).has(schema)) &&
    purposes.every(({ role, resource }) => role === first?.role && resource === first.resource)
  );
});

/** Every variant, by its schema. */
export const variantsOf = perApi((api): ReadonlyMap<ApiNode, Variant> => {
  const byUse = usesOf(api)
    .filter(({ role }) => role !== 'Collection')
    .filter(({ role, schema }) => isOnly('object', schema) || isNamedAs(role, schema))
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
