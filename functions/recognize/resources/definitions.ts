// Which named schema a use stands for, and what that schema is called.

import { label } from '../../engine/contract/message.js';
import { capitalize, phraseKey, spelledWords } from '../../language/words.js';
import { fileNameOf } from '../../model/file-path.js';
import { basesOf, withoutNull } from '../../model/inheritance.js';
import { isString } from '../../model/json.js';
import { perApi, perNode } from '../../model/memo.js';
import type { ApiNode } from '../../model/node.js';
import { isNamedSchema } from '../../model/roles.js';
import { closure, groupBy, isReference, nodesOfKind } from '../../model/tree.js';
import { withoutExtension } from '../../syntax/path.js';

/** The schema that this one only annotates, or makes nullable. */
function wrappedBy(schema: ApiNode): ApiNode | undefined {
  if (schema.children.some(({ slot }) => slot === 'oneOf' || slot === 'anyOf')) {
    const inner = withoutNull(schema);
    return inner === schema ? undefined : inner;
  }
  if (schema.children.some(({ kind, slot }) => kind === 'schema' && slot !== 'allOf'))
    return undefined;
  const bases = basesOf(schema).filter(
    (base) => base === schema.target || isReference(base) || base.children.length > 0,
  );
  return bases.length === 1 ? bases[0] : undefined;
}

/** The first node that meets the test, going inward through `$ref`s and wrappers. */
function unwrap(schema: ApiNode, isEnd: (schema: ApiNode) => boolean): ApiNode {
  const layers = closure([schema], (layer) => {
    const inner = isEnd(layer) ? undefined : wrappedBy(layer);
    return inner ? [inner] : [];
  });
  return [...layers].pop() ?? schema;
}

/** Where the structure of a schema is written. */
export const definitionOf = perNode((schema) => unwrap(schema, () => false));

/** A schema in another file goes by the entry that lists it, if there is one. */
export function listingOf(schema: ApiNode): ApiNode {
  if (schema.slot !== '$ref') return schema;
  const entries = schema.referrers.filter((node) => isNamedSchema(node) && node.slot !== '$ref');
  return entries.sort((a, b) => (String(a.key) < String(b.key) ? -1 : 1))[0] ?? schema;
}

/** The named schema that a schema is or stands for; `undefined` for an inline one. */
export const namedSchemaOf = perNode((schema): ApiNode | undefined => {
  const named = unwrap(schema, isNamedSchema);
  return isNamedSchema(named) ? listingOf(named) : undefined;
});

/** Where a named schema is written: in the file that its entry lists, or else in the entry. */
export function contentOf(named: ApiNode): ApiNode {
  return named.target && listingOf(named.target) === named ? named.target : named;
}

/** The `$ref`s to a named schema, be they to its entry or straight to its file. */
export function referrersOfNamed(named: ApiNode): ApiNode[] {
  return [...new Set([named, contentOf(named)])].flatMap(({ referrers }) => referrers);
}

/** The name of the schema that this one stands for. A whole file is named by its file name. */
export function schemaNameOf(schema: ApiNode): string {
  const named = namedSchemaOf(schema);
  if (!named) return '';
  if (isString(named.key)) return named.key;
  return upperCamel(spelledWords(withoutExtension(fileNameOf(named.place.file.source))));
}

export function upperCamel(words: readonly string[]): string {
  return words.map(capitalize).join('');
}

/** Each named schema once, however it is listed. */
export const namedSchemasOf = perApi((api) =>
  nodesOfKind(api, 'schema').filter((node) => isNamedSchema(node) && listingOf(node) === node),
);

const schemasByName = perApi((api) =>
  groupBy(namedSchemasOf(api), (schema) => phraseKey(schemaNameOf(schema))),
);

/** Case and separators are left aside here and below: they are a fault of their own. */
export function schemaNamed({ api }: ApiNode, name: string): ApiNode | undefined {
  return schemasByName(api).get(phraseKey(name))?.[0];
}

export function isCalled(schema: ApiNode, name: string): boolean {
  return phraseKey(schemaNameOf(schema)) === phraseKey(name);
}

/** How a message refers to the schema that this one stands for. */
export function labelOfDefinition(schema: ApiNode): string {
  return label(namedSchemaOf(schema) ?? schema);
}
