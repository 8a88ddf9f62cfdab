// The rules of `spectral:oas` that find some of the same faults as ours, and yield to them there.

import type { RuleDefinition } from '@stoplight/spectral-core';
import { oas } from '@stoplight/spectral-rulesets';
import { yielding, type SharedFault } from '../../functions/engine/run/yielding.js';

/** A value of the wrong type or format. One that is too long, or not in its enum, is another fault. */
const WRONG_VALUE: SharedFault = {
  rules: ['FPB-027', 'FPB-031', 'zalando-238-format-value', 'zalando-169-upper-case'],
  message: /must match format|type must be/,
};

const INVALID_STRUCTURE: readonly SharedFault[] = [
  { rules: ['INF-004'], message: /required property "title"/, keys: ['title'] },
  { rules: ['DEF-009'], message: /"schema" or "content"|required property "(?:schema|type)"/ },
  { rules: ['DEF-004', 'DEF-009', 'unreadable-document'], message: /must be (?:object|array)/ },
];

/** It fits no kind of parameter, and the validator guesses that a body was meant. */
const UNTYPED_SWAGGER_PARAMETER: SharedFault = {
  rules: ['DEF-009'],
  message: /exactly one schema in oneOf|allowed values: "body"/,
  keys: ['in'],
};

const SHARED_FAULTS: Readonly<Record<string, readonly SharedFault[]>> = {
  'info-description': [{ rules: ['INF-003'], keys: ['info', 'description'] }],
  'no-$ref-siblings': [{ rules: ['DEF-021'] }],
  'typed-enum': [{ rules: WRONG_VALUE.rules }],
  'oas2-schema': [...INVALID_STRUCTURE, UNTYPED_SWAGGER_PARAMETER],
  'oas3-schema': INVALID_STRUCTURE,
  'path-params': [{ rules: ['PEF-009'], message: /must be used in path/ }],
  'oas2-unused-definition': [{ rules: ['DEF-016'] }],
  'oas3-unused-component': [{ rules: ['DEF-016', 'PEF-009'] }],
  'oas2-valid-media-example': [WRONG_VALUE],
  'oas3-valid-media-example': [WRONG_VALUE],
  'oas2-valid-schema-example': [WRONG_VALUE],
  'oas3-valid-schema-example': [WRONG_VALUE],
};

export const amendments: Readonly<Record<string, RuleDefinition>> = Object.fromEntries(
  Object.entries(oas.rules as Record<string, RuleDefinition>).flatMap(([id, { given, then }]) => {
    const faults = SHARED_FAULTS[id];
    if (!faults || Array.isArray(then)) return [];
    return [[id, { given, then: { ...then, function: yielding(then.function, faults) } }]];
  }),
);
