// Where the parts of a YAML or JSON text stand, from the concrete syntax tree of `yaml`.

import { CST, Parser } from 'yaml';
import { remember } from '../../../functions/model/memo.js';
import type { Key } from '../../../functions/model/place.js';
import { withFlowOnOneLine } from './lenient.js';
import { Margins, type Extent } from './margins.js';

interface Written extends Extent {
  readonly parent: Collection | undefined;
}

export interface Scalar extends Written {
  readonly kind: 'scalar';
  /** `undefined` for a value that is left out. */
  readonly token: CST.FlowScalar | CST.BlockScalar | undefined;
}

export interface Alias extends Written {
  readonly kind: 'alias';
  readonly target: WrittenValue | undefined;
}

/** One in block style spans the comments around its entries too. */
export interface Collection extends Written {
  readonly kind: 'map' | 'list';
  readonly isFlow: boolean;
  readonly entries: readonly Entry[];
}

export type WrittenValue = Scalar | Alias | Collection;

/** A key with its value, or an item with its dash. */
export interface Entry extends Extent {
  readonly key: Scalar | undefined;
  /** The key as it is read. */
  readonly name: string | undefined;
  /** Just past the colon or the dash. */
  readonly indicatorEnd: number;
  readonly value: WrittenValue;
  /** The start of the comments directly above it, or its own. */
  readonly outerStart: number;
  /** Just past its comma, if one follows on its line; otherwise its end. */
  readonly commaEnd: number;
  /** The end of the comments beside it and indented below it. */
  readonly outerEnd: number;
}

export interface ParsedText {
  readonly text: string;
  readonly lines: Margins;
  readonly top: WrittenValue;
  readonly comments: readonly Extent[];
  /** The aliases of each anchored value that has any. */
  readonly aliases: ReadonlyMap<WrittenValue, readonly Alias[]>;
}

type Item = CST.CollectionItem;
type CollectionToken = CST.BlockMap | CST.BlockSequence | CST.FlowCollection;

const SPACING: readonly string[] = ['space', 'newline', 'comment', 'comma'];
const INDICATORS: readonly string[] = ['map-value-ind', 'seq-item-ind'];
const COMMA = /[ \t]*,/y;
const COMMENT_BESIDE = /[ \t]+#.*|[ \t]*(?=\r?\n)/y;

export function isCollection(value: WrittenValue | undefined): value is Collection {
  return value?.kind === 'map' || value?.kind === 'list';
}

export function readScalar(token: Scalar['token']): string | undefined {
  const errors: unknown[] = [];
  const read = CST.resolveAsScalar(token, false, (error) => errors.push(error));
  return errors.length === 0 ? read?.value : undefined;
}

function endOf({ offset, source }: { offset: number; source: string }): number {
  return offset + source.length;
}

function isClosed(quoted: string): boolean {
  return quoted.length > 1 && quoted.endsWith(quoted.charAt(0));
}

/** Blank lines after a block scalar are a part of it only if its header says to keep them. */
function endOfBlock({ offset, props, source }: CST.BlockScalar): number {
  const header = props.map((token) => ('source' in token ? token.source : '')).join('');
  const whole = header + source;
  if (/^\S*\+/.test(header)) return offset + whole.replace(/\r?\n$/, '').length;
  return offset + whole.trimEnd().length + whole.slice(whole.trimEnd().length).search(/\r?\n|$/);
}

class Reader {
  readonly comments: Extent[] = [];
  readonly aliases = new Map<WrittenValue, Alias[]>();
  /** `yaml` has ended a quoted string or a flow collection before its closing character. */
  hasUnclosed = false;
  private readonly anchors = new Map<string, WrittenValue>();

  constructor(
    private readonly text: string,
    private readonly lines: Margins,
  ) {}

  /** `floor` is the end of what comes before it. */
  value(token: CST.Token | null | undefined, floor: number, parent?: Collection): WrittenValue {
    if (CST.isCollection(token)) return this.collection(token, floor, parent);
    if (token?.type !== 'alias') return this.scalar(token, floor, parent);
    const target = this.anchors.get(token.source.slice(1));
    const alias: Alias = { kind: 'alias', start: token.offset, end: endOf(token), parent, target };
    if (target) remember(this.aliases, target, (): Alias[] => []).push(alias);
    this.noteComments(token.end);
    return alias;
  }

  private scalar(token: CST.Token | null | undefined, floor: number, parent?: Collection): Scalar {
    if (!CST.isScalar(token))
      return { kind: 'scalar', start: floor, end: floor, parent, token: undefined };
    const isBlock = token.type === 'block-scalar';
    this.hasUnclosed ||= token.type.endsWith('quoted-scalar') && !isClosed(token.source);
    this.noteComments(isBlock ? token.props : token.end);
    return {
      kind: 'scalar',
      start: token.offset,
      end: isBlock ? endOfBlock(token) : endOf(token),
      parent,
      token,
    };
  }

