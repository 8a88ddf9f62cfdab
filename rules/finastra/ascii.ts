import { requireAsciiDescription } from '../../functions/checks/text/ascii.js';
import { DOCUMENT, EVERYWHERE, INFO, OPERATIONS } from '../given.js';
import * as described from './described.js';
import { ASCII_REASON, rule } from './guide.js';

const ASCII_ONLY = {
  severity: 'error',
  why: ASCII_REASON,
  check: requireAsciiDescription,
  fix: 'safe',
} as const;

export const DEF_003 = rule({
  id: 'DEF-003',
  ...ASCII_ONLY,
  description: 'The description of a named schema is ASCII only.',
  given: EVERYWHERE,
  on: described.namedSchemas,
});

export const DEF_011 = rule({
  id: 'DEF-011',
  ...ASCII_ONLY,
  description: 'The description of a property is ASCII only.',
  given: EVERYWHERE,
  on: described.properties,
});

export const DEF_030 = rule({
  id: 'DEF-030',
  ...ASCII_ONLY,
  description:
    'The description of array items, a composition member or another subschema is ASCII only.',
  given: EVERYWHERE,
  on: described.subschemas,
});

export const DEF_031 = rule({
  id: 'DEF-031',
  ...ASCII_ONLY,
  description: 'The description of the inline schema of a body or header is ASCII only.',
  given: OPERATIONS,
  on: described.inlineRoots,
});

export const PEF_001 = rule({
  id: 'PEF-001',
  ...ASCII_ONLY,
  description: 'The description of a shared parameter is ASCII only.',
  given: OPERATIONS,
  on: described.sharedParameters,
});

export const PEF_003 = rule({
  id: 'PEF-003',
  ...ASCII_ONLY,
  description: 'The description of an inline parameter is ASCII only.',
  given: OPERATIONS,
  on: described.inlineParameters,
});

export const PEF_014 = rule({
  id: 'PEF-014',
  ...ASCII_ONLY,
  description: "The description of a parameter's schema is ASCII only.",
  given: OPERATIONS,
  on: described.parameterSchemas,
});

export const PEF_015 = rule({
  id: 'PEF-015',
  ...ASCII_ONLY,
  description: 'The description of a header object is ASCII only.',
  given: OPERATIONS,
  on: described.headers,
});

export const INF_005 = rule({
  id: 'INF-005',
  ...ASCII_ONLY,
  description: 'The description of the API in info is ASCII only.',
  given: INFO,
  on: described.info,
});

export const INF_006 = rule({
  id: 'INF-006',
  ...ASCII_ONLY,
  description:
    'The description of a tag, server, external document or security scheme is ASCII only.',
  given: DOCUMENT,
  on: described.generalParts,
});

export const PTH_002 = rule({
  id: 'PTH-002',
  ...ASCII_ONLY,
  description:
    'The description of a path item, operation, request body, response, example or link is ASCII only.',
  given: OPERATIONS,
  on: described.operationParts,
});
