import { keywordOf } from '../model/inheritance.js';
import { textOf } from '../model/json.js';
import type { ApiNode } from '../model/node.js';
import { schemaOf } from '../model/roles.js';

/** What the document says of a value in words, on the parameter or on the schema. */
export function descriptionOf(node: ApiNode): string {
  const schema = schemaOf(node);
  const ofSchema = schema ? textOf(keywordOf(schema, 'description')) : '';
  return node === schema ? ofSchema : `${textOf(node.data.description)} ${ofSchema}`;
}