  private collection(token: CollectionToken, floor: number, parent?: Collection): Collection {
    const isFlow = token.type === 'flow-collection';
    const isMap = isFlow ? token.start.source === '{' : token.type === 'block-map';
    const entries: Entry[] = [];
    const collection = {
      kind: isMap ? ('map' as const) : ('list' as const),
      isFlow,
      entries,
      parent,
      start: token.offset,
      end: token.offset,
    };
    for (const item of token.items) {
      const entry = this.entry(item, entries.at(-1)?.outerEnd ?? floor, collection);
      if (entry) entries.push(entry);
    }
    collection.end = entries.at(-1)?.outerEnd ?? collection.end;
    if (isFlow) {
      this.hasUnclosed ||= !/^[}\]]$/.test(token.end[0]?.source ?? '');
      this.noteComments(token.end);
      collection.end = token.end[0] ? endOf(token.end[0]) : collection.end;
    } else {
      collection.start = entries[0]?.outerStart ?? collection.start;
      // Comments level with the entries are theirs, unless what follows is level with them too.
      const column = this.lines.columnOf(collection.start);
      if (column > this.lines.indentAt(floor).length)
        collection.end = this.lines.commentsBelow(collection.end, column);
    }
    return collection;
  }

  private entry(item: Item, floor: number, parent: Collection): Entry | undefined {
    const { sep = [] } = item;
    this.noteComments(item.start);
    this.noteComments(sep);
    const around = [...item.start, ...sep];
    const first = item.start.find(({ type }) => !SPACING.includes(type)) ?? item.key ?? item.value;
    if (!first) return undefined;

    const start = first.offset;
    const key = item.key ? this.scalar(item.key, start, parent) : undefined;
    const indicator = around.find(({ type }) => INDICATORS.includes(type));
    const indicatorEnd = indicator ? endOf(indicator) : (key?.end ?? start);
    const properties = (key ? sep : around).filter(
      ({ type }) => type === 'anchor' || type === 'tag',
    );
    const value = this.value(item.value, Math.max(indicatorEnd, ...properties.map(endOf)), parent);
    const anchor = properties.find(({ type }) => type === 'anchor');
    if (anchor) this.anchors.set(anchor.source.slice(1), value);

    const { end } = value;
    const commaEnd = parent.isFlow ? this.past(COMMA, end) : end;
    const lineEnd = this.past(COMMENT_BESIDE, commaEnd);
    return {
      start,
      end,
      key,
      name: key && readScalar(key.token),
      indicatorEnd,
      value,
      commaEnd,
      outerStart: this.lines.commentsAbove(start, floor),
      outerEnd: parent.isFlow
        ? lineEnd
        : this.lines.commentsBelow(lineEnd, this.lines.columnOf(start) + 1),
    };
  }

  private past(pattern: RegExp, offset: number): number {
    pattern.lastIndex = offset;
    return pattern.test(this.text) ? pattern.lastIndex : offset;
  }

  private noteComments(tokens: readonly CST.Token[] = []): void {
    for (const token of tokens)
      if (token.type === 'comment') this.comments.push({ start: token.offset, end: endOf(token) });
  }
}

/** `parsed` is the text, or one with the same offsets that `yaml` can read. */
export function syntaxOf(text: string, parsed = text): ParsedText {
  const document = [...new Parser().parse(parsed)].find((token) => token.type === 'document');
  const lines = new Margins(text);
  const reader = new Reader(text, lines);
  const top = reader.value(document?.value, document?.value?.offset ?? 0);
  const lenient = reader.hasUnclosed && parsed === text ? withFlowOnOneLine(text) : text;
  if (lenient !== text) return syntaxOf(text, lenient);
  const comments = reader.comments.sort((a, b) => a.start - b.start);
  return { text, lines, top, comments, aliases: reader.aliases };
}

const entriesByName = new WeakMap<Collection, Map<string | undefined, Entry>>();

/** The entry that is written in a collection under a key. */
export function ownEntry(collection: Collection, key: Key): Entry | undefined {
  if (collection.kind === 'list') return collection.entries[Number(key)];
  const index = (): Map<string | undefined, Entry> =>
    new Map(collection.entries.map((entry) => [entry.name, entry]));
  return remember(entriesByName, collection, index).get(String(key));
}

export function unaliased(value: WrittenValue | undefined): WrittenValue | undefined {
  return value?.kind === 'alias' ? value.target : value;
}

function entryIn(value: WrittenValue | undefined, key: Key): Entry | undefined {
  const collection = unaliased(value);
  if (!isCollection(collection)) return undefined;
  const own = ownEntry(collection, key);
  if (own) return own;
  const merged = unaliased(ownEntry(collection, '<<')?.value);
  const sources = merged?.kind === 'list' ? merged.entries.map((entry) => entry.value) : [merged];
  return sources.map((source) => entryIn(source, key)).find((entry) => entry !== undefined);
}

interface Keyed {
  readonly parent: Keyed | undefined;
  readonly key: Key;
}

/** The entry that gives a place or a draft its value, which may be behind an alias or a merge. */
export function entryAt(syntax: ParsedText, { parent, key }: Keyed): Entry | undefined {
  return parent && entryIn(writtenValueAt(syntax, parent), key);
}

export function writtenValueAt(syntax: ParsedText, place: Keyed): WrittenValue | undefined {
  return place.parent ? entryAt(syntax, place)?.value : syntax.top;
}
