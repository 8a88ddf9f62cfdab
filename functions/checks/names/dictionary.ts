// Holds fields and parameters to the terms of a data dictionary.

import { PREPOSITIONS } from '../../data/grammar.js';
import { set } from '../../data/notation.js';
import { atKeyword, atSchema, type Finding, type Findings } from '../../engine/contract/finding.js';
import { label, quote, series } from '../../engine/contract/message.js';
import type { Term } from '../../engine/contract/settings.js';
import { rename, respell } from '../../language/rename.js';
import { oncePerName, phraseKey, wordsOf } from '../../language/words.js';
import { formatOf, keywordOf, typeOf, typesIn } from '../../model/inheritance.js';
import { isList, isString } from '../../model/json.js';
import { perObject } from '../../model/memo.js';
import type { ApiNode } from '../../model/node.js';
import { nameOf } from '../../model/roles.js';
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

/** Before a term, these make the name one of a quantity: `totalEmail`, `amountLocalCurrency`. */
const QUANTITIES = set('amount count total number num max min sum price value cost rate');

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

/** The longest term or synonym that a name ends in, and how many words of prefix come first. */
function termOf(
  node: ApiNode,
  { dictionary }: DictionaryOptions,
): (Entry & { start: number }) | undefined {
  const words = wordsOf(node);
  const entries = entriesOf(dictionary);
  let found: (Entry & { start: number }) | undefined;
  for (let start = words.length - 1, ending = ''; start >= 0; start -= 1) {
    ending = (words[start] ?? '') + ending;
    const entry = entries.get(ending);
    if (entry) found = { ...entry, start };
  }
  return found;
}

export const noDictionarySynonym = oncePerName(
  (node: ApiNode, options: DictionaryOptions): Findings => {
    const found = termOf(node, options);
    if (!found?.isSynonym) return undefined;
    const match = {
      start: found.start,
      end: wordsOf(node).length,
      key: '',
      replacement: found.name,
    };
    return rename(
      node,
      respell(nameOf(node) ?? '', [match]),
      `the data dictionary's term is ${quote(found.name)}`,
    );
  },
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

/** The term whose value a node holds. `sendEmail` and `salesByCountry` only mention theirs. */
function termHeldBy(node: ApiNode, schema: ApiNode, options: DictionaryOptions): Entry | undefined {
  const found = termOf(node, options);
  if (!found || found.isSynonym) return undefined;
  const prefix = wordsOf(node).slice(0, found.start);
  const type = typeOf(schema) ?? '';
  if (typesIn(found.term.type).includes(type))
    return prefix.some((word) => PREPOSITIONS.has(word)) ? undefined : found;
  const isSwitch = keywordOf(schema, 'default') === 0 || keywordOf(schema, 'default') === 1;
  if (found.term.lenient && (isSwitch || isTally(node))) return undefined;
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
  const entry = schema && termHeldBy(node, schema, options);
  if (!schema || !entry) return undefined;
  const conflicts = conflictsOf(schema, entry.term);
  const [keyword] = conflicts[0] ?? [];
  if (keyword === undefined) return undefined;

  const isSameFault = (named: ApiNode): boolean =>
    termHeldBy(named, named, options)?.name === entry.name &&
    conflictsOf(named, entry.term).length > 0;
  if (defersToNamedSchema(schema, isSameFault)) return undefined;
  const expected = series(conflicts.map(([, text]) => text));
  const message = `Give ${label(node)} ${expected}: that is how the data dictionary defines ${quote(entry.name)}.`;
  return keyword in schema.data
    ? atKeyword(schema, keyword, () => message)
    : atSchema(node, () => message);
}

export function typeMatchesDictionary(
  node: ApiNode,
  options: DictionaryOptions,
): Finding | undefined {
  return contradiction(node, options, typeConflicts);
}

export function constraintsMatchDictionary(
  node: ApiNode,
  options: DictionaryOptions,
): Finding | undefined {
  return contradiction(node, options, constraintConflicts);
}

export function followsDictionary(node: ApiNode, options: DictionaryOptions): Findings {
  const conflictsOf = (schema: ApiNode, term: Term): Conflict[] => [
    ...typeConflicts(schema, term),
    ...constraintConflicts(schema, term),
  ];
  return noDictionarySynonym(node, options) ?? contradiction(node, options, conflictsOf);
}
