import { requireNoun } from '../../functions/checks/names/nouns.js';
import {
  requireUpperCamelCase,
  toUpperCamelCase,
} from '../../functions/checks/names/type-names.js';
import {
  MESSAGE_WORDS,
  NOUN_MAKERS,
  VERBS,
  VERBS_OR_NOUNS,
} from '../../functions/data/schema-names.js';
import { isNamedByPaths } from '../../functions/recognize/resources/wanted-names.js';
import { EVERYWHERE } from '../given.js';
import { except, namedSchemas } from '../subjects.js';
import { rule } from './guide.js';

const NOUNS = {
  verbs: VERBS,
  verbsOrNouns: VERBS_OR_NOUNS,
  messageWords: MESSAGE_WORDS,
  nounMakers: NOUN_MAKERS,
};

export const NAME_CASE = rule({
  id: 'ibm-handbook-name-case',
  severity: 'warn',
  description: 'The name of a schema is upper camel case.',
  why: 'Schema names become class names in generated clients.',
  allows: ['an acronym in capitals, as in `VPCReference`', 'any name of a file'],
  given: EVERYWHERE,
  on: namedSchemas,
  check: requireUpperCamelCase,
  options: { acronyms: true, nouns: NOUNS },
  respell: toUpperCamelCase,
  fix: 'safe',
});

export const NAME_MEANING = rule({
  id: 'ibm-handbook-name-meaning',
  severity: 'warn',
  guess: true,
  description: 'The name of a schema is a noun that its author chose.',
  why: '`GetBoat` names an operation and `InlineResponse200` nothing at all.',
  allows: [
    'compound nouns such as `AddOn` and `UpdatePolicy`',
    'a schema whose name follows from a path, which is left to the rule that can give that name',
  ],
  given: EVERYWHERE,
  on: except(namedSchemas, isNamedByPaths),
  check: requireNoun,
  options: NOUNS,
});
