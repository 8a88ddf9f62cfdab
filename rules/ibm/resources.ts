import {
  noReadOnlyInPrototype,
  requireCanonicalOrSummary,
} from '../../functions/checks/resources/bodies.js';
import * as names from '../../functions/checks/resources/names.js';
import { requireResourceInOperationId } from '../../functions/checks/resources/operation-ids.js';
import { EVERYWHERE } from '../given.js';
import { namedSchemas, schemas } from '../subjects.js';
import { rule } from './guide.js';

export const CANONICAL_NAME = rule({
  id: 'ibm-handbook-canonical-name',
  severity: 'info',
  guess: true,
  description: 'The canonical schema of a resource is named for its path.',
  why: 'A reader can then tell the schema from the path. The canonical schema is the one that a GET on the resource returns: `BoatOar` for `/boats/{boat_id}/oars/{id}`, and `BoatEngine` for the singleton `/boats/{boat_id}/engine`. Where a response wraps the resource (`data`, `boat`), the wrapper is reported and the other rules look inside it.',
  allows: [
    'a name that fits any one of several paths',
    'a name without a segment that no GET serves, such as a version or a tenant',
    'a name without a singleton above the collection, such as `/partner`',
    'a schema that also stands for other things',
    'a path that gives no sure name, such as one in another language',
    'a reference that a binding returns',
    'a name that the path cuts short (`/orgs`), or that its parameter spells out',
    'a schema inside a wrapper that has to stay and has the name',
    'a wrapper that adds more than a status, links and the like, or that JSON:API prescribes',
  ],
  given: EVERYWHERE,
  on: namedSchemas,
  check: names.requireCanonicalName,
  respell: names.toNameFromPath,
  renames: namedSchemas,
  fix: 'unsafe',
});

export const CANONICAL_OPERATION_ID = rule({
  id: 'ibm-handbook-canonical-operation-id',
  severity: 'info',
  guess: true,
  description:
    'The ID of the operation that gets a resource names it as its canonical schema does.',
  why: 'In a generated client, `get_boat_oar` should return a `BoatOar`.',
  allows: [
    'any case, word order or number',
    'short forms such as `repo`, and initials',
    'an ID of one word',
    'an ID without a qualifier, as `get_ticket` for `SupportTicket`',
    'any ID, until the schema itself is named for its path',
  ],
  given: EVERYWHERE,
  on: namedSchemas,
  check: requireResourceInOperationId,
});

export const COLLECTION_NAME = rule({
  id: 'ibm-handbook-collection-name',
  severity: 'warn',
  description: 'A list operation returns `<Canonical>Collection`.',
  why: 'A reader can then tell the schema from the path. A list operation is a GET on the parent path of a resource, or on a plural path that lists a canonical schema. Without a GET on the items, the canonical schema is the one named for the path that the collection lists or creates.',
  allows: [
    "a name made from the list's own path, such as `HarborBoatCollection`",
    'a context after the name, as in `BoatCollectionHarborContext`',
    'an inline object, which `ibm-handbook-no-nested-objects` reports',
  ],
  given: EVERYWHERE,
  on: schemas,
  check: names.requireCollectionName,
  respell: names.toNameOfCollection,
  fix: 'safe',
});

export const COLLECTION_ITEMS = rule({
  id: 'ibm-handbook-collection-items',
  severity: 'warn',
  description: 'A collection contains the canonical schema or `<Canonical>Summary`.',
  why: 'Clients then handle a listed resource as they do a fetched one. The members are in the array that is named for the path or resembles the resource.',
  allows: [
    'other arrays, such as links',
    'any items where no GET returns one of them',
    'the references that a list of bindings returns',
    'items that are not the resource, such as totals or one kind of a union: they need a third of their properties from it and its handle, or else three fifths',
    'any items where the canonical schema has neither a handle nor the name of the resource',
  ],
  given: EVERYWHERE,
  on: schemas,
  check: requireCanonicalOrSummary,
});

export const PROTOTYPE_NAME = rule({
  id: 'ibm-handbook-prototype-name',
  severity: 'warn',
  description:
    'A request that creates or replaces a resource takes `<Canonical>Prototype` or the canonical schema.',
  why: 'Creation and replacement share one schema, so that defaults apply to both alike. The rule covers a PUT on the resource and a POST on its collection.',
  allows: [
    'a POST where nothing shows that it creates, or that returns an array and is not titled as a creation',
    'an identity, or an ID alone, that attaches an existing resource',
    'a PUT whose summary names another action, or that updates in part: it says so, requires nothing where creation does, or has less than half of what creation sets',
    'a body that has less than half of its properties from the resource, or a third where the POST is titled as a creation',
    'a request to another kind of path that shows the resource, such as `/favorite_boats`',
    'batches, arrays, forms and uploads',
  ],
  given: EVERYWHERE,
  on: schemas,
  check: names.requirePrototypeName,
  respell: names.toNameOfPrototype,
  fix: 'safe',
});

export const PROTOTYPE_NEEDED = rule({
  id: 'ibm-handbook-prototype-needed',
  severity: 'warn',
  description:
    'A resource with read-only properties is not created or replaced with its canonical schema.',
  why: 'The handbook lets the canonical schema serve as a request only where clients control the whole resource. A `readOnly` property shows that they do not.',
  given: EVERYWHERE,
  on: namedSchemas,
  check: noReadOnlyInPrototype,
});

export const PATCH_NAME = rule({
  id: 'ibm-handbook-patch-name',
  severity: 'warn',
  description: 'A merge patch of a resource takes `<Canonical>Patch`.',
  why: "A patch requires nothing, so it cannot share a schema with a response or a prototype. A PATCH body counts as a merge patch if its media type says so, or if it is `application/json` with no required property, and at least half of its properties are the resource's.",
  allows: [
    'a JSON Patch, and an update of JSON:API',
    'plain JSON with instructions such as `add_oars`, or whose summary names another action',
  ],
  given: EVERYWHERE,
  on: schemas,
  check: names.requirePatchName,
  respell: names.toNameOfPatch,
  fix: 'safe',
});
