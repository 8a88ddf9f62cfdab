// The roots that rules start from, as Spectral aliases. What lies below them comes from the walk.
//
// No selector has a wildcard. With one, Spectral would traverse the whole resolved document along
// every route of `$ref`s, which can be exponentially many.

/** JSONPath for each alias, by major OpenAPI version. */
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

export const DOCUMENT = ['$'];
export const INFO = ['$.info'];
export const NAMED_SCHEMAS = ['#NamedSchemas'];
export const SHARED_PARAMETERS = ['#SharedParameters'];

/** Every root that can hold an operation or a parameter. */
export const OPERATIONS = ['#PathItems', '#SharedParameters', '#OtherComponents'];

/** Every root that can hold a schema, or bring one in from another file. */
export const EVERYWHERE = ['#NamedSchemas', '#PathItems', '#SharedParameters', '#OtherComponents'];
