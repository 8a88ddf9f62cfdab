import { requireDescription } from '../../functions/checks/text/presence.js';
import { noImplementationTerm } from '../../functions/checks/text/wording.js';
import { IMPLEMENTATION_TERMS } from '../../functions/data/statements.js';
import { isBodySchema, isField, isImplicitSchema } from '../../functions/model/roles.js';
import { EVERYWHERE } from '../given.js';
import { except, schemas, where } from '../subjects.js';
import { rule } from './guide.js';

export const DESCRIPTION = rule({
  id: 'ibm-handbook-description',
  severity: 'warn',
  description: 'Every schema and property has a description.',
  why: 'Descriptions become the documentation of the API and of its clients.',
  allows: [
    'a `$ref`',
    'a description inherited through `allOf`',
    'the schema of a parameter or header, which is no model',
    'the items, values and members of another schema',
  ],
  given: EVERYWHERE,
  on: where(schemas, (schema) => isField(schema) || isBodySchema(schema)),
  check: requireDescription,
});

export const DESCRIPTION_WORDING = rule({
  id: 'ibm-handbook-description-wording',
  severity: 'warn',
  description: 'The description of a schema names no implementation detail, such as "JSON object".',
  why: 'The same text documents a class or a dictionary in a generated client, where there is no JSON.',
  allows: [
    'a string, a parameter, a form field or a field named for JSON, which may have to say what is encoded in it',
    'a text on how the value is encoded or streamed',
  ],
  given: EVERYWHERE,
  on: except(schemas, isImplicitSchema),
  check: noImplementationTerm,
  options: { phrases: IMPLEMENTATION_TERMS },
  fix: 'safe',
});
