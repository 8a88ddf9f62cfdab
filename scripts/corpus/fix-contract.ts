// Whether two descriptions allow exactly the same requests and responses. This is the proof of the
// safe level, so it imports nothing of the product: it follows `$ref`s and compares what it finds.

type Data = Readonly<Record<string, unknown>>;

/** What a value is, which says how to read its keys. */
type Role = 'object' | 'schema' | 'schemas' | 'map' | 'literal';

/** Keywords that change nothing of what is valid. A default is a note, by JSON Schema. */
const NOTES = new Set([
  'title',
  'summary',
  'description',
  'example',
  'examples',
  'externalDocs',
  '$comment',
]);
const NAMED_SCHEMAS = new Set([
  'properties',
  'patternProperties',
  'dependentSchemas',
  'allOf',
  'anyOf',
  'oneOf',
  'prefixItems',
]);
const SCHEMAS = new Set([
  'schema',
  'itemSchema',
  'items',
  'additionalProperties',
  'not',
  'if',
  'then',
  'else',
  'contains',
  'propertyNames',
]);
const MAPS = new Set([
  'headers',
  'content',
  'encoding',
  'variables',
  'links',
  'callbacks',
  'mapping',
]);
const LITERALS = new Set(['enum', 'const', 'default', 'required', 'security']);

function isData(value: unknown): value is Data {
  return typeof value === 'object' && value !== null;
}

function listed(value: unknown): unknown[] {
  return [value ?? []].flat();
}

function lookUp(document: unknown, reference: string): unknown {
  return reference
    .split('/')
    .slice(1)
    .map((token) => decodeURIComponent(token).replaceAll('~1', '/').replaceAll('~0', '~'))
    .reduce((value, key) => (isData(value) ? value[key] : undefined), document);
}

/** The end of a chain of `$ref`s, with the keywords beside them. It is the same object each time. */
function dereferencer(document: unknown): (value: unknown) => unknown {
  const known = new Map<Data, unknown>();
  return function dereference(value: unknown): unknown {
    if (!isData(value) || typeof value.$ref !== 'string' || !value.$ref.startsWith('#/'))
      return value;
    if (known.has(value)) return known.get(value);
    known.set(value, value);
    const { $ref, ...siblings } = value;
    const target = dereference(lookUp(document, $ref));
    // A type that only repeats the target's says nothing.
    const beside = Object.entries(siblings).filter(
      ([key, said]) =>
        !NOTES.has(key) &&
        !key.startsWith('x-') &&
        !(
          key === 'type' &&
          String(typesOf({ type: said }, dereference)) === String(typesOf(target, dereference))
        ),
    );
    known.set(
      value,
      beside.length > 0 && isData(target)
        ? { ...target, beside: Object.fromEntries(beside) }
        : target,
    );
    return known.get(value);
  };
}

/** The types that a schema allows, with what its members say; `undefined` for any. */
function typesOf(
  value: unknown,
  dereference: (value: unknown) => unknown,
  depth = 0,
): string[] | undefined {
  const schema = dereference(value);
  if (!isData(schema) || depth > 8) return undefined;
  const ofMembers = (members: unknown): (string[] | undefined)[] =>
    listed(members).map((member) => typesOf(member, dereference, depth + 1));
  const union = (branches: (string[] | undefined)[]): string[] | undefined =>
    branches.length === 0 || branches.includes(undefined)
      ? undefined
      : branches.flatMap((types) => types ?? []);
  const own = listed(schema.type).flatMap((type) =>
    type === 'number' ? ['integer', 'number'] : String(type),
  );
  const limits = [
    own.length === 0 ? undefined : [...own, ...(schema.nullable === true ? ['null'] : [])],
    ...ofMembers(schema.allOf),
    union(ofMembers(schema.anyOf)),
    union(ofMembers(schema.oneOf)),
  ].filter((types) => types !== undefined);
  return (
    limits[0] &&
    [...new Set(limits[0])].filter((type) => limits.every((types) => types.includes(type))).sort()
  );
}

/** Whether an integer format allows every value that the schema's own limits do. */
function hasIdleFormat({ format, minimum, maximum, enum: values }: Data): boolean {
  const limit = format === 'int32' ? 2 ** 31 : format === 'int64' ? 2 ** 63 : 0;
  const extremes: unknown[] = Array.isArray(values) ? values : [minimum, maximum];
  return extremes.every((value) => typeof value === 'number' && -limit <= value && value < limit);
}

