import { isGraphFragment } from '../../functions/checks/resources/fragments.js';
import { patchRequiresNothing } from '../../functions/checks/resources/patches.js';
import { notAnInlineObject } from '../../functions/checks/schemas/nesting.js';
import { DELETION_MARKERS } from '../../functions/data/resources.js';
import type { ApiNode } from '../../functions/model/node.js';
import { isCondition, isNamedSchema } from '../../functions/model/roles.js';
import { closest } from '../../functions/model/tree.js';
import { EVERYWHERE } from '../given.js';
import { schemas, where } from '../subjects.js';
import { rule } from './guide.js';

/** What is written under these adds to the schema around it, and makes no type of its own. */
const EXTENDING = ['allOf', 'then', 'else', 'dependentSchemas', 'dependencies'];

function isAnonymous(schema: ApiNode): boolean {
  if (schema.data.properties === undefined) return false;
  const whole = closest(schema, ({ slot }) => !EXTENDING.includes(slot)) ?? schema;
  return !isNamedSchema(whole) && !isCondition(schema);
}

export const GRAPH_FRAGMENT = rule({
  id: 'ibm-handbook-graph-fragment',
  severity: 'error',
  description:
    'A summary, prototype, patch or reference is its canonical schema with properties left out.',
  why: 'A property then has one name, place and type wherever a client meets it. Schemas are compared at every depth, through `$ref`, compositions, arrays and maps, and a reference with the summary too. A variant is known by its name or by its use. These pass: a `writeOnly` property of a prototype (in OpenAPI 2.0, `x-writeOnly` or a password), a deletion marker such as `deleted` in a reference, an identity in place of a reference, and anything inside a free-form object. Formats, limits and `null` are not compared.',
  given: EVERYWHERE,
  on: schemas,
  check: isGraphFragment,
  options: { deletionMarkers: DELETION_MARKERS },
});

export const PATCH_NO_REQUIRED = rule({
  id: 'ibm-handbook-patch-no-required',
  severity: 'error',
  description: 'A patch schema requires no property.',
  why: 'A merge patch sends only what changes. That holds for what it inherits, and for nested objects that only patches use. The items of an array, which is replaced whole, and identities pass.',
  given: EVERYWHERE,
  on: schemas,
  check: patchRequiresNothing,
});

export const NO_NESTED_OBJECTS = rule({
  id: 'ibm-handbook-no-nested-objects',
  severity: 'error',
  description: 'Every object with properties is a named schema.',
  why: 'Code generators invent a name for an inline object, be it a property, a `oneOf` branch or a whole body. An `allOf` member of a named schema is part of that schema and passes, as do maps, free-form objects, branches that only constrain, and schemas in files of their own.',
  given: EVERYWHERE,
  on: where(schemas, isAnonymous),
  check: notAnInlineObject,
});
