import { noNullInResponseExample, noNullable } from '../../functions/checks/schemas/nulls.js';
import { EVERYWHERE } from '../given.js';
import { nodesWithExamples, schemas } from '../subjects.js';
import { rule } from './guide.js';

export const FPB_030 = rule({
  id: 'FPB-030',
  severity: 'error',
  description: 'No field is nullable.',
  why: 'A null may mean unknown, empty or unchanged, so the field is left out instead. The fix also takes the field out of `required`, and its nulls out of examples.',
  allows: ['A schema that only PATCH request bodies reach: there, null removes a value'],
  given: EVERYWHERE,
  on: schemas,
  check: noNullable,
  fix: 'unsafe',
});

export const FPB_031 = rule({
  id: 'FPB-031',
  severity: 'error',
  description: 'No example of a response has a field whose value is null.',
  why: 'Examples are all that a description shows of what the server sends. The string `"null"` counts too, as do the examples of every schema that a response reaches.',
  given: EVERYWHERE,
  on: nodesWithExamples,
  check: noNullInResponseExample,
  fix: 'unsafe',
});
