import {
  keyMatchesName,
  lowerCamelCase,
  noUpperCaseIdSuffix,
} from '../../functions/checks/names/casing.js';
import {
  clearName,
  meaningfulName,
  unambiguousBoolean,
} from '../../functions/checks/names/clarity.js';
import { collectionArrayName } from '../../functions/checks/names/collections.js';
import { pluralArrayName } from '../../functions/checks/names/plurals.js';
import { PLURAL_WORDS } from '../../functions/data/grammar.js';
import {
  NUMBERED_PLACEHOLDERS,
  PLACEHOLDERS,
  VAGUE_WORDS,
} from '../../functions/data/terminology.js';
import type { ApiNode } from '../../functions/model/node.js';
import { isNamedSchema, rootSchemaOf } from '../../functions/model/roles.js';
import { EVERYWHERE, OPERATIONS } from '../given.js';
import {
  chosenNames,
  either,
  except,
  fields,
  inlineParameters,
  isIn,
  namedValues,
  operations,
  parameters,
  properties,
  queryParameters,
  sharedParameters,
  where,
} from '../subjects.js';
import { RESERVED_NAMES, rule } from './guide.js';

const FIELD_CASING = { hyphens: true, exceptions: RESERVED_NAMES };
const PARAMETER_CASING = { hyphens: false, exceptions: [] };

function isOnNamedSchema({ parent }: ApiNode): boolean {
  return parent !== undefined && isNamedSchema(parent);
}

function isInNamedSchema(property: ApiNode): boolean {
  return isNamedSchema(rootSchemaOf(property));
}

export const DEF_002 = rule({
  id: 'DEF-002',
  severity: 'error',
  description: 'The properties of a named schema are lower camelCase.',
  why: 'One casing lets clients predict every name. Hyphens, digits and acronyms pass, and the names of named schemas are free.',
  given: EVERYWHERE,
  on: where(properties, isOnNamedSchema),
  check: lowerCamelCase,
  options: FIELD_CASING,
});

export const DEF_010 = rule({
  id: 'DEF-010',
  severity: 'error',
  description: 'Properties deeper inside a named schema are lower camelCase.',
  why: 'The casing of DEF-002 holds at every depth.',
  given: EVERYWHERE,
  on: where(except(properties, isOnNamedSchema), isInNamedSchema),
  check: lowerCamelCase,
  options: FIELD_CASING,
});

export const DEF_013 = rule({
  id: 'DEF-013',
  severity: 'error',
  description: 'The properties of inline schemas are lower camelCase.',
  why: 'The casing of DEF-002 holds in bodies, parameters and headers too.',
  given: OPERATIONS,
  on: except(properties, isInNamedSchema),
  check: lowerCamelCase,
  options: FIELD_CASING,
});

export const IDS_002 = rule({
  id: 'IDS-002',
  severity: 'error',
  description: 'Inline path parameters are lower camelCase.',
  why: 'Parameters are cased like fields, but without hyphens. Rename the placeholder in the path as well.',
  given: OPERATIONS,
  on: where(inlineParameters, isIn('path')),
  check: lowerCamelCase,
  options: PARAMETER_CASING,
});

export const IDS_003 = rule({
  id: 'IDS-003',
  severity: 'error',
  description: 'Inline query parameters are lower camelCase.',
  why: 'Parameters are cased like fields, but without hyphens.',
  given: OPERATIONS,
  on: where(inlineParameters, isIn('query')),
  check: lowerCamelCase,
  options: PARAMETER_CASING,
});

export const PEF_002 = rule({
  id: 'PEF-002',
  severity: 'error',
  description: 'Shared path and query parameters are lower camelCase.',
  why: 'Parameters are cased like fields, but without hyphens. Headers and cookies follow their own conventions.',
  given: OPERATIONS,
  on: where(sharedParameters, isIn('path', 'query')),
  check: lowerCamelCase,
  options: PARAMETER_CASING,
});

export const DEF_027 = rule({
  id: 'DEF-027',
  severity: 'error',
  description: 'No field name ends in upper-case ID.',
  why: 'A mix of `accountID` and `accountId` leaves clients guessing.',
  given: EVERYWHERE,
  on: fields,
  check: noUpperCaseIdSuffix,
});

export const IDS_001 = rule({
  id: 'IDS-001',
  severity: 'error',
  description: 'No parameter name ends in upper-case ID.',
  why: 'A mix of `accountID` and `accountId` leaves clients guessing. Headers such as `X-Request-ID` pass.',
  given: OPERATIONS,
  on: except(parameters, isIn('header')),
  check: noUpperCaseIdSuffix,
});

export const PEF_006 = rule({
  id: 'PEF-006',
  severity: 'warn',
  description: 'The key of a shared parameter is its name.',
  why: 'A reader of the `$ref` then knows what is sent. A name that OpenAPI 3 does not allow as a key, such as `page[size]`, passes.',
  given: OPERATIONS,
  on: sharedParameters,
  check: keyMatchesName,
});

export const FPB_015 = rule({
  id: 'FPB-015',
  severity: 'warn',
  guess: true,
  description: 'Arrays have plural names.',
  why: 'The name tells a reader to expect many values. The head noun decides (`linesOfCredit`). Uncountable and collective words, verbs such as `include`, and arrays of a fixed size pass.',
  given: EVERYWHERE,
  on: either(properties, queryParameters),
  check: pluralArrayName,
  options: { pluralWords: PLURAL_WORDS },
  settings: { pluralWords: 'pluralWords' },
});

export const FPB_016 = rule({
  id: 'FPB-016',
  severity: 'info',
  guess: true,
  description: 'A collection GET returns an object whose array is named items.',
  why: 'Clients can then page through every collection alike, and the response has room to grow.',
  given: OPERATIONS,
  on: operations,
  check: collectionArrayName,
  options: { name: 'items' },
});

export const FPB_024 = rule({
  id: 'FPB-024',
  severity: 'warn',
  guess: true,
  description: 'The name of a boolean asks one plain question.',
  why: 'Nobody can tell what `true` means for a name that joins alternatives or negates twice. Comparisons such as `isEighteenOrOlder` pass.',
  given: EVERYWHERE,
  on: namedValues,
  check: unambiguousBoolean,
});

export const FPB_002 = rule({
  id: 'FPB-002',
  severity: 'warn',
  guess: true,
  description: 'Names are clear and concise.',
  why: 'A name that is only a vague word says too little, and a very long one is hard to read and to type.',
  given: EVERYWHERE,
  on: chosenNames,
  check: clearName,
  options: { vagueWords: VAGUE_WORDS, maxLength: 50 },
  settings: { maxLength: 'maxNameLength' },
});

export const FPB_003 = rule({
  id: 'FPB-003',
  severity: 'warn',
  guess: true,
  description: 'Names say what a value is for.',
  why: 'Placeholders and lone letters mean nothing to a reader. Coordinates, colour channels, the search term `q` and the members of a JSON Web Key pass.',
  given: EVERYWHERE,
  on: chosenNames,
  check: meaningfulName,
  options: { placeholders: PLACEHOLDERS, numbered: NUMBERED_PLACEHOLDERS },
});
