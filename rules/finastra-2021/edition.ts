// The rules of the 2021 edition whose number or ground differs from today's.

import { requireCamelCase, toCamelCase } from '../../functions/checks/names/casing.js';
import { requireAsciiDescription } from '../../functions/checks/text/ascii.js';
import { variantOf } from '../declare.js';
import * as described from '../finastra/described.js';
import { ASCII_REASON, RESERVED_NAMES, rule } from '../finastra/guide.js';
import {
  FPB_017 as DEFAULTS,
  FPB_022_ALLOW_EMPTY_VALUE as EMPTY_VALUE,
  FPB_020 as REQUIRED_DEFAULT,
} from '../finastra/parameters.js';
import { PEF_009 } from '../finastra/structure.js';
import {
  FPB_021 as CLEARING,
  FPB_018 as PRECISION,
  FPB_019 as STRING_SHAPE,
} from '../finastra/types.js';
import { DOCUMENT, EVERYWHERE, OPERATIONS } from '../given.js';
import { either, isIn, parameters, properties, where } from '../subjects.js';

export const FPB_004 = rule({
  id: 'FPB-004',
  severity: 'error',
  description: 'Properties, and path and query parameters, are lower camelCase.',
  why: 'One casing lets clients predict every name. Unlike later editions, this one allows no hyphen.',
  allows: ['digits and acronyms', '`_meta`, `_links` and `_embedded`'],
  given: EVERYWHERE,
  on: either(properties, where(parameters, isIn('path', 'query'))),
  check: requireCamelCase,
  options: { hyphens: false, exceptions: RESERVED_NAMES },
  respell: toCamelCase,
  fix: 'unsafe',
});

export const FPB_016 = variantOf(DEFAULTS, { id: 'FPB-016' });
export const FPB_017 = variantOf(PRECISION, { id: 'FPB-017' });
export const FPB_018 = variantOf(STRING_SHAPE, { id: 'FPB-018' });
export const FPB_019 = variantOf(REQUIRED_DEFAULT, { id: 'FPB-019' });
export const FPB_020 = variantOf(CLEARING, { id: 'FPB-020' });
export const FPB_021 = variantOf(EMPTY_VALUE, {
  id: 'FPB-021',
  why: 'Servers disagree on what an empty value means.',
});
export const PEF_0009 = variantOf(PEF_009, { id: 'PEF-0009' });

export const DEF_011 = rule({
  id: 'DEF-011',
  severity: 'error',
  description: 'The description of a named schema or a property is ASCII only.',
  why: ASCII_REASON,
  given: EVERYWHERE,
  on: either(described.namedSchemas, described.properties),
  check: requireAsciiDescription,
  fix: 'safe',
});

export const DEF_031 = rule({
  id: 'DEF-031',
  severity: 'error',
  description: 'The description of any other schema outside a parameter is ASCII only.',
  why: ASCII_REASON,
  given: EVERYWHERE,
  on: either(described.subschemas, described.inlineRoots),
  check: requireAsciiDescription,
  fix: 'safe',
});

export const INF_006 = rule({
  id: 'INF-006',
  severity: 'error',
  description:
    'The description in info, or of a tag, server, external document or security scheme, is ASCII only.',
  why: ASCII_REASON,
  given: DOCUMENT,
  on: either(described.info, described.generalParts),
  check: requireAsciiDescription,
  fix: 'safe',
});

export const PEF_003 = rule({
  id: 'PEF-003',
  severity: 'error',
  description: 'The description of a parameter is ASCII only.',
  why: ASCII_REASON,
  given: OPERATIONS,
  on: described.parameters,
  check: requireAsciiDescription,
  fix: 'safe',
});

export const PEF_015 = rule({
  id: 'PEF-015',
  severity: 'error',
  description: "The description of a parameter's schema or of a header object is ASCII only.",
  why: ASCII_REASON,
  given: OPERATIONS,
  on: either(described.parameterSchemas, described.headers),
  check: requireAsciiDescription,
  fix: 'safe',
});
