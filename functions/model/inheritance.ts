// What a schema says once its `$ref` and `allOf` are taken into account.

import { isString, listOf, textOf } from './json.js';
import { perApi } from './memo.js';
import type { ApiNode } from './node.js';
import { childIn, childrenIn, hasKeywords, isReference } from './tree.js';

/** The keywords of a schema together with those of its bases. */
interface MergedKeywords {
  /** For each keyword, the nearest schema that sets it. */
  readonly holders: ReadonlyMap<string, ApiNode>;
  readonly state: 'complete' | 'dangling' | 'cyclic';
}

const UNFINISHED: MergedKeywords = { holders: new Map(), state: 'cyclic' };
const mergedBySchema = perApi(() => new Map<ApiNode, MergedKeywords>());

/** The schemas that this one takes keywords from: its `$ref` target and `allOf` members. */
export function basesOf(schema: ApiNode): ApiNode[] {
  if (!schema.inherits) return [];
  const members = schema.data.allOf === undefined ? [] : childrenIn(schema, 'allOf');
  return schema.target ? [schema.target, ...members] : members;
}

function isStated(keyword: string, value: unknown): boolean {
  if (typeof value !== 'string') return value !== undefined && value !== null;
  return (keyword !== 'description' && keyword !== 'title') || /\S/.test(value);
}

function merge(schema: ApiNode, bases: readonly MergedKeywords[]): MergedKeywords {
  // Most `$ref`s add nothing, and can share what their target has.
  const [only] = bases;
  if (only?.state === 'complete' && schema.target && schema.keywords.length === 1) return only;

  const holders = new Map<string, ApiNode>();
  for (const keyword of schema.keywords) {
    if (isStated(keyword, schema.data[keyword])) holders.set(keyword, schema);
  }
  let state: MergedKeywords['state'] =
    isReference(schema) && !schema.target ? 'dangling' : 'complete';
  for (const base of bases) {
    if (base.state !== 'complete' && state !== 'cyclic') state = base.state;
    // What a cycle yields depends on where it is entered, so nothing is taken from one.
    if (base.state === 'cyclic') continue;
    base.holders.forEach((holder, keyword) => holders.has(keyword) || holders.set(keyword, holder));
  }
  return { holders, state };
}

/** Depth first with a stack of its own, since a chain of bases can be thousands long. */
function mergedKeywordsOf(start: ApiNode): MergedKeywords {
  const known = mergedBySchema(start.api);
  const done = known.get(start);
  if (done) return done;

  const stack = [start];
  for (let schema = stack.pop(); schema; schema = stack.pop()) {
    const bases = basesOf(schema);
    const merged = known.get(schema);
    if (merged === undefined) {
      known.set(schema, UNFINISHED);
      stack.push(schema);
      for (const base of bases) if (!known.has(base)) stack.push(base);
    } else if (merged === UNFINISHED) {
      known.set(
        schema,
        merge(
          schema,
          bases.map((base) => known.get(base) ?? UNFINISHED),
        ),
      );
    }
  }
  return known.get(start) ?? UNFINISHED;
}

/** The target of a `$ref`, if nothing else is inherited. Most are so, and need no merging. */
function onlyBaseOf({ target, children }: ApiNode): ApiNode | undefined {
  return target && !target.inherits && children.length === 0 ? target : undefined;
}

/** The schema that gives this one a keyword: itself, or the nearest of its bases. */
export function holderOf(schema: ApiNode, keyword: string): ApiNode | undefined {
  const own = schema.data[keyword];
  if (own !== undefined && isStated(keyword, own)) return schema;
  if (!schema.inherits) return undefined;
  const base = onlyBaseOf(schema);
  return base ? holderOf(base, keyword) : mergedKeywordsOf(schema).holders.get(keyword);
}

/** A keyword's value, own or inherited. */
export function keywordOf(schema: ApiNode, keyword: string): unknown {
  const own = schema.data[keyword];
  if (own !== undefined && isStated(keyword, own)) return own;
  return schema.inherits ? holderOf(schema, keyword)?.data[keyword] : undefined;
}

export function hasKeyword(schema: ApiNode, keyword: string): boolean {
  return keywordOf(schema, keyword) !== undefined;
}

/** False where a dangling `$ref`, a cycle or a malformed value hides part of a schema. */
export function isFullyKnown(schema: ApiNode): boolean {
  if (!schema.inherits) return hasKeywords(schema);
  return onlyBaseOf(schema) !== undefined || mergedKeywordsOf(schema).state === 'complete';
}

/** The types that a `type` keyword names, be it one name or a 3.1 list. */
export function typesIn(type: unknown): string[] {
  return isString(type) ? [type] : listOf(type).filter(isString);
}

/** The schema itself, or the `X` of 3.1's way to make a `$ref` nullable: `anyOf: [X, null]`. */
export function withoutNull(schema: ApiNode): ApiNode {
  if (typeof schema.data.type === 'string' || hasKeyword(schema, 'type')) return schema;
  const holder = holderOf(schema, 'anyOf') ?? holderOf(schema, 'oneOf');
  if (!holder) return schema;
  const branches = [...childrenIn(holder, 'anyOf'), ...childrenIn(holder, 'oneOf')];
  const [only, ...others] = branches.filter(({ data }) => data.type !== 'null');
  return only && others.length === 0 ? only : schema;
}

/** The one type of a schema, `null` aside; `undefined` if it has none or several. */
export function typeOf(schema: ApiNode): string | undefined {
  const type = schema.data.type ?? keywordOf(schema, 'type');
  if (typeof type === 'string' || type === undefined) return type;
  const types = typesIn(type).filter((name) => name !== 'null');
  return types.length === 1 ? types[0] : undefined;
}

/** The format of a schema; empty if it has none. */
export function formatOf(schema: ApiNode): string {
  return textOf(schema.inherits ? keywordOf(schema, 'format') : schema.data.format);
}

/** The subschema under a keyword such as `items`, own or inherited. */
export function subschemaOf(schema: ApiNode, keyword: string): ApiNode | undefined {
  const holder = holderOf(schema, keyword);
  return holder && childIn(holder, keyword);
}
