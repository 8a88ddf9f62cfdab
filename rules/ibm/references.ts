import * as references from '../../functions/checks/resources/references.js';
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
  why: 'Embedding the canonical schema or the summary of another resource makes responses large and ties the two together. Singletons, and resources whose path lies below that of the holder, are parts of it and pass, as does a copy such as `boat_snapshot`.',
  given: EVERYWHERE,
  on: namedSchemas,
  check: references.relatedResourcesAreReferences,
});

export const REFERENCE_HANDLE = rule({
  id: 'ibm-handbook-reference-handle',
  severity: 'error',
  description: "A reference holds the resource's handle.",
  why: 'Without it a client cannot fetch the resource. The handle is the property of the canonical schema that the last path parameter stands for: `{boat_id}` stands for `boat_id`, or else `id`. The rule is silent where there is no such property.',
  given: EVERYWHERE,
  on: namedSchemas,
  check: references.referenceHasHandle,
});

export const REFERENCE_PROPERTIES = rule({
  id: 'ibm-handbook-reference-properties',
  severity: 'warn',
  description: 'A reference holds the name, href and crn of its resource, and little else.',
  why: 'These let a client show and follow the reference; more would make it a second summary. Each is asked for only if the canonical schema has it. The handle, a deletion marker, a discriminator, and a `title` or the like in a resource without `name` pass.',
  given: EVERYWHERE,
  on: namedSchemas,
  check: references.referenceHoldsEssentials,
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
  why: 'A client picks a related resource by one key, and gets the full reference back under the same property. A choice that includes the identity passes, as do `<X>Prototype`, which creates the resource, and a `readOnly` property.',
  given: EVERYWHERE,
  on: schemas,
  check: references.relatedResourcesAreIdentities,
});

export const IDENTITY_HANDLE = rule({
  id: 'ibm-handbook-identity-handle',
  severity: 'error',
  description:
    "An identity offers the resource's handle or, for a resource of another service, its crn.",
  why: 'A name can change, and a handle cannot. One branch of a `oneOf` is enough. A resource that no path serves, and that has a reference, is taken to belong to another service. A schema that responses use, such as the `UserIdentity` of a login, is no identity in this sense.',
  given: EVERYWHERE,
  on: namedSchemas,
  check: references.identityHasHandle,
  options: CRN,
});

export const IDENTITY_CRN = rule({
  id: 'ibm-handbook-identity-crn',
  severity: 'warn',
  description: 'The identity of a resource of another service offers its crn.',
  why: 'An ID is unique only within its own service. The rule applies where no path serves the resource and its reference has a `crn`.',
  given: EVERYWHERE,
  on: namedSchemas,
  check: references.outsideIdentityHasGlobalName,
  options: CRN,
});
