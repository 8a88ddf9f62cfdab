import { pattern } from '@stoplight/spectral-functions';
import { noAmbiguousBoolean } from '../../functions/checks/names/booleans.js';
import {
  requireCamelCase,
  toCamelCase,
  toLowerCaseId,
} from '../../functions/checks/names/casing.js';
import { requireClearName, noPlaceholderName } from '../../functions/checks/names/clarity.js';
import {
  requireCollectionArray,
  toCollectionName,
} from '../../functions/checks/names/collections.js';
import { requireKeyLikeName } from '../../functions/checks/names/parameter-keys.js';
import { requirePluralArrayName, toPlural } from '../../functions/checks/names/plurals.js';
import { PLURAL_WORDS, WORDS_ENDING_IN_ID } from '../../functions/data/grammar.js';
import {
  NUMBERED_PLACEHOLDERS,
  PLACEHOLDERS,
  VAGUE_WORDS,
} from '../../functions/data/terminology.js';
import { builtIn } from '../../functions/engine/contract/built-in.js';
import { renameAdvice } from '../../functions/language/rename.js';
import { LONGEST_JUDGED_NAME } from '../../functions/language/words.js';
import { typeOf } from '../../functions/model/inheritance.js';
import type { ApiNode } from '../../functions/model/node.js';
import { isNamedSchema, rootSchemaOf } from '../../functions/model/roles.js';
import { EVERYWHERE, OPERATIONS } from '../given.js';
import {
  either,
  except,
  fields,
  inlineParameters,
  isIn,
  namedValues,
  operations,
  parameters,
  properties,
  sharedParameters,
  where,
} from '../subjects.js';
import { freeNames, STANDARD_NAMES_ALLOWED } from './free-names.js';
import { RESERVED_NAMES, rule } from './guide.js';

const CAMEL_CASE = { check: requireCamelCase, respell: toCamelCase, fix: 'unsafe' } as const;
const FIELD_CASING = { ...CAMEL_CASE, options: { hyphens: true, exceptions: RESERVED_NAMES } };
const PARAMETER_CASING = { ...CAMEL_CASE, options: { hyphens: false, exceptions: [] } };

const WORD_IN_CAPITALS = `^(?:[^a-z]*[_-])?(?:${WORDS_ENDING_IN_ID.join('|').toUpperCase()})`;

const noUpperCaseIdSuffix = builtIn(
  {
    field: '@key',
    function: pattern,
    functionOptions: { notMatch: `/ID$(?<!${WORD_IN_CAPITALS}|.{${LONGEST_JUDGED_NAME + 1}})/s` },
  },
  (node, naming) => renameAdvice(node, naming, 'no name ends in "ID"', toLowerCaseId),
);

/** Spares the built-in, which is slow, nearly all names. */
function endsInId(node: ApiNode): boolean {
  return node.name?.endsWith('ID') === true;
}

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
  why: 'One casing lets clients predict every name.',
  allows: [
    'hyphens, digits and acronyms',
    '`_meta`, `_links` and `_embedded`',
    'any casing in the name of a named schema',
  ],
  given: EVERYWHERE,
  on: where(properties, isOnNamedSchema),
  ...FIELD_CASING,
});

export const DEF_010 = rule({
  id: 'DEF-010',
  severity: 'error',
  description: 'Properties deeper inside a named schema are lower camelCase.',
  why: 'The reason for DEF-002 applies at every depth.',
  allows: ['hyphens, digits and acronyms', '`_meta`, `_links` and `_embedded`'],
  given: EVERYWHERE,
  on: where(except(properties, isOnNamedSchema), isInNamedSchema),
  ...FIELD_CASING,
});

export const DEF_013 = rule({
  id: 'DEF-013',
  severity: 'error',
  description: 'The properties of inline schemas are lower camelCase.',
  why: 'The reason for DEF-002 applies in bodies, parameters and headers too.',
  allows: ['hyphens, digits and acronyms', '`_meta`, `_links` and `_embedded`'],
  given: OPERATIONS,
  on: except(properties, isInNamedSchema),
  ...FIELD_CASING,
});

export const IDS_002 = rule({
  id: 'IDS-002',
  severity: 'error',
  description: 'Inline path parameters are lower camelCase.',
  why: 'Parameters are cased like fields, but without hyphens.',
  allows: ['digits and acronyms'],
  given: OPERATIONS,
  on: where(inlineParameters, isIn('path')),
  ...PARAMETER_CASING,
});

export const IDS_003 = rule({
  id: 'IDS-003',
  severity: 'error',
  description: 'Inline query parameters are lower camelCase.',
  why: 'Parameters are cased like fields, but without hyphens.',
  allows: ['digits and acronyms'],
  given: OPERATIONS,
  on: where(inlineParameters, isIn('query')),
  ...PARAMETER_CASING,
});

export const PEF_002 = rule({
  id: 'PEF-002',
  severity: 'error',
  description: 'Shared path and query parameters are lower camelCase.',
  why: 'Parameters are cased like fields, but without hyphens.',
  allows: ['digits and acronyms', 'headers and cookies, which have their own conventions'],
  given: OPERATIONS,
  on: where(sharedParameters, isIn('path', 'query')),
  ...PARAMETER_CASING,
});

