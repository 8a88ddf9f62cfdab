import type { Api } from './node.js';
import { documentOf } from './routes.js';

/** From OpenAPI 3.1 on, a schema is a JSON Schema: it has `examples`, and keywords beside `$ref`. */
export function usesJsonSchema(api: Api): boolean {
  return /^3\.[1-9]/.test(String(documentOf(api)?.data.openapi));
}
