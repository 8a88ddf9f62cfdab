// The name that a schema should have, for the part that it plays.

import { VERBS } from '../../data/schema-names.js';
import { quoteSuggestion } from '../../engine/contract/message.js';
import { indexOfList, phraseKey, splitWords } from '../../language/words.js';
import { perApi, perNode } from '../../model/memo.js';
import type { ApiNode } from '../../model/node.js';
import { groupBy } from '../../model/tree.js';
import {
  definitionOf,
  isCalled,
  listingOf,
  namedSchemaOf,
  schemaNameOf,
  schemaNamed,
} from './definitions.js';
import { namesOf, resourcesOf, type Resource } from './resources.js';
import { parseRoleName, type Role } from './role-names.js';
import { isInlineObject } from './shape.js';
import { itemAddressOf, spellsOut } from './steps.js';
import { usesOf, usesOfSchema, type Use } from './uses.js';
import { servesOnePurpose } from './variants.js';

export interface WantedName {
  readonly role: Role | 'Canonical';
  readonly resource: Resource;
  /** None where only the author can choose it. */
  readonly name: string | undefined;
  /** Whether a name is as good, such as the same in another case. */
  readonly allows: (name: string) => boolean;
}

/** The name is a run of the canonical schema's words, and that is no alias and names no action. */
export function hasPlainName({ name, isNameless, canonical }: Resource): boolean {
  if (!canonical) return true;
  if (isNameless || (namedSchemaOf(definitionOf(canonical)) ?? canonical) !== canonical)
    return false;
  const words = splitWords(name);
  const first = words.find((word) => word.length > 2) ?? '';
  const own = ` ${splitWords(schemaNameOf(canonical)).join(' ')} `;
  return own.includes(` ${words.join(' ')} `) && !indexOfList(VERBS).has(first);
}

/** How a message names a variant. It makes up no name for the resource. */
export function quoteVariant(resource: Resource, role: Role): string {
  return quoteSuggestion((hasPlainName(resource) ? resource.name : '<Resource>') + role);
}

/** A collection may be named for its own path too. */
export function suitsUse(name: string, { role, resource, steps, last }: Use): boolean {
  const claim = parseRoleName(name);
  if (!claim?.isWhole || claim.role !== role) return false;
  const { resourceName } = claim;
  const aliased = resource.canonical?.target;
  return (
    resource.isNameless ||
    (aliased !== undefined && isCalled(aliased, resourceName)) ||
    namesOf(resource).some((own) => phraseKey(own) === phraseKey(resourceName)) ||
    (role === 'Collection' && spellsOut(resourceName, steps, [last]))
  );
}

/** An inline object needs a name before it can have a wrong one. */
export function misnamedUsesOf(schema: ApiNode, role: Role): Use[] {
  return usesOfSchema(schema).filter(
    (use) => use.role === role && !suitsUse(schemaNameOf(schema), use) && !isInlineObject(schema),
  );
}

const usesByResource = perApi((api) => groupBy(usesOf(api), ({ resource }) => resource));

/** Where several schemas play one part for a resource, the other that has the first claim to the name. */
export function rivalOf({ role, resource, schema }: Use): ApiNode | undefined {
  const uses = (usesByResource(schema.api).get(resource) ?? []).filter((use) => use.role === role);
  const isOwn = ({ last }: Use): boolean => itemAddressOf(last) === resource.homes[0]?.last.address;
  const first = [...uses.filter(isOwn), ...uses]
    .flatMap((use) => namedSchemaOf(use.schema) ?? [])
    .find((named) => servesOnePurpose(named) && misnamedUsesOf(named, role).length > 0);
  return first === namedSchemaOf(schema) ? undefined : first;
}

/** None if the name is right, or if a new one would not do, as the schema has other uses too. */
export const wantedNameFor = perNode((node): WantedName | undefined => {
  const schema = listingOf(node);
  const resource = resourcesOf(schema.api).get(schema);
  if (resource?.isMisnamed) {
    const { name } = resource;
    const allows = (other: string): boolean => phraseKey(other) === phraseKey(name);
    return { role: 'Canonical', resource, name, allows };
  }
  const [first] = usesOfSchema(schema);
  if (!first || !namedSchemaOf(schema) || !servesOnePurpose(schema)) return undefined;
  const [use] = misnamedUsesOf(schema, first.role);
  const name = first.resource.name + first.role;
  if (!use || first.role === 'Summary' || schemaNamed(schema, name)) return undefined;
  const isSure = hasPlainName(use.resource) && !rivalOf(use);
  return { ...use, name: isSure ? name : undefined, allows: (other) => suitsUse(other, use) };
});

/** Whether the paths say what a schema is to be called. */
export function isNamedByPaths(schema: ApiNode): boolean {
  const named = listingOf(schema);
  return resourcesOf(schema.api).has(named) || usesOfSchema(named).length > 0;
}
