// How a file's author writes, so that new text looks like theirs.

import { groupBy } from '../../../functions/model/tree.js';
import { canBePlain, type Quote, type Quoting } from './quoting.js';
import { quoteOf } from './strings.js';
import {
  isCollection,
  readScalar,
  type Collection,
  type Entry,
  type ParsedText,
  type Scalar,
} from './syntax.js';

export interface Style {
  readonly newline: string;
  /** By how much a collection is indented below its key. */
  readonly indent: Readonly<Record<Collection['kind'], string>>;
  /** The space inside the brackets of a collection on one line. */
  readonly padding: Readonly<Record<Collection['kind'], string>>;
  /** What stands between a key and its value in JSON. */
  readonly jsonColon: string;
  readonly keyQuote: Quote;
  readonly valueQuote: Quote;
  /** For a string that cannot do without. */
  readonly neededQuote: Quote;
}

/** How one collection is written. */
export interface Layout {
  /** `lines` is flow style with an entry on each line, as in most JSON. */
  readonly shape: 'block' | 'lines' | 'inline';
  readonly isJson: boolean;
}

/** A style shows long before this many entries. */
const SAMPLE_SIZE = 5000;

export function commonest<T>(values: readonly T[]): T | undefined {
  const groups = [...groupBy(values, (value) => value).values()];
  return groups.sort((a, b) => b.length - a.length)[0]?.[0];
}

/** An empty collection has no layout of its own. */
export function layoutOf(syntax: ParsedText, collection: Collection | undefined): Layout {
  if (!collection) return { shape: 'inline', isJson: true };
  const { isFlow, entries, parent, start } = collection;
  const [first] = entries;
  if (!isFlow) return { shape: 'block', isJson: false };
  if (!first) return layoutOf(syntax, parent);
  return {
    shape: syntax.lines.isOneLine({ start, end: first.start }) ? 'inline' : 'lines',
    isJson: first.key ? quoteOf(first.key.token) === '"' : layoutOf(syntax, parent).isJson,
  };
}

export function quotingOf(style: Style, { shape, isJson }: Layout, wanted: Quote): Quoting {
  const inFlow = shape !== 'block';
  return isJson
    ? { wanted: '"', needed: '"', inFlow }
    : { wanted, needed: style.neededQuote, inFlow };
}

function sampleOf({ top }: ParsedText): Entry[] {
  const sample = isCollection(top) ? [...top.entries] : [];
  for (const { value } of sample)
    if (isCollection(value) && sample.length < SAMPLE_SIZE)
      sample.push(...value.entries.slice(0, 100));
  return sample;
}

/** Authors quote a reference whether it needs that or not. */
function needsQuotes({ token }: Scalar): boolean {
  const text = token?.type === 'block-scalar' ? '' : (readScalar(token) ?? '');
  return !canBePlain(text, true) || /#|^\.+\//.test(text);
}

function quotesOf(scalars: readonly Scalar[]): Quote[] {
  return scalars.map(({ token }) => quoteOf(token));
}

/** The quotes that most strings have which need none. In a tie, that is none. */
function chosenQuote(scalars: readonly Scalar[]): Quote {
  return commonest(quotesOf(scalars.filter((scalar) => !needsQuotes(scalar))).sort()) ?? '';
}

function neededQuote(scalars: readonly Scalar[]): Quote {
  const among = (some: readonly Scalar[]): Quote | undefined =>
    commonest(quotesOf(some).filter(Boolean));
  return among(scalars.filter(needsQuotes)) ?? among(scalars) ?? "'";
}

export function styleOf(syntax: ParsedText): Style {
  const { text, lines } = syntax;
  const entries = sampleOf(syntax);
  const scalars = entries.flatMap(({ value }) => (value.kind === 'scalar' ? value : []));
  const nested = entries.flatMap(({ start, key, value }) =>
    key && isCollection(value) && value.entries[0]
      ? { start, value, inner: value.entries[0].start }
      : [],
  );
  const indentOf = (kind: Collection['kind']): string | undefined =>
    commonest(
      nested
        .filter(
          ({ start, value, inner }) =>
            value.kind === kind && !lines.isOneLine({ start, end: inner }),
        )
        .map(({ start, value, inner }) =>
          lines
            .indentAt(inner)
            .slice((value.isFlow ? lines.indentAt(start) : lines.levelWith(start)).length),
        ),
    );
  const paddingOf = (kind: Collection['kind']): string | undefined =>
    commonest(
      nested
        .filter(({ value }) => value.kind === kind && value.isFlow && lines.isOneLine(value))
        .map(({ value, inner }) => text.slice(value.start + 1, inner)),
    );
  const colons = entries.flatMap(({ key, value }) =>
    key && value.parent?.isFlow && quoteOf(key.token) === '"'
      ? text.slice(key.end, value.start)
      : [],
  );
  const mapIndent = indentOf('map') ?? '  ';
  return {
    newline: /\r?\n/.exec(text)?.[0] ?? '\n',
    indent: { map: mapIndent, list: indentOf('list') ?? mapIndent },
    padding: { map: paddingOf('map') ?? ' ', list: paddingOf('list') ?? '' },
    jsonColon: commonest(colons.filter((colon) => /^ ?: ?$/.test(colon))) ?? ': ',
    keyQuote: chosenQuote(entries.flatMap(({ key }) => key ?? [])),
    valueQuote: chosenQuote(scalars),
    neededQuote: neededQuote(scalars),
  };
}
