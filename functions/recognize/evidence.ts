// What a document says about the value of a field or parameter. Every recognizer weighs this.

import { FILLER, SHORTHAND_NOUNS } from '../data/openings.js';
import { openingOf, type Opening } from '../language/description.js';
import { nounPhraseOf } from '../language/head-noun.js';
import { lastOf, wordsOf } from '../language/words.js';
import {
  basesOf,
  formatOf,
  hasKeyword,
  isFullyKnown,
  keywordOf,
  subschemaOf,
  typeOf,
  withoutNull,
} from '../model/inheritance.js';
import { isString, textOf } from '../model/json.js';
import { perNode } from '../model/memo.js';
import type { ApiNode } from '../model/node.js';
import { isCondition, isField, isMember, isProperty, schemaOf } from '../model/roles.js';
import { samplesOf } from '../model/samples.js';
import { closure } from '../model/tree.js';

/**
 * What one kind of evidence says: a concept, `false` if it rules the concept out, or `undefined` if
 * it does not tell. So `byDeclaration(e) ?? byValues(e) ?? byOpening(e) ?? byName(e)` lets stronger
 * evidence overrule weaker.
 */
export type Verdict<Concept = true> = Concept | false | undefined;

/** Or each link of a long chain of `$ref`s or `allOf`s would read the values of all the others. */
const MAX_BASES_READ = 64;
const NONE: readonly never[] = [];

export function isNumberType(type: string | undefined): boolean {
  return type === 'integer' || type === 'number';
}

function isTelling(value: unknown): boolean {
  return isString(value) ? !FILLER.test(value) : typeof value !== 'object';
}

function valuesOn(schema: ApiNode): readonly unknown[] {
  const samples = samplesOf(schema);
  return samples.length === 0 ? NONE : samples.map(({ value }) => value).filter(isTelling);
}

function valuesOf(schema: ApiNode, declared: ApiNode): readonly unknown[] {
  if (!schema.inherits && declared === schema) return valuesOn(schema);
  return [...closure([schema], basesOf, MAX_BASES_READ).add(declared)].flatMap(valuesOn);
}

/** From the strongest to the weakest. What takes work is found when first asked for. */
export class Evidence {
  readonly type: string | undefined;
  readonly isNumeric: boolean;
  /** Empty if there is none. Generators write `format: string`, which says nothing. */
  readonly format: string;
  private knownValues: readonly unknown[] | undefined;
  private knownOpening: Opening | undefined;
  private knownPhrase: readonly string[] | undefined;

  constructor(
    readonly node: ApiNode,
    /** The schema of one value: that of the items, if the field is a list. */
    readonly schema: ApiNode,
    readonly isList: boolean,
    /** The schema as it is written, which may be that of the list. */
    private readonly declared: ApiNode,
  ) {
    this.type = typeOf(schema);
    this.isNumeric = isNumberType(this.type);
    const format = formatOf(schema);
    this.format = format === 'string' ? '' : format;
  }

  get pattern(): string {
    return textOf(keywordOf(this.schema, 'pattern'));
  }

  get mediaType(): string {
    return textOf(keywordOf(this.schema, 'contentMediaType'));
  }

  get hasEnum(): boolean {
    return hasKeyword(this.schema, 'enum');
  }

  /** Its examples, default and enum values, wherever they are written, without fillers. */
  get values(): readonly unknown[] {
    return (this.knownValues ??= valuesOf(this.schema, this.declared));
  }

  get texts(): readonly string[] {
    const { values } = this;
    return values.length === 0 ? NONE : values.filter(isString);
  }

  get opening(): Opening {
    return (this.knownOpening ??= openingOf(this.node));
  }

  get words(): readonly string[] {
    return wordsOf(this.node);
  }

  /** The words of the name up to its head noun: `logo url` of `logoUrlForPrint`. */
  get phrase(): readonly string[] {
    return (this.knownPhrase ??= nounPhraseOf(this.node));
  }

  get head(): string {
    return lastOf(this.phrase);
  }
}

