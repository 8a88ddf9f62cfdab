import {
  noTypeBesideComposition,
  noTypeBesideReference,
} from '../../functions/checks/schemas/composition.js';
import { noInlineMember, noInlineObject } from '../../functions/checks/schemas/nesting.js';
import { noUndefinedRequired } from '../../functions/checks/schemas/required.js';
import { requireType } from '../../functions/checks/schemas/types.js';
import { noUnused, noUnusedParameter } from '../../functions/checks/schemas/unused.js';
import type { ApiNode } from '../../functions/model/node.js';
import {
  isArrayItems,
  isBodySchema,
  isMapValue,
  isMember,
  isProperty,
  isRequestBody,
  ownerOf,
} from '../../functions/model/roles.js';
import { EVERYWHERE, NAMED_SCHEMAS, OPERATIONS } from '../given.js';
import {
  either,
  except,
  namedSchemas,
  ofKind,
  parameters,
  schemas,
  schemasHaving,
  where,
} from '../subjects.js';
import { rule } from './guide.js';

function isInInput(schema: ApiNode): boolean {
  const owner = ownerOf(schema);
  return owner !== undefined && (owner.kind === 'parameter' || isRequestBody(owner));
}

function isNestedItems(schema: ApiNode): boolean {
  return isArrayItems(schema) && !(schema.parent && isBodySchema(schema.parent));
}

function isParameterSchema(schema: ApiNode): boolean {
  return schema.slot === 'schema' && ownerOf(schema)?.kind === 'parameter';
}

const objects = schemasHaving('properties');
const inputObjects = where(objects, isInInput);
const otherObjects = except(objects, isInInput);

export const DEF_017 = rule({
  id: 'DEF-017',
  severity: 'error',
  description: 'A property that is an object refers to a named schema.',
  why: 'An inline object has no name, so it cannot be reused and code generators invent a name for it.',
  allows: ['An object that only narrows the properties of another'],
  given: EVERYWHERE,
  on: where(otherObjects, isProperty),
  check: noInlineObject,
  fix: 'safe',
});

export const DEF_018 = rule({
  id: 'DEF-018',
  severity: 'error',
  description: 'Array items that are objects refer to a named schema.',
  why: 'An inline object in an array is a third level in one structure.',
  allows: ['An array that is the whole inline body of an operation'],
  given: EVERYWHERE,
  on: where(otherObjects, isNestedItems),
  check: noInlineObject,
  fix: 'safe',
});

export const DEF_019 = rule({
  id: 'DEF-019',
  severity: 'error',
  description: 'Map values that are objects refer to a named schema.',
  why: 'An inline object under `additionalProperties` or `patternProperties` is nested like any other.',
  given: EVERYWHERE,
  on: where(otherObjects, isMapValue),
  check: noInlineObject,
  fix: 'safe',
});

export const PPM_003 = rule({
  id: 'PPM-003',
  severity: 'error',
  description: 'The inline schema of a parameter or request body nests no objects.',
  why: 'Inputs follow the same limit of two levels as named schemas, for properties, array items and map values.',
  given: OPERATIONS,
  on: where(
    inputObjects,
    (schema) => isProperty(schema) || isNestedItems(schema) || isMapValue(schema),
  ),
  check: noInlineObject,
  fix: 'safe',
});

export const DEF_020 = rule({
  id: 'DEF-020',
  severity: 'error',
  description: 'The members of allOf, anyOf and oneOf are $refs.',
  why: 'Named members can be told apart in documentation and generated code.',
  allows: ['A member that only constrains or annotates', 'A null member, which FPB-030 reports'],
  given: EVERYWHERE,
  on: where(schemas, isMember),
  check: noInlineMember,
  fix: 'safe',
});

export const DEF_004 = rule({
  id: 'DEF-004',
  severity: 'error',
  description: 'A named schema has a type, a $ref or a composition.',
  why: 'A schema without a type accepts any value, even if it lists properties.',
  given: EVERYWHERE,
  on: namedSchemas,
  check: requireType,
  fix: 'unsafe',
});

export const DEF_009 = rule({
  id: 'DEF-009',
  severity: 'error',
  description: 'A property, array items and a parameter have a type, a $ref or a composition.',
  why: 'A schema without a type accepts any value.',
  allows: [
    'A property that narrows one of a base schema, and takes its type from there',
    'A boolean schema',
  ],
  given: EVERYWHERE,
  on: either(
    parameters,
    where(
      schemas,
      (schema) => isProperty(schema) || isArrayItems(schema) || isParameterSchema(schema),
    ),
  ),
  check: requireType,
  fix: 'unsafe',
});

export const DEF_021 = rule({
  id: 'DEF-021',
  severity: 'error',
  description: 'A $ref has no type beside it.',
  why: 'The target gives the type. A second one is ignored before OpenAPI 3.1, and can contradict the first from then on.',
  given: EVERYWHERE,
  on: schemasHaving('$ref'),
  check: noTypeBesideReference,
  fix: 'safe',
});

export const DEF_022 = rule({
  id: 'DEF-022',
  severity: 'error',
  description: 'allOf, anyOf and oneOf have no type beside them.',
  why: 'The members give the type, and a second one can contradict them.',
  allows: ['A type beside members that only constrain the value'],
  given: EVERYWHERE,
  on: schemasHaving('allOf', 'anyOf', 'oneOf'),
  check: noTypeBesideComposition,
  fix: 'safe',
});

export const DEF_015 = rule({
  id: 'DEF-015',
  severity: 'error',
  description: 'Every name in required is a defined property.',
  why: 'An undefined name is usually a typo, and makes every correct payload invalid.',
  allows: [
    'A property of an `allOf` relative',
    'A property of the schema that the branch is in',
    'A property of every `oneOf` or `anyOf` branch',
  ],
  given: EVERYWHERE,
  on: schemasHaving('required'),
  check: noUndefinedRequired,
  fix: 'unsafe',
});

export const DEF_016 = rule({
  id: 'DEF-016',
  severity: 'error',
  description: 'Every named schema is used by an operation.',
  why: 'Unused schemas mislead readers and end up in generated clients.',
  allows: [
    'A schema that a discriminator maps to, or a subtype of a used discriminator',
    'A schema that an extension, an example, a setting or a YAML alias refers to',
    'Every schema, while a part of the API cannot be read',
    'Documents without operations, and referenced files',
  ],
  given: NAMED_SCHEMAS,
  on: namedSchemas,
  check: noUnused,
  fix: 'unsafe',
});

export const PEF_009 = rule({
  id: 'PEF-009',
  severity: 'error',
  description:
    'Every shared parameter is used by an operation, and every path parameter is in its path.',
  why: 'An unused parameter suggests an input that the API does not take.',
  allows: ['Documents without operations, and referenced files'],
  given: OPERATIONS,
  on: ofKind('parameter'),
  check: noUnusedParameter,
  fix: 'unsafe',
});
