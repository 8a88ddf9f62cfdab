import { slotsOf, UNSHARED_KINDS, type SlotShape } from './grammar.js';
import {
  isList,
  isObject,
  isSet,
  isString,
  keysOf,
  ownValue,
  textOf,
  type JsonObject,
} from './json.js';
import { addTo } from './memo.js';
import { IGNORE_KEY, type Api, type ApiNode, type Gap, type Kind } from './node.js';
import { below, placesIn, topOf, type Key, type Place } from './place.js';
import { chainFrom, follow, referenceIn, targetOf, type Sources } from './reference.js';
import { isComponent, isField } from './roles.js';

interface Draft extends ApiNode {
  parent: ApiNode | undefined;
  slot: string;
  key: Key | undefined;
  name: string | undefined;
  target: ApiNode | undefined;
  readonly data: Record<string, unknown>;
  children: ApiNode[];
  referrers: ApiNode[];
}

interface DraftApi extends Api {
  readonly nodes: Draft[];
  readonly nodeOf: Map<unknown, Draft>;
  readonly byKind: Map<Kind, ApiNode[]>;
  readonly byName: Map<string, ApiNode[]>;
  readonly byKeyword: Map<string, ApiNode[]>;
  readonly ignores: Place[];
  readonly mapped: Map<ApiNode, ApiNode[]>;
  readonly entries: Map<ApiNode, ApiNode>;
  readonly gaps: Gap[];
}

type Position = Pick<Draft, 'parent' | 'slot' | 'key'>;

const NO_NODES: ApiNode[] = [];

