// Which schemas describe a member or an item of a value.

import { basesOf, hasKeyword, holderOf } from './inheritance.js';
import { isString, ownValue } from './json.js';
import { perNode } from './memo.js';
import type { ApiNode } from './node.js';
import type { Place } from './place.js';
import { branchesOf, findProperty, ownPropertiesOf } from './properties.js';
import { childIn, childrenIn, closure, resolved } from './tree.js';

/** Further up a long chain of `allOf`s, only a property's nearest definition is looked for. */
const MAX_BASES = 32;
const MAX_MATCHED_NAME = 64;

/** A schema and its nearest bases, less those that describe no part. */
const describersOf = perNode((schema): readonly ApiNode[] =>
  (schema.inherits ? [...closure([schema], basesOf, MAX_BASES)] : [schema]).filter(({ children }) =>
    children.some(({ slot }) => slot !== 'allOf'),
  ),
);

/** The properties of a schema, if there is nothing else that could describe them. Most are so. */
const plainMembersOf = perNode((schema) => {
  const [only, ...others] = describersOf(schema);
  const isPlain =
    others.length === 0 && !(only?.data.patternProperties ?? only?.data.dependentSchemas);
  return only && isPlain ? ownPropertiesOf(only) : undefined;
});

/** A key of `patternProperties` as an expression, if it is too plain to take long on a name. */
const plainPatternOf = perNode(({ key }): RegExp | undefined => {
  const source = String(key);
  const operators = source.replace(/\\.|\[[^[\]]*\]/g, '');
  const isPlain =
    !/\)[*+?{]|\{\d{3}/.test(operators) &&
    operators.split(/[*+?{]/).length <= 4 &&
    operators.split('(').length <= 3;
  try {
    return isPlain ? new RegExp(source, 'u') : undefined;
  } catch {
    return undefined;
  }
});

/** The schemas that one schema's own keywords give a member. */
function ownSchemasOfMember(schema: ApiNode, name: string): ApiNode[] {
  const property = ownPropertiesOf(schema).get(name);
  if (schema.data.patternProperties === undefined) return property ? [property] : [];
  const matching = childrenIn(schema, 'patternProperties').filter(
    (entry) => name.length <= MAX_MATCHED_NAME && plainPatternOf(entry)?.test(name),
  );
  return property ? [property, ...matching] : matching;
}

/** The schema of the members that nothing else describes, unless a pattern that was not run may. */
function schemaOfOtherMembers(schema: ApiNode, name: string): ApiNode[] {
  const patterns = describersOf(schema).flatMap((base) => childrenIn(base, 'patternProperties'));
  if (patterns.some((entry) => name.length > MAX_MATCHED_NAME || !plainPatternOf(entry))) return [];
  const keyword = hasKeyword(schema, 'additionalProperties')
    ? 'additionalProperties'
    : 'unevaluatedProperties';
  const holder = holderOf(schema, keyword);
  return holder ? childrenIn(holder, keyword) : [];
}

/** The branch that an object names in its discriminating property; all of them if it names none. */
function branchesFor(schema: ApiNode, object: unknown): ApiNode[] {
  const branches = branchesOf(schema);
  const discriminator = holderOf(schema, 'discriminator')?.data.discriminator;
  const propertyName = ownValue(discriminator, 'propertyName');
  const value = isString(propertyName) ? ownValue(object, propertyName) : undefined;
  if (!isString(value)) return branches;
  const meant = ownValue(ownValue(discriminator, 'mapping'), value) ?? value;
  const named = branches.filter(({ data, target }) => data.$ref === meant || target?.key === meant);
  return named.length === 1 ? named : branches;
}

/** Where branches disagree about a part, no schema can be held against it. */
function ifAgreed(candidates: readonly ApiNode[]): ApiNode[] {
  const definitions = new Set(candidates.map((candidate) => resolved(candidate) ?? candidate));
  return definitions.size === 1 ? candidates.slice(0, 1) : [];
}

function schemasOfMember(schema: ApiNode, name: string, object: unknown): readonly ApiNode[] {
  const plain = plainMembersOf(schema)?.get(name);
  if (plain) return [plain];
  const dependents = hasKeyword(schema, 'dependentSchemas')
    ? describersOf(schema)
        .flatMap((base) => childrenIn(base, 'dependentSchemas'))
        .filter(({ key = '' }) => ownValue(object, key) !== undefined)
        .flatMap(describersOf)
    : [];
  const own = describersOf(schema)
    .concat(dependents)
    .flatMap((base) => ownSchemasOfMember(base, name));
  if (own.length > 0) return own;

  const inherited = findProperty(schema, name);
  if (inherited) return [inherited];
  const branches = branchesFor(schema, object);
  if (branches.length === 0) return schemaOfOtherMembers(schema, name);
  return ifAgreed(branches.flatMap((branch) => findProperty(branch, name) ?? []));
}

/** The schema that one schema's own keywords give an item. A list under `items` is a tuple too. */
function ownSchemaOfItem(schema: ApiNode, index: number): ApiNode | undefined {
  const tuple = schema.children.filter(
    ({ slot, key }) => slot === 'prefixItems' || (slot === 'items' && key !== undefined),
  );
  if (index < tuple.length) return tuple.find(({ key }) => key === index);
  return childIn(schema, tuple[0]?.slot === 'items' ? 'additionalItems' : 'items');
}

function schemasOfItem(schema: ApiNode, index: number): ApiNode[] {
  const among = (array: ApiNode): ApiNode[] =>
    describersOf(array).flatMap((base) => ownSchemaOfItem(base, index) ?? []);
  const own = among(schema);
  if (own.length > 0) return own;
  const branches = branchesOf(schema);
  if (branches.length > 0) return ifAgreed(branches.flatMap(among));
  return describersOf(schema).flatMap((base) => childrenIn(base, 'unevaluatedItems'));
}

/** The schemas of a member or item, given the schema of the object or list that it is in. */
export function schemasOfPart(schema: ApiNode, { key, parent }: Place): readonly ApiNode[] {
  return typeof key === 'number'
    ? schemasOfItem(schema, key)
    : schemasOfMember(schema, key, parent?.value);
}