/** There is none where part of the schema is hidden, or where it only tests a value. */
export const evidenceOf = perNode((node): Evidence | undefined => {
  const declared = schemaOf(node);
  const schema = declared && valueSchemaOf(declared);
  if (!schema || isCondition(node)) return undefined;
  if (typeOf(schema) !== 'array') return new Evidence(node, schema, false, declared);
  const items = subschemaOf(schema, 'items');
  if (!items || !isFullyKnown(items)) return undefined;
  return new Evidence(node, withoutNull(items), true, declared);
});

/** The evidence on the field or parameter whose value, or whose items, a schema describes. */
export function evidenceAround(schema: ApiNode): Evidence | undefined {
  let node = schema;
  while (node.parent && (node.slot === 'schema' || node.slot === 'items' || isMember(node)))
    node = node.parent;
  return evidenceOf(node);
}

/** The schema of a field's or parameter's value, if all of it can be seen. */
export function valueSchemaOf(node: ApiNode): ApiNode | undefined {
  const declared = schemaOf(node);
  const schema = declared && withoutNull(declared);
  return schema && isFullyKnown(schema) ? schema : undefined;
}

export function valueTypeOf(node: ApiNode): string | undefined {
  return typeOf(valueSchemaOf(node) ?? node);
}

const propertiesIn = perNode((object) => object.children.filter(isProperty));

/** Makes a test of the object that a property is in, which runs once for each object. */
function inObject(test: (object: ApiNode) => boolean): (node: ApiNode) => boolean {
  const passes = perNode(test);
  return (node) => isProperty(node) && node.parent !== undefined && passes(node.parent);
}

/** Makes a test of whether a property, or one beside it, is of some kind. */
export function besideOne(test: (property: ApiNode) => boolean): (node: ApiNode) => boolean {
  return inObject((object) => propertiesIn(object).some(test));
}

/** Makes a test of whether the name of a property, of a sibling or of their object has such a word. */
export function nearWord(words: ReadonlySet<string>): (node: ApiNode) => boolean {
  const hasWord = (node: ApiNode): boolean => wordsOf(node).some((word) => words.has(word));
  return inObject((object) => hasWord(object) || propertiesIn(object).some(hasWord));
}

const namesIn = perNode(
  (object) => new Set(propertiesIn(object).map((property) => wordsOf(property).join())),
);

/** Whether a property has a sibling with these words for its name, in any casing. */
export function isBeside(node: ApiNode, words: readonly string[]): boolean {
  return isProperty(node) && node.parent !== undefined && namesIn(node.parent).has(words.join());
}

/** Beside nothing but other numbers, a number named `country` or `email` is a count of them. */
export const isTally = inObject((object) => {
  const properties = propertiesIn(object);
  return properties.length > 2 && properties.every((property) => isNumberType(typeOf(property)));
});

/** A name as ISO 20022 shortens it, such as `InstdAmt`, is English though no word of it is. */
export function isShorthand({ head }: Evidence): boolean {
  return SHORTHAND_NOUNS.has(head);
}

/**
 * Whether a value takes its definition from a field that the same test picks. The fault is
 * then that field's, as with `birthDate: { $ref: BirthDate }`, and is reported there alone.
 */
export function defersToNamedSchema(
  schema: ApiNode,
  isPicked: (named: ApiNode) => boolean,
): boolean {
  if (!schema.inherits) return false;
  const isOwner = (base: ApiNode): boolean => isField(base) && isPicked(base);
  const bases = basesOf(schema);
  return (
    bases.some(isOwner) ||
    [...closure(bases, (base) => (isOwner(base) ? [] : basesOf(base)))].some(isOwner)
  );
}

/** Whether the value or its items come from a named schema that the same recognizer picks. */
export function isDefinedElsewhere(
  { node, schema }: Evidence,
  recognize: (named: Evidence) => unknown,
): boolean {
  const isPicked = (named: ApiNode): boolean => {
    const evidence = evidenceOf(named);
    return Boolean(evidence && recognize(evidence));
  };
  return [schema, valueSchemaOf(node)].some((each) => each && defersToNamedSchema(each, isPicked));
}