/** A value of a discriminator's mapping that is the address of a file, and no schema's name. */
const NAMES_A_FILE = /^[^#]*(?:\/|\.(?:json|ya?ml)(?:#|$))/i;

/**
 * The one walk of an API's source files. It uses no recursion and visits each object once, so its
 * work grows with the nodes, however deep they nest and however many `$ref`s lead to them.
 */
export function walk(sources: Sources): Api {
  const top = documentPlaceOf(sources);
  const api: DraftApi = {
    sources,
    version: versionOf(top.value),
    nodes: [],
    nodeOf: new Map(),
    byKind: new Map(),
    byName: new Map(),
    byKeyword: new Map(),
    ignores: [],
    mapped: new Map(),
    entries: new Map(),
    gaps: [],
    cache: new Map(),
  };
  if (api.version === undefined) return api;

  add(api, 'document', top, { parent: undefined, slot: '', key: undefined });
  let expanded = 0;
  for (const node of api.nodes) {
    // Expanding all known nodes first makes a target that is written inside one of them its child.
    for (let next = api.nodes[expanded]; next; next = api.nodes[++expanded]) expand(api, next);
    if (node.data.$ref !== undefined) linkReference(api, node);
    if (node.data.discriminator !== undefined && node.kind === 'schema') linkMapping(api, node);
  }
  // Only now is it known under which key the target of each `$ref` stands.
  api.nodes.forEach((node) => {
    node.name = writtenNameOf(node);
    if (node.name !== undefined) addTo(api.byName, node.name, node);
  });
  return api;
}

/** The top of the root file, or what that refers to if it is no more than a `$ref`. */
export function documentPlaceOf(sources: Sources): Place {
  const top = topOf(sources.root);
  return versionOf(top.value) === undefined ? (follow(sources, top) ?? top) : top;
}

function writtenNameOf(node: ApiNode): string | undefined {
  const { kind, data, key } = node;
  const name = kind === 'parameter' ? data.name : (isField(node) || kind === 'header') && key;
  return typeof name === 'string' ? name : undefined;
}

function versionOf(document: unknown): Api['version'] {
  const major = (key: string): number => {
    const value = ownValue(document, key);
    return typeof value === 'number' ? Math.trunc(value) : parseInt(textOf(value));
  };
  if (major('openapi') === 3) return 3;
  return major('swagger') === 2 ? 2 : undefined;
}

type Content = Pick<Draft, 'data' | 'keywords'>;

/** A copy, as Spectral's parsed objects are proxies, which are slow to read again and again. */
function keywordsOf(value: unknown): Content {
  // Without a prototype, thousands of combinations of keywords are all alike to the engine.
  const data = Object.create(null) as Record<string, unknown>;
  if (!isObject(value)) return { data, keywords: [] };
  const keywords = keysOf(value);
  for (const keyword of keywords) data[keyword] = value[keyword];
  if (typeof data.$dynamicRef !== 'string' || isSet(data.$ref)) return { data, keywords };
  data.$ref = data.$dynamicRef;
  return { data, keywords: Object.keys(data) };
}

function create(
  api: DraftApi,
  kind: Kind,
  place: Place,
  { data, keywords }: Content,
  { parent, slot, key }: Position,
): Draft {
  const node: Draft = {
    api,
    index: api.nodes.length,
    kind,
    place,
    data,
    keywords,
    inherits: data.$ref !== undefined || data.allOf !== undefined,
    parent,
    slot,
    key,
    name: undefined,
    target: undefined,
    children: NO_NODES,
    referrers: NO_NODES,
  };
  api.nodes.push(node);
  addTo(api.byKind, kind, node);
  return node;
}

function add(api: DraftApi, kind: Kind, place: Place, position: Position): Draft {
  const node = create(api, kind, place, keywordsOf(place.value), position);
  if (isObject(place.value)) api.nodeOf.set(place.value, node);
  if (node.data[IGNORE_KEY] !== undefined) api.ignores.push(below(place, IGNORE_KEY));
  return node;
}

/** Most nodes have one child or none, and an array that is pushed to takes room for 17. */
function including(nodes: ApiNode[], node: ApiNode): ApiNode[] {
  if (nodes === NO_NODES) return [node];
  nodes.push(node);
  return nodes;
}

/** The node at the place that a reference leads to, unless it is one of another kind. */
function nodeAtTarget(api: DraftApi, kind: Kind, place: Place): Draft | undefined {
  const key = place.parent ? place.key : undefined;
  const node =
    api.nodeOf.get(place.value) ?? add(api, kind, place, { parent: undefined, slot: '$ref', key });
  return node.kind === kind ? node : undefined;
}

/** `Pet: { $ref: pet.yaml }` is one component, with its name in one file and its text in another. */
function nameAfterEntry(api: DraftApi, target: Draft, entry: Draft): void {
  const isNamedAlike = target.key === undefined || target.key === entry.key;
  const givesName = isComponent(entry) || entry.slot === 'headers';
  if (!isNamedAlike || !givesName || api.entries.has(target)) return;
  target.key = entry.key;
  api.entries.set(target, entry);
}

function linkReference(api: DraftApi, node: Draft): void {
  const { $ref: reference } = node.data;
  if (!isString(reference)) {
    if (!isObject(reference)) api.gaps.push({ kind: 'no-address', place: node.place });
    return;
  }
  const place = targetOf(api.sources, node.place, reference);
  if (!place) {
    api.gaps.push({ kind: 'dangling', place: node.place, reference });
  } else if (isObject(place.value)) {
    const target = nodeAtTarget(api, node.kind, place);
    node.target = target;
    if (target) target.referrers = including(target.referrers, node);
    if (target?.slot === '$ref') nameAfterEntry(api, target, node);
  } else if (node.kind !== 'schema' || typeof place.value !== 'boolean') {
    api.gaps.push({
      kind: 'wrong-shape',
      place: node.place,
      found: place.value,
      expected: 'object',
    });
  }
}

function linkMapping(api: DraftApi, schema: Draft): void {
  const discriminator = below(schema.place, 'discriminator');
  const mapping = follow(api.sources, below(discriminator, 'mapping'));
  const entries = [...(mapping ? placesIn(mapping) : []), below(discriminator, 'defaultMapping')];
  const targets = entries.flatMap((entry) => {
    const reference = textOf(entry.value);
    const namesFile = NAMES_A_FILE.test(reference);
    if (!namesFile && !reference.includes('#')) return [];
    const place = targetOf(api.sources, entry, reference, { localOnly: true });
    if (!place && namesFile) api.gaps.push({ kind: 'dangling', place: entry, reference });
    return (place && isObject(place.value) && nodeAtTarget(api, 'schema', place)) || [];
  });
  api.mapped.set(schema, targets);
}

/** What a value stands for: itself, or the end of its `$ref`s. `undefined` if they lead nowhere. */
function contentOf(api: DraftApi, written: Place): Place | undefined {
  if (referenceIn(written.value) === undefined) return written;
  const last = chainFrom(api.sources, written).pop() ?? written;
  const reference = referenceIn(last.value);
  if (reference === undefined) return last;
  api.gaps.push({ kind: 'dangling', place: last, reference });
  return undefined;
}

function isOnlyReference(value: unknown): value is JsonObject {
  return isObject(value) && isString(value.$ref) && keysOf(value).length === 1;
}

/** Spectral lets any value be a `$ref`: a map of schemas, an `enum`, a description in its own file. */
function inlineKeyword(api: DraftApi, node: Draft, keyword: string): void {
  const content = follow(api.sources, below(node.place, keyword));
  if (!content) return;
  node.data[keyword] = content.value;
  Object.assign(node.place, { elsewhere: new Map(node.place.elsewhere).set(keyword, content) });
}

function expand(api: DraftApi, node: Draft): void {
  if (node.kind === 'callback') {
    if (!isString(node.data.$ref)) attachAll(api, node, 'pathItem', 'extensible', node.place);
    return;
  }
  if (hasSchemaKeywords(node)) {
    // It gets the schema that OpenAPI 3 would give it, so that checks need not know the version.
    const position = { parent: node, slot: 'schema', key: undefined };
    node.children = [create(api, 'schema', node.place, node, position)];
    return;
  }
  const slots = slotsOf(node);
  for (const slot of node.keywords) {
    addTo(api.byKeyword, slot, node);
    const value = node.data[slot];
    const contents = slots?.get(slot);
    if (!contents && typeof value !== 'object') continue;
    const isOne = contents?.shape === 'one' || (contents?.shape === 'oneOrList' && !isList(value));
    const isReferable = isOne && !UNSHARED_KINDS.has(contents.kind);
    if (!isReferable && isOnlyReference(value) && !slot.startsWith('x-'))
      inlineKeyword(api, node, slot);
    if (!contents) continue;

    const { kind, shape } = contents;
    const place = { file: node.place.file, parent: node.place, key: slot, value };
    if (isOne) {
      attach(api, node, kind, place, { parent: node, slot, key: undefined });
    } else {
      attachAll(api, node, kind, shape, place);
    }
  }
}

/** An OpenAPI 2.0 header, or a parameter other than the body. */
function hasSchemaKeywords({ api, kind, data }: ApiNode): boolean {
  const isSimple = kind === 'header' || (kind === 'parameter' && data.in !== 'body');
  return api.version === 2 && isSimple && !('$ref' in data) && !('schema' in data);
}

/** Whether there are objects in a value, which rules would have looked at in the right place. */
function containsObjects(place: Place): boolean {
  return placesIn(place).some(({ value }) => isObject(value));
}

function attachAll(
  api: DraftApi,
  parent: Draft,
  kind: Kind,
  shape: SlotShape,
  written: Place,
): void {
  // Spectral lets a whole map or list be a `$ref`, and split descriptions rely on that.
  const container = contentOf(api, written);
  if (!container) return;
  const isMap = shape === 'map' || shape === 'extensible';
  const slot = written === parent.place ? 'callback' : String(written.key);
  if (!(isMap ? isObject : isList)(container.value)) {
    const expected = isMap ? 'object' : 'list';
    if (container !== written || (kind !== 'example' && containsObjects(container)))
      api.gaps.push({ kind: 'wrong-shape', place: written, found: container.value, expected });
    return;
  }
  const attachEntry = (place: Place): void => {
    if (place.key === IGNORE_KEY) {
      if (place.parent !== parent.place) api.ignores.push(place);
    } else if (shape !== 'extensible' || !String(place.key).startsWith('x-')) {
      attach(api, parent, kind, place, { parent, slot, key: place.key });
    }
  };
  if (container === written) placesIn(container).forEach(attachEntry);
  else entriesBesideAndBehind(api, written, container).forEach(attachEntry);
}

/** The entries of a map that is a `$ref`. Spectral drops those beside it, yet they are written. */
function entriesBesideAndBehind(api: DraftApi, written: Place, container: Place): Place[] {
  if (isList(container.value)) return placesIn(container);
  return chainFrom(api.sources, written).flatMap((link) =>
    placesIn(link).filter(({ value }) => link.value === container.value || isObject(value)),
  );
}

/** Whether a value that is no object is still a node: a boolean schema, or a field with no type. */
function standsForSchema({ value }: Place, slot: string): boolean {
  if (typeof value === 'boolean' || slot === 'properties') return true;
  if (isList(value)) return false;
  if (slot === 'schemas' || slot === 'definitions') return true;
  return (slot === 'items' || slot === 'schema') && isSet(value);
}

function attach(
  api: DraftApi,
  parent: Draft,
  kind: Kind,
  written: Place,
  position: Position,
): void {
  const isSplit = UNSHARED_KINDS.has(kind) && isOnlyReference(written.value);
  const content = isSplit ? follow(api.sources, written) : undefined;
  const place = content && isObject(content.value) ? content : written;
  if (!isObject(place.value) && !(kind === 'schema' && standsForSchema(place, position.slot))) {
    if (containsObjects(place))
      api.gaps.push({ kind: 'wrong-shape', place, found: place.value, expected: 'object' });
    return;
  }

  const known = api.nodeOf.get(place.value);
  if (known && known.kind !== kind) return;
  if (known?.slot === '$ref' && !encloses(known, parent)) Object.assign(known, position);
  parent.children = including(parent.children, known ?? add(api, kind, place, position));
}

function encloses(outer: ApiNode, inner: ApiNode): boolean {
  let node: ApiNode | undefined = inner;
  while (node && node !== outer) node = node.parent;
  return node !== undefined;
}
