// The schema of the settings as editors need it: they see a file before its `$ref`s are followed.

import {
  SETTINGS_SCHEMA,
  TERM_SCHEMA,
  type ValueSchema,
} from '../../functions/engine/settings/schema.js';

const TEXT = { type: 'string' };
const REFERENCE = { type: 'object', required: ['$ref'], properties: { $ref: TEXT } };

/** A term is written like a schema, and may have these keywords of one. */
const SCHEMA_KEYWORDS = { '^(allOf|examples?|x-.*)$': {} };

function forObject(schema: ValueSchema): object {
  const { properties = {}, additionalProperties } = schema;
  const members = Object.entries(properties).map(
    ([key, value]) => [key, forEditors(value)] as const,
  );
  return {
    ...schema,
    properties: { $schema: TEXT, $ref: TEXT, ...Object.fromEntries(members) },
    ...(schema === TERM_SCHEMA && { patternProperties: SCHEMA_KEYWORDS }),
    additionalProperties: additionalProperties && forEditors(additionalProperties),
  };
}

function forEditors(schema: ValueSchema): object {
  if (schema.type === 'object') return forObject(schema);
  const { description, anyOf, ...value } = schema;
  const forms = (anyOf ?? [value]).map((form: ValueSchema) => ({
    ...form,
    items: form.items && forEditors(form.items),
  }));
  return { description, anyOf: [...forms, { $ref: '#/definitions/reference' }] };
}

export function settingsSchema(): string {
  const schema = {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'Settings of spectral-field-standards',
    ...forEditors(SETTINGS_SCHEMA),
    definitions: { reference: REFERENCE },
  };
  return `${JSON.stringify(schema, null, 2)}\n`;
}
