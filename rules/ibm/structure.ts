import { requireGraphFragment } from '../../functions/checks/resources/fragments.js';
import { noRequiredInPatch } from '../../functions/checks/resources/patches.js';
import { noAnonymousObject } from '../../functions/checks/schemas/nesting.js';
import { DELETION_MARKERS } from '../../functions/data/resources.js';
import type { ApiNode } from '../../functions/model/node.js';
import { isBodySchema, isCondition, isNamedSchema } from '../../functions/model/roles.js';
import { closest, isReference } from '../../functions/model/tree.js';
import { EVERYWHERE } from '../given.js';
import { schemas, where } from '../subjects.js';
import { rule } from './guide.js';

/** What is written under these adds to the schema around it, and makes no type of its own. */
const EXTENDING = ['allOf', 'then', 'else', 'dependentSchemas', 'dependencies'];

/** A body that is one of several named schemas is nested in none, and defines no object. */
function isChoiceOfBodies(schema: ApiNode): boolean {
  const isChoice = (child: ApiNode): boolean =>
    (child.slot === 'oneOf' || child.slot === 'anyOf') && isReference(child);
  return isBodySchema(schema) && schema.children.every(isChoice);
}

function isAnonymous(schema: ApiNode): boolean {
  if (schema.children.length === 0 || isChoiceOfBodies(schema)) return false;
  const whole = closest(schema, ({ slot }) => !EXTENDING.includes(slot)) ?? schema;
  return !isNamedSchema(whole) && !isCondition(schema);
}

export const GRAPH_FRAGMENT = rule({
  id: 'ibm-handbook-graph-fragment',
  severity: 'error',
  description:
    'A summary, prototype, patch or reference is its canonical schema with properties left out.',
  why: 'A property then has one name, place and type wherever a client meets it. Schemas are compared at every depth, through `$ref`, compositions, arrays and maps, and a reference with the summary too. A GET must return the canonical schema. A variant is known by its use, or by its name where its use and its properties agree with that name.',
  allows: [
    'a `writeOnly` property of a prototype (in OpenAPI 2.0, `x-writeOnly` or a password)',
    'a deletion marker such as `deleted` in a reference',
    'an identity or a prototype in place of a reference',
    'anything inside a free-form object, or inside the canonical schema of another resource',
    'the arguments of a command or a job, which `ibm-handbook-prototype-name` and `ibm-handbook-patch-name` allow too',
    'list items that have less than half of their properties from the resource',
    'other formats and limits, `null`, and an integer for a number',
    'a schema that is only named like a variant, such as a `PaymentSummary` of totals',
  ],
  given: EVERYWHERE,
  on: schemas,
  check: requireGraphFragment,
  options: { deletionMarkers: DELETION_MARKERS },
});

export const PATCH_NO_REQUIRED = rule({
  id: 'ibm-handbook-patch-no-required',
  severity: 'error',
  description: 'A patch schema requires no property.',
  why: 'A merge patch sends only what changes. The same goes for what it inherits, and for nested objects that only patches use.',
  allows: [
    'the items of an array, which is replaced whole',
    'identities and references',
    'a plain JSON body that is not named as a patch, or has instructions such as `add_oars`',
  ],
  given: EVERYWHERE,
  on: schemas,
  check: noRequiredInPatch,
  fix: 'unsafe',
});

export const NO_NESTED_OBJECTS = rule({
  id: 'ibm-handbook-no-nested-objects',
  severity: 'error',
  description: 'Every object with properties is a named schema.',
  why: 'Code generators invent a name for an inline object, be it a property, a `oneOf` branch, a composition of several objects or a whole body.',
  allows: [
    'an `allOf` member of a named schema, which is part of that schema',
    'a lone `$ref` with annotations',
    'a body that is only a choice of `$ref`s',
    'maps and free-form objects',
    'branches that only constrain',
    'schemas in files of their own',
  ],
  given: EVERYWHERE,
  on: where(schemas, isAnonymous),
  check: noAnonymousObject,
  fix: 'safe',
});