/** An object with only what decides validity, and that in one form. */
function essenceOf(
  data: Data,
  role: Role,
  document: unknown,
  dereference: (value: unknown) => unknown,
): Data {
  if (role !== 'object' && role !== 'schema') return data;
  const essence = Object.fromEntries(
    Object.entries(data).filter(
      ([key]) => !NOTES.has(key) && (!key.startsWith('x-') || key === 'x-nullable'),
    ),
  );
  if (hasIdleFormat(data)) essence.format = undefined;
  if (role === 'schema') {
    const { discriminator } = data;
    // A mapping may spell out what was implied, so a value is compared by the schema that it selects.
    return {
      ...essence,
      type: typesOf(data, dereference),
      default: undefined,
      discriminator: isData(discriminator) ? discriminator.propertyName : discriminator,
    };
  }
  if (Array.isArray(data.parameters)) {
    const parameters = data.parameters.map(dereference).filter(isData);
    essence.parameters = Object.fromEntries(
      parameters.map((parameter) => [
        parameter.in === 'body' ? 'body' : `${String(parameter.in)} ${String(parameter.name)}`,
        parameter,
      ]),
    );
  }
  // The name of a body is not sent, and the default of a required parameter is never used.
  if (data.in === 'body') essence.name = undefined;
  if (data.required === true) essence.default = undefined;
  if (typeof data.operationRef === 'string')
    essence.operationRef = isData(lookUp(document, data.operationRef));
  return essence;
}

function roleBelow(role: Role, key: string): Role {
  if (role === 'literal') return role;
  if (role === 'schemas') return 'schema';
  if (role === 'map') return 'object';
  if (NAMED_SCHEMAS.has(key)) return 'schemas';
  if (SCHEMAS.has(key)) return 'schema';
  if (key === 'default' && role === 'object') return 'object';
  return LITERALS.has(key) ? 'literal' : MAPS.has(key) ? 'map' : 'object';
}

/** The schema that a value of a discriminator selects. */
function selectedBy(schema: Data, value: string, document: unknown): unknown {
  const mapping = isData(schema.discriminator) ? schema.discriminator.mapping : undefined;
  const mapped = isData(mapping) ? mapping[value] : undefined;
  const name = typeof mapped === 'string' ? mapped : value;
  return lookUp(document, name.startsWith('#') ? name : `#/components/schemas/${name}`);
}

function discriminatorValuesOf(schema: Data): string[] {
  if (!isData(schema.discriminator)) return [];
  const { mapping } = schema.discriminator;
  const mapped = isData(mapping) ? Object.entries(mapping) : [];
  const implied = [...listed(schema.oneOf), ...listed(schema.anyOf)]
    .flatMap((branch) => (isData(branch) && typeof branch.$ref === 'string' ? branch.$ref : []))
    .map((reference) => reference.replace(/.*\//, ''))
    .filter((name) => !mapped.some(([, target]) => String(target).replace(/.*\//, '') === name));
  return [...mapped.map(([value]) => value), ...implied];
}

/** Where the operations of the two differ in what is valid. Nothing, if they do not. */
export function contractDifferences(before: unknown, after: unknown): string[] {
  const [ofBefore, ofAfter] = [dereferencer(before), dereferencer(after)];
  const operationsOf = (document: unknown): unknown =>
    isData(document) && {
      paths: document.paths,
      webhooks: document.webhooks,
      consumes: document.consumes,
      produces: document.produces,
      security: document.security,
    };
  const pairs: [unknown, unknown, Role, string][] = [
    [operationsOf(before), operationsOf(after), 'object', ''],
  ];
  const seen = new Map<Data, Set<Data>>();
  const differences: string[] = [];
  for (const [oldValue, newValue, role, path] of pairs) {
    const [a, b] = [ofBefore(oldValue), ofAfter(newValue)];
    if (!isData(a) || !isData(b)) {
      if (!Object.is(a, b)) differences.push(path);
      continue;
    }
    if (seen.get(a)?.has(b)) continue;
    seen.set(a, (seen.get(a) ?? new Set<Data>()).add(b));
    const [old, current] = [
      essenceOf(a, role, before, ofBefore),
      essenceOf(b, role, after, ofAfter),
    ];
    for (const key of new Set([...Object.keys(old), ...Object.keys(current)]))
      pairs.push([
        old[key],
        current[key],
        Array.isArray(a) && role === 'schema' ? role : roleBelow(role, key),
        `${path}/${key}`,
      ]);
    for (const value of role === 'schema'
      ? new Set([...discriminatorValuesOf(a), ...discriminatorValuesOf(b)])
      : [])
      pairs.push([
        selectedBy(a, value, before),
        selectedBy(b, value, after),
        role,
        `${path}/discriminator/${value}`,
      ]);
  }
  return differences;
}
