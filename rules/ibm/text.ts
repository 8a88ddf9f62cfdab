import { requireDescription } from '../../functions/checks/text/presence.js';
import { noImplementationTerm } from '../../functions/checks/text/wording.js';
import { IMPLEMENTATION_TERMS } from '../../functions/data/statements.js';
import type { ApiNode } from '../../functions/model/node.js';
import { isBodySchema, isField, isImplicitSchema, ownerOf } from '../../functions/model/roles.js';
import { EVERYWHERE } from '../given.js';
import { except, schemas, where } from '../subjects.js';
import { rule } from './guide.js';

/** The description of a parameter or header is that of its value too. */
function needsDescription(schema: ApiNode): boolean {
  if (isField(schema) || isBodySchema(schema)) return true;
  const owner = schema.slot === 'schema' ? ownerOf(schema) : undefined;
  return owner !== undefined && owner.data.description === undefined;
}

export const DESCRIPTION = rule({
  id: 'ibm-handbook-description',
  severity: 'warn',
  description: 'Every schema and property has a description.',
  why: 'Descriptions become the documentation of the API and of its clients.',
  allows: [
    'a `$ref`',
    'a description inherited through `allOf`',
    'the schema of a parameter or header that has a description itself',
    'the items, values and members of another schema',
  ],
  given: EVERYWHERE,
  on: where(schemas, needsDescription),
  check: requireDescription,
});

export const DESCRIPTION_WORDING = rule({
  id: 'ibm-handbook-description-wording',
  severity: 'warn',
  description: 'The description of a schema names no implementation detail, such as "JSON object".',
  why: 'The same text documents a class or a dictionary in a generated client, where there is no JSON.',
  allows: [
    'a string, a parameter, a form field or a field named for JSON, which may have to say what is encoded in it',
  ],
  given: EVERYWHERE,
  on: except(schemas, isImplicitSchema),
  check: noImplementationTerm,
  options: { phrases: IMPLEMENTATION_TERMS },
  fix: 'safe',
});
