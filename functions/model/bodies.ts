// Request and response bodies, alike in OpenAPI 2.0 and 3.

import { isString, listOf } from './json.js';
import type { ApiNode } from './node.js';
import { contentEntriesOf, isBodySchema } from './roles.js';
import { documentOf, operationsUsing } from './routes.js';
import { childIn, childrenIn, resolved } from './tree.js';

export function isJson(mediaType: string): boolean {
  return /[/+]json\s*(?:;|$)/i.test(mediaType);
}

/** The schemas of a request body or response, one for each media type. A stream has its items'. */
export function bodySchemasOf(body: ApiNode): ApiNode[] {
  const holders = body.api.version === 2 ? [body] : childrenIn(body, 'content');
  return holders
    .map((holder) => resolved(holder) ?? holder)
    .flatMap((holder) => childIn(holder, 'schema') ?? childIn(holder, 'itemSchema') ?? []);
}

/** The media types that a body's inline schema is sent as. OpenAPI 2.0 may name none. */
export function mediaTypesOf(schema: ApiNode): string[] {
  const { parent } = schema;
  if (!parent || !isBodySchema(schema)) return [];
  if (parent.kind === 'mediaType') return contentEntriesOf(parent).map(({ key }) => String(key));

  const keyword = parent.kind === 'response' ? 'produces' : 'consumes';
  const fallback = documentOf(schema.api)?.data[keyword];
  return operationsUsing(parent).flatMap(({ data }) =>
    listOf(data[keyword] ?? fallback).filter(isString),
  );
}

/** The schemas of a body that is, or may be, sent as JSON. */
export function jsonSchemasOf(body: ApiNode): ApiNode[] {
  return bodySchemasOf(body).filter((schema) => {
    const mediaTypes = mediaTypesOf(schema);
    return mediaTypes.length === 0 || mediaTypes.some((type) => isJson(type) || type === '*/*');
  });
}

export function isJsonApi(schema: ApiNode): boolean {
  return mediaTypesOf(schema).some((type) => type.includes('vnd.api+json'));
}
