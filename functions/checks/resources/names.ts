// The names that a resource's schemas take from its path.

import { withLazyFix } from '../../engine/contract/advice.js';
import type { Edit, Fix } from '../../engine/contract/edit.js';
import { extractFix } from '../../engine/contract/extraction.js';
import {
  atName,
  atNode,
  type Advice,
  type Finding,
  type Findings,
} from '../../engine/contract/finding.js';
import { label, quote, quoteSuggestion } from '../../engine/contract/message.js';
import { askToRename } from '../../language/rename.js';
import { isJsonApi } from '../../model/bodies.js';
import type { ApiNode } from '../../model/node.js';
import { referenceIn } from '../../model/reference.js';
import { substanceOf } from '../../recognize/resources/contents.js';
import {
  definitionOf,
  isCalled,
  namedSchemaOf,
  schemaNameOf,
  schemaNamed,
} from '../../recognize/resources/definitions.js';
import { resourcesOf } from '../../recognize/resources/resources.js';
import type { Role } from '../../recognize/resources/role-names.js';
import { isOnly } from '../../recognize/resources/shape.js';
import type { Use } from '../../recognize/resources/uses.js';
import {
  hasPlainName,
  misnamedUsesOf,
  quoteVariant,
  rivalOf,
  wantedNameFor,
  type WantedName,
} from '../../recognize/resources/wanted-names.js';
import { typeNameOf } from '../../recognize/type-name.js';

function toWanted(name: string, wanted: WantedName | undefined): string {
  return !wanted || wanted.allows(name) ? name : (wanted.name ?? name);
}

/** A name that follows from a path is a guess, in the names of the variants too. */
export function toNameFromPath(name: string, schema: ApiNode): string {
  const wanted = wantedNameFor(schema);
  return wanted?.resource.isMisnamed ? toWanted(name, wanted) : name;
}

function respellingFor(role: Role): (name: string, schema: ApiNode) => string {
  return (name, schema) => {
    const wanted = wantedNameFor(schema);
    return wanted?.role === role && !wanted.resource.isMisnamed ? toWanted(name, wanted) : name;
  };
}

export const toNameOfCollection = respellingFor('Collection');
export const toNameOfPrototype = respellingFor('Prototype');
export const toNameOfPatch = respellingFor('Patch');

function askForName(schema: ApiNode, wanted: WantedName, reason: () => string): Finding {
  const { name: newName } = wanted;
  if (newName === undefined) return askToRename(schema, reason);
  const namesake = schemaNamed(schema, newName);
  if (namesake && namesake !== schema && definitionOf(namesake) === definitionOf(schema))
    return atName(schema, () => `Use ${label(namesake)} in place of this alias: ${reason()}.`);
  if (typeNameOf(schema) !== undefined)
    return askToRename(schema, reason, (name) => toWanted(name, wanted));
  // A schema that is a whole file is named by that file.
  const advise = (): string =>
    `Rename ${label(schema)} to ${quoteSuggestion(newName)}: ${reason()}.`;
  return atName(schema, advise);
}

/** Nothing of substance would go with this envelope, and JSON:API does not prescribe it. */
function isNeedless(envelope: ApiNode): boolean {
  return !isJsonApi(envelope) && substanceOf(envelope).length === 1;
}

export function requireCanonicalName(schema: ApiNode): Findings {
  const homes = resourcesOf(schema.api).get(schema)?.homes ?? [];
  // A singleton that contains another path's resource, such as a default, is no mere wrapper.
  const findings = homes
    .filter(({ last }) => last.parameters.length > 0 || last.key === homes[0]?.last.key)
    .flatMap(({ envelope }) => envelope ?? [])
    .filter(isNeedless)
    .map((envelope) =>
      atNode(
        envelope,
        () =>
          `Return ${label(schema)} itself, with no object around it: a GET on a resource returns its canonical schema.`,
      ),
    );
  const [home] = homes;
  const wanted = wantedNameFor(schema);
  if (!home || !wanted) return findings;
  // An envelope that has to stay stands for the resource, and may have its name.
  const { envelope } = home;
  if (envelope && !isNeedless(envelope) && wanted.allows(schemaNameOf(envelope))) return findings;
  const reason = (): string =>
    `name a canonical schema for its path, or change ${quote(home.route.path)}`;
  return [...findings, askForName(schema, wanted, reason)];
}

/** The extraction takes another name where this one is taken, which would fix nothing. */
function extractionAs(name: string, { schema, resource }: Use): Fix {
  const fix = extractFix(schema, () => [name]);
  const level = resource.isMisnamed ? 'unsafe' : fix.level;
  const hasName = (edit: Edit): boolean =>
    edit.kind === 'extract'
      ? edit.to.key === name
      : edit.kind === 'set' && referenceIn(edit.value)?.endsWith(`/${name}`) === true;
  const isTaken = 'edits' in fix && !fix.edits.every(hasName);
  return isTaken ? { level, skipped: 'the new name is taken' } : { ...fix, level };
}

function replacementAdvice(use: Use, reason: string): Advice {
  const { route, resource, role, schema } = use;
  const name = resource.name + role;
  const named = namedSchemaOf(schema);
  const isArray = !named && isOnly('array', schema);
  const current = named ? label(named) : `an inline ${isArray ? 'array' : 'object'}`;
  return withLazyFix(
    `Give ${label(route.operation)} the schema ${quoteVariant(resource, role)} in place of ${current}: ${reason}.`,
    () => (isArray && hasPlainName(resource) ? extractionAs(name, use) : undefined),
  );
}

/** Asks for a new name where that fixes it all, and else for another schema at the place of use. */
function requireNameFor(role: Role, purpose: string, schema: ApiNode): Findings {
  return misnamedUsesOf(schema, role).flatMap((use) => {
    const { resource } = use;
    const { canonical } = resource;
    if (role === 'Prototype' && schema === canonical) return [];
    const reason = (): string =>
      canonical && hasPlainName(resource) && isCalled(canonical, resource.name)
        ? `${purpose} ${quote(schemaNameOf(canonical))} has the suffix ${role}`
        : `${purpose} a resource is named for it, with the suffix ${role}`;
    const wanted = wantedNameFor(schema);
    if (wanted?.role !== role) return atNode(use.schema, () => replacementAdvice(use, reason()));
    const rival = rivalOf(use);
    if (!rival) return askForName(schema, wanted, reason);
    return atName(
      schema,
      () =>
        `Merge ${label(schema)} with ${label(rival)} as ${quoteVariant(resource, role)}: a resource has one ${role.toLowerCase()} schema.`,
    );
  });
}

export const requireCollectionName = (schema: ApiNode): Findings =>
  requireNameFor('Collection', 'a list of', schema);
export const requirePrototypeName = (schema: ApiNode): Findings =>
  requireNameFor('Prototype', 'what creates or replaces', schema);
export const requirePatchName = (schema: ApiNode): Findings =>
  requireNameFor('Patch', 'what patches', schema);
