// Compares fields and parameters with the terms of a data dictionary.

import { COUNTED, OTHER_CHANNELS, QUANTITIES } from '../../data/dictionary.js';
import { PREPOSITIONS } from '../../data/grammar.js';
import { atKeyword, atSchema, type Finding, type Findings } from '../../engine/contract/finding.js';
import { label, quote, series } from '../../engine/contract/message.js';
import type { Term } from '../../engine/contract/settings.js';
import { openingOf } from '../../language/description.js';
import { replacing, reporting } from '../../language/rename.js';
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
import { defersToNamedSchema, isTally, valueSchemaOf } from '../../recognize/evidence.js';

export interface DictionaryOptions {
  readonly dictionary: Readonly<Record<string, Term>>;
}

interface Entry {
  readonly name: string;
  readonly term: Term;
  readonly isSynonym: boolean;
}

/** A keyword that contradicts a term, and what the term has. */
type Conflict = readonly [keyword: string, expected: string];

const entriesOf = perObject(
  (dictionary: DictionaryOptions['dictionary']): ReadonlyMap<string, Entry> => {
    const terms = Object.entries(dictionary);
    const entry = (phrase: string, name: string, term: Term): [string, Entry] => [
      phraseKey(phrase),
      { name, term, isSynonym: phrase !== name },
    ];
    return new Map([
      ...terms.flatMap(([name, term]) =>
        (term.synonyms ?? []).map((synonym) => entry(synonym, name, term)),
      ),
      ...terms.map(([name, term]) => entry(name, name, term)),
    ]);
  },
);

/** The longest term or synonym that a name ends in, and where. */
const termIn = perName((words, { dictionary }: DictionaryOptions) => {
  const entries = entriesOf(dictionary);
  let found: (Entry & Match) | undefined;
  for (let start = words.length - 1, key = ''; start >= 0; start -= 1) {
    key = wordAt(words, start) + key;
    const entry = entries.get(key);
    if (entry) found = { ...entry, start, end: words.length, key, replacement: entry.name };
  }
  return found;
});

function termOf(node: ApiNode, options: DictionaryOptions): (Entry & Match) | undefined {
  return termIn(judgedNameOf(node) ?? '', node, options);
}

function findSynonym(name: string, node: ApiNode, options: DictionaryOptions): Match[] {
  const found = termIn(name, node, options);
  return found?.isSynonym ? [found] : [];
}

export const toDictionaryTerm = replacing(findSynonym);
export const noDictionarySynonym = reporting(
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
function isQuantity(node: ApiNode): boolean {
  return (
    isTally(node) ||
    COUNTED.test(openingOf(node).sentence) ||
    OTHER_CHANNELS.some((name) => siblingsOf(node).has(name))
  );
}

/** The term whose value a node has. `sendEmail` and `salesByCountry` only mention theirs. */
function termOfValue(
  node: ApiNode,
  schema: ApiNode,
  options: DictionaryOptions,
): Entry | undefined {
  const found = termOf(node, options);
  if (!found || found.isSynonym) return undefined;
  const prefix = wordsOf(node).slice(0, found.start);
  const type = typeOf(schema) ?? '';
  if (typesIn(found.term.type).includes(type))
    return prefix.some((word) => PREPOSITIONS.has(word)) ? undefined : found;
  const isSwitch = keywordOf(schema, 'default') === 0 || keywordOf(schema, 'default') === 1;
  if (found.term.lenient && (isSwitch || isQuantity(node))) return undefined;
  const isOtherUse =
    ['boolean', 'object', 'array'].includes(type) &&
    (found.term.lenient === true || prefix.length > 0);
  return isOtherUse || prefix.some((word) => PREPOSITIONS.has(word) || QUANTITIES.has(word))
    ? undefined
    : found;
}

function contradiction(
  node: ApiNode,
  options: DictionaryOptions,
  conflictsOf: typeof typeConflicts,
): Finding | undefined {
  const schema = termOf(node, options) && valueSchemaOf(node);
  const entry = schema && termOfValue(node, schema, options);
  if (!schema || !entry) return undefined;
  const conflicts = conflictsOf(schema, entry.term);
  const [keyword] = conflicts[0] ?? [];
  if (keyword === undefined) return undefined;

  const isSameFault = (named: ApiNode): boolean =>
    termOfValue(named, named, options)?.name === entry.name &&
    conflictsOf(named, entry.term).length > 0;
  if (defersToNamedSchema(schema, isSameFault)) return undefined;
  const advise = (): string =>
    `Give ${label(node)} ${series(conflicts.map(([, text]) => text))}: that is how the data dictionary defines ${quote(entry.name)}.`;
  return keyword in schema.data ? atKeyword(schema, keyword, advise) : atSchema(node, advise);
}

export function requireDictionaryType(
  node: ApiNode,
  options: DictionaryOptions,
): Finding | undefined {
  return contradiction(node, options, typeConflicts);
}

export function requireDictionaryConstraints(
  node: ApiNode,
  options: DictionaryOptions,
): Finding | undefined {
  return contradiction(node, options, constraintConflicts);
}

export function requireDictionaryTerm(node: ApiNode, options: DictionaryOptions): Findings {
  const conflictsOf = (schema: ApiNode, term: Term): Conflict[] => [
    ...typeConflicts(schema, term),
    ...constraintConflicts(schema, term),
  ];
  return noDictionarySynonym(node, options) ?? contradiction(node, options, conflictsOf);
}
