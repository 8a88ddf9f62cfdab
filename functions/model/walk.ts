import { SLOTS, SWAGGER_DOCUMENT, type Shape } from './grammar.js';
import {
  eachMember,
  isList,
  isObject,
  isString,
  ownValue,
  textOf,
  type JsonObject,
} from './json.js';
import { remember } from './memo.js';
import { IGNORE_KEY, type Api, type ApiNode, type Kind } from './node.js';
import { below, placesIn, topOf, type Key, type Place, type SourceFile } from './place.js';
import { follow, locate, type Sources } from './reference.js';

interface Draft extends ApiNode {
  parent: ApiNode | undefined;
  slot: string;
  key: Key | undefined;
  target: ApiNode | undefined;
  readonly children: ApiNode[];
  readonly referrers: ApiNode[];
}

interface DraftApi extends Api {
  readonly nodes: Draft[];
  readonly nodeOf: Map<unknown, Draft>;
  readonly byKeyword: Map<string, ApiNode[]>;
  readonly ignores: Place[];
}

type Position = Pick<Draft, 'parent' | 'slot' | 'key'>;

/**
 * The one walk of an API's source files. It uses no recursion and visits each object once, so its
 * work grows with the nodes, however deep they nest and however many `$ref`s lead to them.
 */
export function walk(sources: Sources): Api {
  const version = versionOf(sources.root.data);
  const api: DraftApi = {
    sources,
    version,
    nodes: [],
    nodeOf: new Map(),
    byKeyword: new Map(),
    ignores: [],
    cache: new Map(),
  };
  if (version === undefined) return api;

  add(api, 'document', topOf(sources.root), { parent: undefined, slot: '', key: undefined });
  const targets = new Map<SourceFile, Map<string, Place | undefined>>();
  let expanded = 0;
  for (const node of api.nodes) {
    // Expanding all known nodes first makes a target that is written inside one of them its child.
    for (let next = api.nodes[expanded]; next; next = api.nodes[++expanded]) expand(api, next);

    const { file } = node.place;
    if (!isString(node.data.$ref)) continue;
    const targetsInFile = remember(targets, file, () => new Map<string, Place | undefined>());
    const place = remember(targetsInFile, node.data.$ref, (ref) => locate(sources, file, ref));
    if (place) link(api, node, place);
  }
  return api;
}

function noNodes(): ApiNode[] {
  return [];
}

function versionOf(document: unknown): Api['version'] {
  const major = (key: string): number => {
    const value = ownValue(document, key);
    return typeof value === 'number' ? Math.trunc(value) : parseInt(textOf(value));
  };
  if (major('openapi') === 3) return 3;
  return major('swagger') === 2 ? 2 : undefined;
}

/** Spectral's parsed objects are proxies, which are slow to read again and again. */
function keywordsOf(value: unknown): JsonObject {
  // Without a prototype, thousands of combinations of keywords are all alike to the engine.
  const keywords = Object.create(null) as Record<string, unknown>;
  if (isObject(value)) eachMember(value, (key, member) => (keywords[key] = member));
  return keywords;
}

function create(
  api: DraftApi,
  kind: Kind,
  place: Place,
  data: JsonObject,
  position: Position,
): Draft {
  const { parent, slot, key } = position;
  const index = api.nodes.length;
  const node: Draft = {
    api,
    index,
    kind,
    place,
    data,
    inherits: data.$ref !== undefined || data.allOf !== undefined,
    parent,
    slot,
    key,
    target: undefined,
    children: [],
    referrers: [],
  };
  api.nodes.push(node);
  return node;
}

function add(api: DraftApi, kind: Kind, place: Place, position: Position): Draft {
  const node = create(api, kind, place, keywordsOf(place.value), position);
  if (isObject(place.value)) api.nodeOf.set(place.value, node);
  if (IGNORE_KEY in node.data) api.ignores.push(below(place, IGNORE_KEY));
  return node;
}

function link(api: DraftApi, node: Draft, place: Place): void {
  if (!isObject(place.value)) return;
  const key = place.parent ? place.key : undefined;
  const target =
    api.nodeOf.get(place.value) ??
    add(api, node.kind, place, { parent: undefined, slot: '$ref', key });
  if (target.kind !== node.kind) return;
  node.target = target;
  target.referrers.push(node);
}

function expand(api: DraftApi, node: Draft): void {
  if (node.kind === 'callback') {
    if (!isString(node.data.$ref)) attachAll(api, node, 'pathItem', 'extensible', node.place);
    return;
  }
  if (holdsSchemaKeywords(node)) {
    // It gets the schema that OpenAPI 3 would give it, so that checks need not know the version.
    node.children.push(
      create(api, 'schema', node.place, node.data, {
        parent: node,
        slot: 'schema',
        key: undefined,
      }),
    );
    return;
  }
  const slots = node.kind === 'document' && api.version === 2 ? SWAGGER_DOCUMENT : SLOTS[node.kind];
  for (const slot in node.data) {
    remember(api.byKeyword, slot, noNodes).push(node);
    const held = slots?.get(slot);
    if (!held) continue;
    const { kind, shape } = held;
    const place = { file: node.place.file, parent: node.place, key: slot, value: node.data[slot] };
    if (shape === 'one' || (shape === 'oneOrList' && !isList(place.value))) {
      attach(api, node, kind, place, { parent: node, slot, key: undefined });
    } else {
      attachAll(api, node, kind, shape, place);
    }
  }
}

/** An OpenAPI 2.0 header, or a parameter other than the body. */
function holdsSchemaKeywords({ api, kind, data }: ApiNode): boolean {
  const isSimple = kind === 'header' || (kind === 'parameter' && data.in !== 'body');
  return api.version === 2 && isSimple && !('$ref' in data) && !('schema' in data);
}

function attachAll(api: DraftApi, parent: Draft, kind: Kind, shape: Shape, written: Place): void {
  // Spectral lets a whole map or list be a `$ref`, and split descriptions rely on that.
  const container = follow(api.sources, written);
  if (!container || isList(container.value) !== (shape === 'list' || shape === 'oneOrList')) return;
  const slot = written === parent.place ? 'callback' : String(written.key);
  placesIn(container).forEach((place) => {
    if (place.key === IGNORE_KEY) {
      if (container !== parent.place) api.ignores.push(place);
    } else if (shape !== 'extensible' || !String(place.key).startsWith('x-')) {
      attach(api, parent, kind, place, { parent, slot, key: place.key });
    }
  });
}

function attach(api: DraftApi, parent: Draft, kind: Kind, place: Place, position: Position): void {
  // A property has a name to check, whatever its value is.
  const isSchema =
    kind === 'schema' && (typeof place.value === 'boolean' || position.slot === 'properties');
  if (!isSchema && !isObject(place.value)) return;

  const known = api.nodeOf.get(place.value);
  if (known && known.kind !== kind) return;
  if (known?.slot === '$ref' && !encloses(known, parent)) Object.assign(known, position);
  parent.children.push(known ?? add(api, kind, place, position));
}

function encloses(outer: ApiNode, inner: ApiNode): boolean {
  let node: ApiNode | undefined = inner;
  while (node && node !== outer) node = node.parent;
  return node !== undefined;
}
