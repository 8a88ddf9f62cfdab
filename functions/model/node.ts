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
  /**
   * Its own keywords, with a `$dynamicRef` under `$ref` too. Empty for a boolean schema, or a
   * malformed value in a schema's place.
   */
  readonly data: JsonObject;
  /** The keys of `data`, which are slow to ask it for. */
  readonly keywords: readonly string[];
  /** Whether it has a `$ref` or an `allOf`. Most have not, which saves a search. */
  readonly inherits: boolean;
  /** The object that it is written in. The document has none, nor has a bare `$ref` target. */
  readonly parent: ApiNode | undefined;
  /** The parent's keyword that contains it (`properties`, `items`), or `$ref` for a bare target. */
  readonly slot: string;
  /** Its name or position, where the slot is a map or a list. */
  readonly key: Key | undefined;
  /** That of a field, parameter or header. A whole file has none, unless an entry names it. */
  readonly name: string | undefined;
  readonly children: readonly ApiNode[];
  /** What its `$ref` points to, unless that dangles. */
  readonly target: ApiNode | undefined;
  readonly referrers: readonly ApiNode[];
}

/** A part of an API that the walk could not read. */
export type Gap =
  /** A reference that leads to nothing. */
  | { readonly kind: 'dangling'; readonly place: Place; readonly reference: string }
  /** A `$ref` that is no string. */
  | { readonly kind: 'no-address'; readonly place: Place }
  /** A value, written here or at the end of a `$ref`, that is not what OpenAPI has here. */
  | {
      readonly kind: 'wrong-shape';
      readonly place: Place;
      readonly found: unknown;
      readonly expected: 'list' | 'object';
    };

/** An API description, across all of its files. */
export interface Api {
  readonly sources: Sources;
  /** The major OpenAPI version; `undefined`, with no nodes, for any other document. */
  readonly version: 2 | 3 | undefined;
  readonly nodes: readonly ApiNode[];
  /** The node of a parsed object. */
  readonly nodeOf: ReadonlyMap<unknown, ApiNode>;
  readonly byKind: ReadonlyMap<Kind, readonly ApiNode[]>;
  readonly byName: ReadonlyMap<string, readonly ApiNode[]>;
  /** The nodes that have each keyword, so that a rule about one need not look at the rest. */
  readonly byKeyword: ReadonlyMap<string, readonly ApiNode[]>;
  /** Every `x-lint-ignore` met on the walk. */
  readonly ignores: readonly Place[];
  /** The schemas that each discriminator's mapping refers to. Bare names are not among them. */
  readonly mapped: ReadonlyMap<ApiNode, readonly ApiNode[]>;
  /** For a component whose text is in another file, the entry that names it. */
  readonly entries: ReadonlyMap<ApiNode, ApiNode>;
  readonly gaps: readonly Gap[];
  /** What `perApi` has computed. It lives as long as the run. */
  readonly cache: Map<unknown, unknown>;
}

export const IGNORE_KEY = 'x-lint-ignore';
