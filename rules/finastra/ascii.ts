import { requireAsciiDescription } from '../../functions/checks/text/ascii.js';
import { DOCUMENT, EVERYWHERE, INFO, OPERATIONS } from '../given.js';
import * as described from './described.js';
import { ASCII_REASON, rule } from './guide.js';

export const DEF_003 = rule({
  id: 'DEF-003',
  severity: 'error',
  description: 'The description of a named schema is ASCII only.',
  why: ASCII_REASON,
  given: EVERYWHERE,
  on: described.namedSchemas,
  check: requireAsciiDescription,
  fix: 'safe',
});

export const DEF_011 = rule({
  id: 'DEF-011',
  severity: 'error',
  description: 'The description of a property is ASCII only.',
  why: ASCII_REASON,
  given: EVERYWHERE,
  on: described.properties,
  check: requireAsciiDescription,
  fix: 'safe',
});

export const DEF_030 = rule({
  id: 'DEF-030',
  severity: 'error',
  description:
    'The description of array items, a composition member or another subschema is ASCII only.',
  why: ASCII_REASON,
  given: EVERYWHERE,
  on: described.subschemas,
  check: requireAsciiDescription,
  fix: 'safe',
});

export const DEF_031 = rule({
  id: 'DEF-031',
  severity: 'error',
  description: 'The description of the inline schema of a body or header is ASCII only.',
  why: ASCII_REASON,
  given: OPERATIONS,
  on: described.inlineRoots,
  check: requireAsciiDescription,
  fix: 'safe',
});

export const PEF_001 = rule({
  id: 'PEF-001',
  severity: 'error',
  description: 'The description of a shared parameter is ASCII only.',
  why: ASCII_REASON,
  given: OPERATIONS,
  on: described.sharedParameters,
  check: requireAsciiDescription,
  fix: 'safe',
});

export const PEF_003 = rule({
  id: 'PEF-003',
  severity: 'error',
  description: 'The description of an inline parameter is ASCII only.',
  why: ASCII_REASON,
  given: OPERATIONS,
  on: described.inlineParameters,
  check: requireAsciiDescription,
  fix: 'safe',
});

export const PEF_014 = rule({
  id: 'PEF-014',
  severity: 'error',
  description: "The description of a parameter's schema is ASCII only.",
  why: ASCII_REASON,
  given: OPERATIONS,
  on: described.parameterSchemas,
  check: requireAsciiDescription,
  fix: 'safe',
});

export const PEF_015 = rule({
  id: 'PEF-015',
  severity: 'error',
  description: 'The description of a header object is ASCII only.',
  why: ASCII_REASON,
  given: OPERATIONS,
  on: described.headers,
  check: requireAsciiDescription,
  fix: 'safe',
});

export const INF_005 = rule({
  id: 'INF-005',
  severity: 'error',
  description: 'The description of the API in info is ASCII only.',
  why: ASCII_REASON,
  given: INFO,
  on: described.info,
  check: requireAsciiDescription,
  fix: 'safe',
});

export const INF_006 = rule({
  id: 'INF-006',
  severity: 'error',
  description:
    'The description of a tag, server, external document or security scheme is ASCII only.',
  why: ASCII_REASON,
  given: DOCUMENT,
  on: described.generalParts,
  check: requireAsciiDescription,
  fix: 'safe',
});

export const PTH_002 = rule({
  id: 'PTH-002',
  severity: 'error',
  description:
    'The description of a path item, operation, request body, response, example or link is ASCII only.',
  why: ASCII_REASON,
  given: OPERATIONS,
  on: described.operationParts,
  check: requireAsciiDescription,
  fix: 'safe',
});
