// Compares fields and parameters with the terms of a data dictionary.

import { COUNTED, QUANTITIES } from '../../data/dictionary.js';
import { PREPOSITIONS } from '../../data/grammar.js';
import { atKeyword, atSchema, screened, type Check } from '../../engine/contract/finding.js';
import { label, quote, series } from '../../engine/contract/message.js';
import type { Term } from '../../engine/contract/settings.js';
import { descriptionOf } from '../../language/description.js';
import { replacing, reporting } from '../../language/rename.js';
import { namesWithPhrase } from '../../language/screens.js';
import {
  judgedNameOf,
  perName,
  phraseKey,
  wordAt,
  wordsOf,
  type Match,
} from '../../language/words.js';
import { formatOf, keywordOf, typeOf, typesIn } from '../../model/inheritance.js';
import { isString, listOf } from '../../model/json.js';
import { perObject } from '../../model/memo.js';
import type { ApiNode } from '../../model/node.js';
import {
  defersToNamedSchema,
  isNumberType,
  isTally,
  valueSchemaOf,
} from '../../recognize/evidence.js';

export interface DictionaryOptions {
  readonly dictionary: Readonly<Record<string, Term>>;
}

interface Entry {
  readonly name: string;
  readonly term: Term;
}

/** A keyword that contradicts a term, and what the term has. */
type Conflict = readonly [keyword: string, expected: string];

/** Each term by its key, and by those of its synonyms. */
const entriesOf = perObject((dictionary: DictionaryOptions['dictionary']) => {
  const entries = Object.entries(dictionary).map(([name, term]): Entry => ({ name, term }));
  return new Map([
    ...entries.flatMap((entry) =>
      (entry.term.synonyms ?? []).map((other) => [phraseKey(other), entry] as const),
    ),
    ...entries.map((entry) => [phraseKey(entry.name), entry] as const),
  ]);
});

const namesWithTerm = namesWithPhrase(({ dictionary }: DictionaryOptions) => entriesOf(dictionary));

/** The longest term or synonym that a name ends in, and where. */
const termIn = perName((words, { dictionary }: DictionaryOptions) => {
  const keys = words.map((_, start) => words.slice(start).join(''));
  const start = keys.findIndex((key) => entriesOf(dictionary).has(key));
  const key = wordAt(keys, start);
  const entry = entriesOf(dictionary).get(key);
  const isSynonym = key !== phraseKey(entry?.name ?? '');
  return entry && { ...entry, start, end: words.length, key, replacement: entry.name, isSynonym };
});

function findSynonym(name: string, node: ApiNode, options: DictionaryOptions): Match[] {
  const found = termIn(name, node, options);
  return found?.isSynonym ? [found] : [];
}

export const toDictionaryTerm = replacing(findSynonym);
export const noDictionarySynonym = reporting(
  namesWithTerm,
  findSynonym,
  (_, { matches: [match] }) => `the data dictionary's term is ${quote(match?.replacement)}`,
);

function typeConflicts(schema: ApiNode, term: Term): Conflict[] {
  const [type, format] = [typeOf(schema), formatOf(schema)];
  const types = typesIn(term.type).filter((name) => name !== 'null');
  if (type !== undefined && types.length > 0 && !types.includes(type))
    return [['type', `type ${series(types, 'or')}`]];
  const agrees = !term.format || ['', term.format, `idn-${term.format}`].includes(format);
  return agrees ? [] : [['format', `format ${quote(term.format)}`]];
}

function unanchored(pattern: string): string {
  return pattern.replace(/^\^|\$$/g, '');
}

function constraintConflicts(schema: ApiNode, term: Term): Conflict[] {
  const conflicts: Conflict[] = [];
  for (const keyword of ['minLength', 'maxLength'] as const) {
    const [length, expected] = [keywordOf(schema, keyword), term[keyword]];
    if (typeof length !== 'number' || expected === undefined || length === expected) continue;
    const isWider = keyword === 'minLength' ? length < expected : length > expected;
    if (isWider || !term.lenient) conflicts.push([keyword, `${keyword} ${expected}`]);
  }
  const pattern = keywordOf(schema, 'pattern');
  if (isString(pattern) && term.pattern && unanchored(pattern) !== unanchored(term.pattern))
    conflicts.push(['pattern', `pattern ${quote(term.pattern)}`]);
  const allowed = new Set<unknown>(term.enum).add(null);
  if (term.enum && listOf(keywordOf(schema, 'enum')).some((value) => !allowed.has(value)))
    conflicts.push(['enum', `only the values ${series(term.enum.map(quote))}`]);
  return conflicts;
}

/** The term whose value a node has. `sendEmail`, `salesByCountry` and a number `nativeCurrency` only mention theirs. */
function termOfValue(node: ApiNode, options: DictionaryOptions): Entry | undefined {
  const found = termIn(judgedNameOf(node) ?? '', node, options);
  const schema = found && !found.isSynonym && valueSchemaOf(node);
  if (!schema) return undefined;
  const { term, start, end } = found;
  const [prefix, type = ''] = [wordsOf(node).slice(0, start), typeOf(schema)];
  if (prefix.some((word) => PREPOSITIONS.has(word))) return undefined;
  if (typesIn(term.type).includes(type)) return found;
  if (['boolean', 'object', 'array'].includes(type))
    return term.lenient || start > 0 ? undefined : found;
  // One word after others, as in `localCurrency`, may say what a number is measured in.
  const mayBeQuantity =
    (start > 0 && end === start + 1) || isTally(node) || COUNTED.test(descriptionOf(node));
  const isQuantity = term.lenient && isNumberType(type) && mayBeQuantity;
  return isQuantity || prefix.some((word) => QUANTITIES.has(word)) ? undefined : found;
}

function contradicting(conflictsOf: typeof typeConflicts): Check<DictionaryOptions> {
  return screened(namesWithTerm, (node, options) => {
    const entry = termOfValue(node, options);
    const schema = entry && valueSchemaOf(node);
    if (!schema) return undefined;
    const conflicts = conflictsOf(schema, entry.term);
    const [keyword] = conflicts[0] ?? [];
    if (keyword === undefined) return undefined;

    const isSameFault = (named: ApiNode): boolean =>
      termOfValue(named, options)?.name === entry.name && conflictsOf(named, entry.term).length > 0;
    if (defersToNamedSchema(schema, isSameFault)) return undefined;
    const advise = (): string =>
      `Give ${label(node)} ${series(conflicts.map(([, text]) => text))}: that is how the data dictionary defines ${quote(entry.name)}.`;
    return keyword in schema.data ? atKeyword(schema, keyword, advise) : atSchema(node, advise);
  });
}

export const requireDictionaryType = contradicting(typeConflicts);
export const requireDictionaryConstraints = contradicting(constraintConflicts);
const requireWholeTerm = contradicting((schema, term) => [
  ...typeConflicts(schema, term),
  ...constraintConflicts(schema, term),
]);

export const requireDictionaryTerm = screened(
  namesWithTerm,
  (node, options) => noDictionarySynonym(node, options) ?? requireWholeTerm(node, options),
);
