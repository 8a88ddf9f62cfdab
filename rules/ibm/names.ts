import { nameIsNoun } from '../../functions/checks/names/nouns.js';
import { upperCamelCase } from '../../functions/checks/names/type-names.js';
import { isNamedByPaths } from '../../functions/checks/resources/names.js';
import {
  MESSAGE_WORDS,
  NOUN_MAKERS,
  VERBS,
  VERBS_OR_NOUNS,
} from '../../functions/data/schema-names.js';
import { EVERYWHERE } from '../given.js';
import { except, namedSchemas } from '../subjects.js';
import { rule } from './guide.js';

export const NAME_CASE = rule({
  id: 'ibm-handbook-name-case',
  severity: 'warn',
  description: 'The name of a schema is upper camel case.',
  why: 'Schema names become class names in generated clients. An acronym may keep its capitals (`VPCReference`), and the name of a file is not judged.',
  given: EVERYWHERE,
  on: namedSchemas,
  check: upperCamelCase,
  options: { acronyms: true },
});

export const NAME_MEANING = rule({
  id: 'ibm-handbook-name-meaning',
  severity: 'warn',
  guess: true,
  description: 'The name of a schema is a noun that its author chose.',
  why: '`GetBoat` names an operation and `InlineResponse200` nothing at all. Compound nouns such as `AddOn` and `UpdatePolicy` pass. A schema whose name follows from a path is left to the rule that can give that name.',
  given: EVERYWHERE,
  on: except(namedSchemas, isNamedByPaths),
  check: nameIsNoun,
  options: {
    verbs: VERBS,
    verbsOrNouns: VERBS_OR_NOUNS,
    messageWords: MESSAGE_WORDS,
    nounMakers: NOUN_MAKERS,
  },
});
