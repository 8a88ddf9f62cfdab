import type { JsonObject } from './json.js';
import type { Key, Place } from './place.js';
import type { Sources } from './reference.js';

export type Kind =
  | 'callback'
  | 'components'
  | 'document'
  | 'encoding'
  | 'example'
  | 'externalDocs'
  | 'header'
  | 'info'
  | 'link'
  | 'mediaType'
  | 'operation'
  | 'parameter'
  | 'pathItem'
  | 'requestBody'
  | 'response'
  | 'schema'
  | 'securityScheme'
  | 'server'
  | 'serverVariable'
  | 'tag';

/** One OpenAPI object, as written. There is one node for it however many `$ref`s lead there. */
export interface ApiNode {
  readonly api: Api;
  /** Its position in `api.nodes`. */
  readonly index: number;
  readonly kind: Kind;
  readonly place: Place;
  /** Its own keywords. Empty for a boolean schema, or a malformed value in a schema's place. */
  readonly data: JsonObject;
  /** Whether it has a `$ref` or an `allOf`. Most have not, which spares many a search. */
  readonly inherits: boolean;
  /** The object that it is written in. The document has none, nor has a bare `$ref` target. */
  readonly parent: ApiNode | undefined;
  /** The parent's keyword that holds it (`properties`, `items`), or `$ref` for a bare target. */
  readonly slot: string;
  /** Its name or position, where the slot is a map or a list. */
  readonly key: Key | undefined;
  readonly children: readonly ApiNode[];
  /** What its `$ref` points to, unless that dangles. */
  readonly target: ApiNode | undefined;
  readonly referrers: readonly ApiNode[];
}

/** An API description, across all of its files. */
export interface Api {
  readonly sources: Sources;
  /** The major OpenAPI version; `undefined`, with no nodes, for any other document. */
  readonly version: 2 | 3 | undefined;
  readonly nodes: readonly ApiNode[];
  /** The node of a parsed object. */
  readonly nodeOf: ReadonlyMap<unknown, ApiNode>;
  /** The nodes that have each keyword, so that a rule about one need not look at the rest. */
  readonly byKeyword: ReadonlyMap<string, readonly ApiNode[]>;
  /** Every `x-lint-ignore` met on the walk. */
  readonly ignores: readonly Place[];
  /** What `perApi` has computed. It lives as long as the run. */
  readonly cache: Map<unknown, unknown>;
}

export const IGNORE_KEY = 'x-lint-ignore';
