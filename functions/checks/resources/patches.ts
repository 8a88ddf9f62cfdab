import { atNode, type Finding, type Findings } from '../../engine/contract/finding.js';
import { label, quote, series } from '../../engine/contract/message.js';
import { basesOf } from '../../model/inheritance.js';
import { isList, isString } from '../../model/json.js';
import type { ApiNode } from '../../model/node.js';
import { below, placesIn } from '../../model/place.js';
import { findProperty, requiredNamesOf } from '../../model/properties.js';
import { isMapValue, isProperty, ownerOf, rootSchemaOf } from '../../model/roles.js';
import { closure } from '../../model/tree.js';
import { isOnlyInPatchBodies, nodesInRequests, nodesInResponses } from '../../model/usage.js';
import { labelOfDefinition, namedSchemaOf } from '../../recognize/resources/definitions.js';
import { isNamedAs } from '../../recognize/resources/role-names.js';
import { isMergePatch, usesOfSchema } from '../../recognize/resources/uses.js';
import { namedVariantOf, variantIn } from '../../recognize/resources/variants.js';

/** Something other than a patch relies on what it requires. */
function isShared(schema: ApiNode): boolean {
  const { api } = schema;
  const isUsed = nodesInResponses(api).has(schema) || nodesInRequests(api).has(schema);
  return isUsed && !isOnlyInPatchBodies(schema);
}

function ownBasesOf(schema: ApiNode, patch: ApiNode): ApiNode[] {
  return basesOf(schema).filter(
    (base) => !isShared(base) || namedSchemaOf(rootSchemaOf(base)) === patch,
  );
}

/** An identity needs its key, and a nested patch is checked on its own. */
function isMerged(child: ApiNode): boolean {
  if (!isProperty(child) && !isMapValue(child)) return false;
  const picks = isNamedAs('Identity', child) || isNamedAs('Reference', child);
  return !picks && !namedVariantOf(child, 'Patch');
}

const REASON = 'a merge patch may leave out any property';

/** The whole keyword goes, as an empty list is invalid before OpenAPI 3.1. */
function requiredIn(schema: ApiNode): Finding[] {
  const list = below(schema.place, 'required');
  return (isList(list.value) ? placesIn(list) : [])
    .filter(({ value }) => isString(value))
    .map((place) => ({
      place,
      advise: () => ({
        message: `Remove ${quote(place.value)} from "required" in ${label(schema)}: ${REASON}.`,
        fix: { level: 'unsafe', edits: [{ kind: 'remove', place: list }] },
      }),
    }));
}

/** The base must keep its `required`, so the line to edit is the one that brings it in. */
function inheritedBy(schema: ApiNode, patch: ApiNode): Finding | [] {
  const base = schema.target;
  if (!base || ownBasesOf(schema, patch).includes(base)) return [];
  const names = [...requiredNamesOf(base)].sort().map(quote);
  if (names.length === 0) return [];
  const advise = (): string =>
    `Build the patch without ${labelOfDefinition(base)}, which requires ${series(names)}: ${REASON}.`;
  return atNode(schema, advise);
}

/** A schema that a resource's patch only borrows is a fault of naming. */
function isPatch(schema: ApiNode): boolean {
  // SCIM's patch is a list of operations.
  if (findProperty(schema, 'Operations')) return false;
  // Plain JSON need not merge, so there the name has to say that it does.
  if (variantIn(schema, 'Patch'))
    return (
      isNamedAs('Patch', schema) || usesOfSchema(schema).some(({ body }) => isMergePatch(body))
    );
  return (
    isMergePatch(schema) &&
    ownerOf(schema)?.kind !== 'response' &&
    usesOfSchema(namedSchemaOf(schema) ?? schema).length === 0
  );
}

export function noRequiredInPatch(schema: ApiNode): Findings {
  if (!isPatch(schema)) return undefined;
  const top = closure([schema], (part) => ownBasesOf(part, schema));
  // Objects are merged at every depth, whereas an array is replaced whole.
  const merged = closure(top, (part) => [
    ...ownBasesOf(part, schema),
    ...part.children.filter(isMerged),
  ]);
  return [
    ...[...merged].flatMap(requiredIn),
    ...[...top].flatMap((part) => inheritedBy(part, schema)),
  ];
}
