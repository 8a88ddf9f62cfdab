import { noEmbeddedResource } from '../../functions/checks/resources/embedding.js';
import * as handles from '../../functions/checks/resources/handles.js';
import { requireIdentityForReference } from '../../functions/checks/resources/identities.js';
import { requireOnlyEssentials } from '../../functions/checks/resources/references.js';
import { DELETION_MARKERS, DISPLAY_NAMES } from '../../functions/data/resources.js';
import { EVERYWHERE } from '../given.js';
import { namedSchemas, schemas } from '../subjects.js';
import { rule } from './guide.js';

const CRN = { globalName: 'crn' };

export const REFERENCE_NAME = rule({
  id: 'ibm-handbook-reference-name',
  severity: 'info',
  guess: true,
  description: 'A resource shows a related resource as `<Canonical>Reference`.',
  why: 'Embedding the canonical schema or the summary of another resource makes responses large and ties the two together.',
  allows: [
    'a singleton',
    'a view without an ID that gathers resources, such as a timeline',
    'a part: its path lies below that of the container, or it is listed and has the ID of the container',
    'a copy, such as `boat_snapshot`, `billing_address` or the `data` of an event',
  ],
  given: EVERYWHERE,
  on: namedSchemas,
  check: noEmbeddedResource,
});

export const REFERENCE_HANDLE = rule({
  id: 'ibm-handbook-reference-handle',
  severity: 'error',
  description: "A reference contains the resource's handle.",
  why: 'Without it a client cannot fetch the resource. The handle is the property of the canonical schema that the last path parameter stands for: `{boat_id}` stands for `boat_id`, or else `id`.',
  allows: [
    'a resource that has no such property',
    'a schema that is only named like a reference, such as a `PaymentReference` with a remittance text',
  ],
  given: EVERYWHERE,
  on: namedSchemas,
  check: handles.requireHandleInReference,
});

export const REFERENCE_PROPERTIES = rule({
  id: 'ibm-handbook-reference-properties',
  severity: 'warn',
  description: 'A reference contains the name, href and crn of its resource, and little else.',
  why: 'These let a client show and follow the reference; more would make it a second summary. Each is asked for only if the canonical schema has it.',
  allows: [
    'the handles of the resource and its parents',
    '`resource_type`, or a discriminator',
    'a deletion marker such as `deleted`',
    'a `key`, `code` or `version`, and a `title` or the like in a resource without `name`',
  ],
  given: EVERYWHERE,
  on: namedSchemas,
  check: requireOnlyEssentials,
  options: {
    expected: ['name', 'href', 'crn'],
    displayNames: DISPLAY_NAMES,
    deletionMarkers: DELETION_MARKERS,
  },
});

export const IDENTITY_NAME = rule({
  id: 'ibm-handbook-identity-name',
  severity: 'warn',
  description: 'Where a response has `<X>Reference`, a prototype or patch has `<X>Identity`.',
  why: 'A client picks a related resource by one key, and gets the full reference back under the same property.',
  allows: [
    'a choice that includes an identity',
    'a schema that creates the related resource, such as its prototype',
    'a `readOnly` property',
  ],
  given: EVERYWHERE,
  on: schemas,
  check: requireIdentityForReference,
});

export const IDENTITY_HANDLE = rule({
  id: 'ibm-handbook-identity-handle',
  severity: 'error',
  description:
    "An identity offers the resource's handle or, for a resource of another service, its crn.",
  why: 'A name can change, and a handle cannot. A resource that no path serves, and that has a reference, is taken to belong to another service.',
  allows: [
    'the handle in one branch of a `oneOf`',
    'a schema that is only named like an identity, such as the `UserIdentity` of a login',
  ],
  given: EVERYWHERE,
  on: namedSchemas,
  check: handles.requireHandleInIdentity,
  options: CRN,
});

export const IDENTITY_CRN = rule({
  id: 'ibm-handbook-identity-crn',
  severity: 'warn',
  description: 'The identity of a resource of another service offers its crn.',
  why: 'An ID is unique only within its own service. The rule applies where no path serves the resource and its reference has a `crn`.',
  given: EVERYWHERE,
  on: namedSchemas,
  check: handles.requireGlobalNameInIdentity,
  options: CRN,
});
