// Compares fields and parameters with the terms of a data dictionary.

import { COUNTED, OFTEN_RECORDS, OTHER_CHANNELS, QUANTITIES } from '../../data/dictionary.js';
import { PREPOSITIONS } from '../../data/grammar.js';
import { atKeyword, atSchema, screened, type Check } from '../../engine/contract/finding.js';
import { label, quote, series } from '../../engine/contract/message.js';
import type { Term } from '../../engine/contract/settings.js';
import { openingOf } from '../../language/description.js';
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
import { isList, isString } from '../../model/json.js';
import { perObject } from '../../model/memo.js';
import type { ApiNode } from '../../model/node.js';
import { siblingsOf } from '../../model/properties.js';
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
  const entries = entriesOf(dictionary);
  let found: (Entry & Match & { readonly isSynonym: boolean }) | undefined;
  for (let start = words.length - 1, key = ''; start >= 0; start -= 1) {
    key = wordAt(words, start) + key;
    const entry = entries.get(key);
    if (!entry) continue;
    const isSynonym = key !== phraseKey(entry.name);
    found = { ...entry, start, end: words.length, key, replacement: entry.name, isSynonym };
  }
  return found;
});

function findSynonym(name: string, node: ApiNode, options: DictionaryOptions): Match[] {
  const found = termIn(name, node, options);
  if (!found?.isSynonym) return [];
  // Beside `currency`, the number `monetaryUnit` is an amount.
  return isNumberType(typeOf(node)) && siblingsOf(node).has(found.name) ? [] : [found];
}

export const toDictionaryTerm = replacing(findSynonym);
export const noDictionarySynonym = reporting(
  namesWithTerm,
  findSynonym,
  (_, { matches: [match] }) => `the data dictionary's term is ${quote(match?.replacement)}`,
);

function typeConflicts(schema: ApiNode, term: Term): Conflict[] {
  const type = typeOf(schema);
  const types = typesIn(term.type).filter((name) => name !== 'null');
  if (type !== undefined && types.length > 0 && !types.includes(type))
    return [['type', `type ${series(types, 'or')}`]];
  const format = formatOf(schema);
  const agrees =
    format === '' ||
    term.format === undefined ||
    [term.format, `idn-${term.format}`].includes(format);
  return agrees ? [] : [['format', `format ${quote(term.format)}`]];
}

function constraintConflicts(schema: ApiNode, term: Term): Conflict[] {
  const conflicts: Conflict[] = [];
  for (const [keyword, wider] of [
    ['minLength', -1],
    ['maxLength', 1],
  ] as const) {
    const [length, expected] = [keywordOf(schema, keyword), term[keyword]];
    if (typeof length !== 'number' || expected === undefined || length === expected) continue;
    if (!term.lenient || Math.sign(length - expected) === wider)
      conflicts.push([keyword, `${keyword} ${expected}`]);
  }
  const unanchored = (pattern: string): string => pattern.replace(/^\^|\$$/g, '');
  const pattern = keywordOf(schema, 'pattern');
  if (
    isString(pattern) &&
    term.pattern !== undefined &&
    unanchored(pattern) !== unanchored(term.pattern)
  ) {
    conflicts.push(['pattern', `pattern ${quote(term.pattern)}`]);
  }
  const values = keywordOf(schema, 'enum');
  const allowed = new Set(term.enum);
  if (
    isList(values) &&
    term.enum &&
    values.some((value) => value !== null && !allowed.has(value))
  ) {
    conflicts.push(['enum', `only the values ${series(term.enum.map(quote))}`]);
  }
  return conflicts;
}

/** An `email` beside an `sms`, or one described as a count, is a quantity of emails. */
function isQuantity(node: ApiNode, schema: ApiNode): boolean {
  return (
    [0, 1].some((start) => keywordOf(schema, 'default') === start) ||
    isTally(node) ||
    COUNTED.test(openingOf(node).sentence) ||
    OTHER_CHANNELS.some((name) => siblingsOf(node).has(name))
  );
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
  const isOtherUse = ['boolean', 'object', 'array'].includes(type)
    ? term.lenient === true || start > 0
    : prefix.some((word) => QUANTITIES.has(word)) ||
      (term.lenient === true &&
        ((start > 0 && end === start + 1 && isNumberType(type)) || isQuantity(node, schema)));
  return isOtherUse ? undefined : found;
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
    const advise = (): string => {
      const wanted = series(conflicts.map(([, text]) => text));
      const mayBeKey =
        keyword === 'type' && typeOf(schema) === 'integer' && OFTEN_RECORDS.has(entry.name);
      const otherwise = mayBeKey ? ', or name it as an ID' : '';
      return `Give ${label(node)} ${wanted}${otherwise}: that is how the data dictionary defines ${quote(entry.name)}.`;
    };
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
