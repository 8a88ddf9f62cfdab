// The roots that rules start from, as JSONPath. What lies below them comes from the walk.
//
// No selector has a wildcard. With one, Spectral would traverse the whole resolved document along
// every route of `$ref`s, which can be exponentially many.

/**
 * The roots by major OpenAPI version. Each is a Spectral alias for users' own rules. Ours use none,
 * as aliases reach neither `overrides[].extends` nor a rule that is declared again.
 */
export const ALIASES = {
  NamedSchemas: {
    description: 'The entries of definitions or components.schemas.',
    oas2: ['$.definitions'],
    oas3: ['$.components.schemas'],
  },
  SharedParameters: {
    description: 'The parameters that operations refer to.',
    oas2: ['$.parameters'],
    oas3: ['$.components.parameters'],
  },
  PathItems: {
    description: 'Paths and webhooks, with their operations.',
    oas2: ['$.paths'],
    oas3: ['$.paths', '$.webhooks'],
  },
  OtherComponents: {
    description: 'Shared responses, request bodies, headers, examples and the like.',
    oas2: ['$.responses'],
    oas3: 'responses requestBodies headers examples links callbacks pathItems mediaTypes'
      .split(' ')
      .map((section) => `$.components.${section}`),
  },
} as const;

function rootsOf(...names: (keyof typeof ALIASES)[]): string[] {
  return [...new Set(names.flatMap((name) => [...ALIASES[name].oas3, ...ALIASES[name].oas2]))];
}

export const DOCUMENT = ['$'];
export const INFO = ['$.info'];
export const NAMED_SCHEMAS = rootsOf('NamedSchemas');

/** Every root that can contain an operation or a parameter. */
export const OPERATIONS = rootsOf('PathItems', 'SharedParameters', 'OtherComponents');

/** Every root that can contain a schema, or bring one in from another file. */
export const EVERYWHERE = [...NAMED_SCHEMAS, ...OPERATIONS];
