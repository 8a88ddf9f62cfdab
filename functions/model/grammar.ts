import type { ApiNode, Kind } from './node.js';

/** How a keyword contains objects. An `extensible` map also has `x-` keys, which are data. */
export type SlotShape = 'one' | 'list' | 'oneOrList' | 'map' | 'extensible';

/** The keywords of an object that contain other objects. Any other keyword is data. */
export type Slots = ReadonlyMap<string, { readonly kind: Kind; readonly shape: SlotShape }>;

/** Takes keywords, several to a key with spaces between, and what they contain. */
function slots(table: Record<string, readonly [Kind, SlotShape]>): Slots {
  return new Map(
    Object.entries(table).flatMap(([keywords, [kind, shape]]) =>
      keywords.split(' ').map((keyword) => [keyword, { kind, shape }] as const),
    ),
  );
}

const ANY_DOCUMENT = {
  info: ['info', 'one'],
  tags: ['tag', 'list'],
  externalDocs: ['externalDocs', 'one'],
  paths: ['pathItem', 'extensible'],
} as const;

const SWAGGER_DOCUMENT: Slots = slots({
  ...ANY_DOCUMENT,
  definitions: ['schema', 'map'],
  parameters: ['parameter', 'map'],
  responses: ['response', 'map'],
  securityDefinitions: ['securityScheme', 'map'],
});

const PARAMETER: Slots = slots({
  schema: ['schema', 'one'],
  content: ['mediaType', 'map'],
  examples: ['example', 'map'],
});

const ENCODINGS = {
  encoding: ['encoding', 'map'],
  prefixEncoding: ['encoding', 'list'],
  itemEncoding: ['encoding', 'one'],
} as const;

const SLOTS: Readonly<Partial<Record<Kind, Slots>>> = {
  document: slots({
    ...ANY_DOCUMENT,
    servers: ['server', 'list'],
    webhooks: ['pathItem', 'map'],
    components: ['components', 'one'],
  }),
  components: slots({
    schemas: ['schema', 'map'],
    parameters: ['parameter', 'map'],
    requestBodies: ['requestBody', 'map'],
    responses: ['response', 'map'],
    headers: ['header', 'map'],
    examples: ['example', 'map'],
    links: ['link', 'map'],
    callbacks: ['callback', 'map'],
    pathItems: ['pathItem', 'map'],
    mediaTypes: ['mediaType', 'map'],
    securitySchemes: ['securityScheme', 'map'],
  }),
  pathItem: slots({
    'get put post delete options head patch trace query': ['operation', 'one'],
    additionalOperations: ['operation', 'map'],
    parameters: ['parameter', 'list'],
    servers: ['server', 'list'],
  }),
  operation: slots({
    parameters: ['parameter', 'list'],
    requestBody: ['requestBody', 'one'],
    responses: ['response', 'extensible'],
    callbacks: ['callback', 'map'],
    externalDocs: ['externalDocs', 'one'],
    servers: ['server', 'list'],
  }),
  parameter: PARAMETER,
  header: PARAMETER,
  requestBody: slots({ content: ['mediaType', 'map'] }),
  response: slots({
    schema: ['schema', 'one'],
    content: ['mediaType', 'map'],
    headers: ['header', 'map'],
    links: ['link', 'map'],
  }),
  mediaType: slots({
    'schema itemSchema': ['schema', 'one'],
    examples: ['example', 'map'],
    ...ENCODINGS,
  }),
  encoding: slots({ headers: ['header', 'map'], ...ENCODINGS }),
  link: slots({ server: ['server', 'one'] }),
  server: slots({ variables: ['serverVariable', 'map'] }),
  tag: slots({ externalDocs: ['externalDocs', 'one'] }),
  schema: slots({
    'properties patternProperties $defs definitions dependentSchemas dependencies': [
      'schema',
      'map',
    ],
    'allOf anyOf oneOf prefixItems': ['schema', 'list'],
    'additionalProperties unevaluatedProperties additionalItems unevaluatedItems': [
      'schema',
      'one',
    ],
    'not if then else contains propertyNames contentSchema': ['schema', 'one'],
    items: ['schema', 'oneOrList'],
    externalDocs: ['externalDocs', 'one'],
  }),
};

export function slotsOf({ api, kind }: ApiNode): Slots | undefined {
  return kind === 'document' && api.version === 2 ? SWAGGER_DOCUMENT : SLOTS[kind];
}

/** OpenAPI has no references to these, so a `$ref` in their place only splits the text. */
export const UNSHARED_KINDS: ReadonlySet<Kind> = new Set([
  'components',
  'externalDocs',
  'info',
  'server',
  'tag',
]);

const SCHEMA_VALUE_KEYWORDS = `type format enum const default example examples title description
  required nullable readOnly writeOnly deprecated discriminator xml pattern minLength maxLength
  minimum maximum exclusiveMinimum exclusiveMaximum multipleOf minItems maxItems uniqueItems
  minContains maxContains minProperties maxProperties dependentRequired contentEncoding
  contentMediaType`;

/** Whether JSON Schema or OpenAPI gives a key of a schema a meaning, or leaves it to extensions. */
export function isSchemaKeyword(key: string): boolean {
  return (
    /^(?:\$|x-)/.test(key) ||
    SLOTS.schema?.has(key) === true ||
    SCHEMA_VALUE_KEYWORDS.split(/\s+/).includes(key)
  );
}
