// The rules of `spectral:oas` that find some of the same faults as ours, and yield to them there.

import type { RuleDefinition } from '@stoplight/spectral-core';
import { oas } from '@stoplight/spectral-rulesets';
import { yielding } from '../../functions/engine/run/yielding.js';

const VALUE_RULES = ['FPB-027', 'FPB-031', 'zalando-238-format-value', 'zalando-169-upper-case'];

const YIELDS_TO: Readonly<Record<string, readonly string[]>> = {
  'info-description': ['INF-003'],
  'no-$ref-siblings': ['DEF-021'],
  'typed-enum': VALUE_RULES,
  'oas2-schema': ['INF-004', 'DEF-009'],
  'oas3-schema': ['INF-004', 'DEF-009'],
  'oas2-unused-definition': ['DEF-016'],
  'oas3-unused-component': ['DEF-016', 'PEF-009'],
  'oas2-valid-media-example': VALUE_RULES,
  'oas3-valid-media-example': VALUE_RULES,
  'oas2-valid-schema-example': VALUE_RULES,
  'oas3-valid-schema-example': VALUE_RULES,
};

export const amendments: Readonly<Record<string, RuleDefinition>> = Object.fromEntries(
  Object.entries(oas.rules as Record<string, RuleDefinition>).flatMap(([id, { given, then }]) => {
    const ours = YIELDS_TO[id];
    if (!ours || Array.isArray(then)) return [];
    return [[id, { given, then: { ...then, function: yielding(then.function, ours) } }]];
  }),
);
