import * as names from '../../functions/checks/resources/names.js';
import { EVERYWHERE, OPERATIONS } from '../given.js';
import { namedSchemas, operations } from '../subjects.js';
import { rule } from './guide.js';

export const CANONICAL_NAME = rule({
  id: 'ibm-handbook-canonical-name',
  severity: 'info',
  guess: true,
  description: 'The canonical schema of a resource is named for its path.',
  why: 'The canonical schema is the one that a GET on the resource returns: `BoatOar` for `/boats/{boat_id}/oars/{id}`, and `BoatEngine` for the singleton `/boats/{boat_id}/engine`. A parent counts if a GET serves it too; other segments are optional. One fitting path is enough. Where a response wraps the resource (`data`, `boat`), the wrapper is reported and the other rules look inside it.',
  given: EVERYWHERE,
  on: namedSchemas,
  check: names.canonicalName,
});

export const CANONICAL_OPERATION_ID = rule({
  id: 'ibm-handbook-canonical-operation-id',
  severity: 'info',
  guess: true,
  description:
    'The ID of the operation that gets a resource names it as its canonical schema does.',
  why: 'In a generated client, `get_boat_oar` should return a `BoatOar`. Case, word order, plurals and short forms such as `repo` are free, and an ID of one word passes. The rule is silent until the schema itself is named for its path.',
  given: EVERYWHERE,
  on: namedSchemas,
  check: names.operationIdNamesResource,
});

export const COLLECTION_NAME = rule({
  id: 'ibm-handbook-collection-name',
  severity: 'warn',
  description: 'A list operation returns `<Canonical>Collection`.',
  why: 'A reader can then tell the schema from the path. A list operation is a GET on the parent path of a resource, or on a plural path that lists a canonical schema. An inline object is left to `ibm-handbook-no-nested-objects`.',
  given: OPERATIONS,
  on: operations,
  check: names.collectionName,
});

export const COLLECTION_ITEMS = rule({
  id: 'ibm-handbook-collection-items',
  severity: 'warn',
  description: 'A collection holds the canonical schema or `<Canonical>Summary`.',
  why: 'Clients then handle a listed resource as they do a fetched one. The members are in the array that is named for the path or resembles the resource; other arrays, such as links, pass.',
  given: OPERATIONS,
  on: operations,
  check: names.collectionItems,
});

export const PROTOTYPE_NAME = rule({
  id: 'ibm-handbook-prototype-name',
  severity: 'warn',
  description:
    'A request that creates or replaces a resource takes `<Canonical>Prototype` or the canonical schema.',
  why: 'Creation and replacement share one schema, so that defaults apply to both alike. The rule covers a PUT on the resource and a POST on its collection, unless nothing shows that the POST creates. Arrays, forms and uploads pass.',
  given: OPERATIONS,
  on: operations,
  check: names.prototypeName,
});

export const PROTOTYPE_NEEDED = rule({
  id: 'ibm-handbook-prototype-needed',
  severity: 'warn',
  description:
    'A resource with read-only properties is not created or replaced with its canonical schema.',
  why: 'The handbook lets the canonical schema serve as a request only where clients control the whole resource. A `readOnly` property shows that they do not.',
  given: OPERATIONS,
  on: operations,
  check: names.prototypeOmitsSystemProperties,
});

export const PATCH_NAME = rule({
  id: 'ibm-handbook-patch-name',
  severity: 'warn',
  description: 'A merge patch of a resource takes `<Canonical>Patch`.',
  why: "A patch requires nothing, so it cannot share a schema with a response or a prototype. A PATCH body counts as a merge patch if its media type says so, or if it is `application/json` and at least half of its properties are the resource's. A JSON Patch passes.",
  given: OPERATIONS,
  on: operations,
  check: names.patchName,
});