export const DEF_027 = rule({
  id: 'DEF-027',
  severity: 'error',
  description: 'No field name ends in upper-case ID.',
  why: 'A mix of `accountID` and `accountId` leaves clients guessing.',
  allows: ['a name in capitals whose last word ends in those letters (`FORMAT_INVALID`)'],
  given: EVERYWHERE,
  on: where(fields, endsInId),
  check: noUpperCaseIdSuffix,
  respell: toLowerCaseId,
  fix: 'safe',
});

export const IDS_001 = rule({
  id: 'IDS-001',
  severity: 'error',
  description: 'No parameter name ends in upper-case ID.',
  why: 'A mix of `accountID` and `accountId` leaves clients guessing.',
  allows: ['headers, such as `X-Request-ID`', 'what DEF-027 allows'],
  given: OPERATIONS,
  on: except(where(parameters, endsInId), isIn('header', 'querystring')),
  check: noUpperCaseIdSuffix,
  respell: toLowerCaseId,
  fix: 'safe',
});

export const PEF_006 = rule({
  id: 'PEF-006',
  severity: 'warn',
  description: 'The key of a shared parameter is its name.',
  why: 'A reader of the `$ref` then knows what is sent.',
  allows: [
    'a name that OpenAPI 3 does not allow as a key, such as `page[size]`',
    'an entry without `in`',
  ],
  given: OPERATIONS,
  on: except(sharedParameters, isIn('querystring')),
  check: requireKeyLikeName,
  fix: 'safe',
});

export const FPB_015 = rule({
  id: 'FPB-015',
  severity: 'warn',
  guess: true,
  description: 'Arrays have plural names.',
  why: 'The name tells a reader to expect many values. The plural is proposed only where each item is one of what the name says.',
  allows: [
    'a plural head noun (`linesOfCredit`)',
    'uncountable and collective words (`metadata`, `history`)',
    'verbs and adjectives (`include`, `replyTo`)',
    'arrays of a fixed size, and numbers that make one value (`point`, `hash`)',
    'a placeholder for a key (`{locale}`)',
    STANDARD_NAMES_ALLOWED,
    'names in other languages than English, French, Portuguese and Spanish',
  ],
  given: EVERYWHERE,
  on: either(properties, where(parameters, isIn('query', 'path', 'formData'))),
  check: requirePluralArrayName,
  options: { pluralWords: PLURAL_WORDS },
  settings: { pluralWords: 'pluralWords' },
  respell: toPlural,
  fix: 'unsafe',
});

export const FPB_016 = rule({
  id: 'FPB-016',
  severity: 'info',
  guess: true,
  description: 'A collection GET returns an object whose array is named items.',
  why: 'Clients can then page through every collection alike, and the response has room to grow.',
  allows: [
    'an operation whose summary says that it returns one thing',
    'the lists that JSON:API, JSON-RPC, OData, SCIM, GeoJSON, FHIR and JSON Web Key sets name',
    'an object with other content than the array and paging, unless the array is named for the path',
    'a response with several required arrays',
  ],
  given: OPERATIONS,
  on: operations,
  check: requireCollectionArray,
  options: { name: 'items', pluralWords: PLURAL_WORDS },
  settings: { pluralWords: 'pluralWords' },
  respell: toCollectionName,
  renames: where(properties, (property) => typeOf(property) === 'array'),
  fix: 'unsafe',
});

export const FPB_024 = rule({
  id: 'FPB-024',
  severity: 'warn',
  guess: true,
  description: 'The name of a boolean asks one plain question.',
  why: 'Nobody can tell what `true` means for a name that joins alternatives or negates twice.',
  allows: [
    'comparisons and the logical operator (`isEighteenOrOlder`, `useOrFilters`)',
    'switches and permissions (`canCreateOrUpdate`)',
    'a boolean about a text field of the same name',
  ],
  given: EVERYWHERE,
  on: namedValues,
  check: noAmbiguousBoolean,
});

export const FPB_002 = rule({
  id: 'FPB-002',
  severity: 'warn',
  guess: true,
  description: 'Names are clear and concise.',
  why: 'A name that is only a vague word says too little, and a very long one is hard to read and to type.',
  allows: [
    'a `flag` that is a number, a list or an object',
    'a `temp` that is a number',
    'an `info` beside other levels of severity',
    'a long key that is the path to a field (`order.lines[0].price`)',
    STANDARD_NAMES_ALLOWED,
  ],
  given: EVERYWHERE,
  on: freeNames,
  check: requireClearName,
  options: { vagueWords: VAGUE_WORDS, maxLength: 50 },
  settings: { maxLength: 'maxNameLength' },
});

export const FPB_003 = rule({
  id: 'FPB-003',
  severity: 'warn',
  guess: true,
  description: 'Names say what a value is for.',
  why: 'Placeholders and lone letters mean nothing to a reader.',
  allows: [
    'coordinates, sizes and colour channels',
    'the search term `q`',
    'the members of a JSON Web Key, and DNS record types',
  ],
  given: EVERYWHERE,
  on: freeNames,
  check: noPlaceholderName,
  options: { placeholders: PLACEHOLDERS, numbered: NUMBERED_PLACEHOLDERS },
});
