import { hasDescription } from '../../functions/checks/text/presence.js';
import { describesNoImplementation } from '../../functions/checks/text/wording.js';
import { isImplicitSchema } from '../../functions/model/roles.js';
import { EVERYWHERE } from '../given.js';
import { except, fields, schemas } from '../subjects.js';
import { rule } from './guide.js';

export const DESCRIPTION = rule({
  id: 'ibm-handbook-description',
  severity: 'warn',
  description: 'Every named schema and property has a description.',
  why: 'Descriptions become the documentation of the API and of its clients. A `$ref` needs none, and one inherited through `allOf` counts.',
  given: EVERYWHERE,
  on: fields,
  check: hasDescription,
});

export const DESCRIPTION_WORDING = rule({
  id: 'ibm-handbook-description-wording',
  severity: 'warn',
  description: 'The description of a schema names no implementation detail, such as "JSON object".',
  why: 'The same text documents a class or a dictionary in a generated client, where there is no JSON. Only objects and arrays are judged: a string, a parameter, a form field or a field named for JSON may have to say what is encoded in it.',
  given: EVERYWHERE,
  on: except(schemas, isImplicitSchema),
  check: describesNoImplementation,
  options: {
    phrases: {
      'json object': 'object',
      'json structure': 'object',
      'json blob': 'object',
      'json dictionary': 'object',
      'json hash': 'object',
      'json map': 'map',
      'json array': 'array',
      'json list': 'list',
      'data transfer object': 'object',
      pojo: 'object',
      hashmap: 'map',
    },
  },
});
