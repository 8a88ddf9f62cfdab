// Writes a draft into the text of its file. What has no change is copied, byte for byte.

import { isList, isObject, isString } from '../../../functions/model/json.js';
import { groupBy } from '../../../functions/model/tree.js';
import {
  childOf,
  isListDraft,
  membersOf,
  replacementOf,
  type Draft,
  type Member,
} from '../draft.js';
import { keyOrderOf } from './key-order.js';
import { reindent, type Span } from './lines.js';
import { colonOf, commentsIn, indentOf, joined, spaceOf, type Piece } from './pieces.js';
import { scalarText } from './quoting.js';
import { quoteOf, revisedString } from './strings.js';
import { layoutOf, quotingOf, styleOf, type Layout, type Style } from './style.js';
import {
  entryAt,
  isCollection,
  valueAt,
  type Collection,
  type Entry,
  type Scalar,
  type Syntax,
  type Value,
} from './syntax.js';

/** The text of a value, as if it started at the margin. */
interface Content {
  readonly text: string;
  /** A collection in block style goes on the line below its key. */
  readonly block?: Collection['kind'] | undefined;
}

function isScalarDraft({ value, children }: Draft): boolean {
  return children.size === 0 && !isList(value) && !isObject(value);
}

function blockKindOf(value: Value): Content['block'] {
  return isCollection(value) && !value.isFlow ? value.kind : undefined;
}

class Writer {
  private readonly style: Style;

  constructor(private readonly syntax: Syntax) {
    this.style = styleOf(syntax);
  }

  /** A written value with the changes inside it. Those behind an alias are made at its anchor. */
  value(value: Value, draft: Draft): string {
    if (!isCollection(value) || draft.children.size === 0) return this.slice(value);
    const layout = layoutOf(this.syntax, value);
    return joined(this.syntax, this.style, layout, value, this.pieces(value, draft, layout));
  }

  private slice({ start, end }: Span): string {
    return this.syntax.text.slice(start, end);
  }

  private pieces(collection: Collection, draft: Draft, layout: Layout): Piece[] {
    const indent = indentOf(this.syntax, collection);
    const added = (member: Member): Piece => this.addedPiece(member, collection, layout, indent);
    const { entries } = collection;
    if (collection.kind === 'list') {
      const before = (index: number): Piece[] =>
        (childOf(draft, index).arrivals ?? []).map((arrival) =>
          added({ key: index, draft: arrival, isNew: true }),
        );
      const kept = entries.flatMap((entry, index) => [
        ...before(index),
        ...this.keptPiece(entry, childOf(draft, index), layout, indent),
      ]);
      return [...kept, ...before(entries.length)];
    }
    const keyAfter = keyOrderOf(entries.map(({ name = '' }) => name));
    const additions = groupBy(
      this.inWrittenOrder(membersOf(draft).filter(({ isNew }) => isNew)),
      ({ key }) => keyAfter(String(key)),
    );
    const before = (name: string | undefined): Piece[] => {
      const members = additions.get(name) ?? [];
      // Before an existing key, they are among keys that may be sorted.
      if (name !== undefined)
        members.sort(
          (a, b) =>
            Number(b.key === 'title') - Number(a.key === 'title') || (a.key < b.key ? -1 : 1),
        );
      return members.map(added);
    };
    const kept = entries.flatMap((entry) => [
      ...before(entry.name ?? ''),
      ...this.keptPiece(entry, childOf(draft, entry.name ?? ''), layout, indent),
    ]);
    return [...kept, ...before(undefined)];
  }

  /** The entry that a value is moved or extracted from. */
  private originOf(draft: Draft): Entry | undefined {
    return draft.fate && 'to' in draft.fate ? entryAt(this.syntax, draft) : undefined;
  }

  /** Extracted values keep the order in which they were written, so the outer one comes first. */
  private inWrittenOrder(members: Member[]): Member[] {
    const startOf = ({ draft }: Member): number => this.originOf(draft)?.start ?? 0;
    return members.sort((a, b) => startOf(a) - startOf(b));
  }

  private keptPiece(entry: Entry, draft: Draft, layout: Layout, indent: string): Piece[] {
    const above = { start: entry.outerStart, end: entry.start };
    const beside = { start: entry.commaEnd, end: entry.outerEnd };
    if (draft.fate?.kind === 'move') return [];
    if (draft.fate?.kind !== 'remove')
      return [
        {
          entry,
          text: this.slice(above) + this.entry(entry, draft, layout, indent),
          beside: this.slice(beside),
        },
      ];
    // Those further inside it go with it.
    const firstLine = {
      start: entry.start,
      end: Math.min(entry.end, this.syntax.lines.endOfLineAt(entry.start)),
    };
    const comments = [above, firstLine, beside].flatMap((span) => commentsIn(this.syntax, span));
    return [{ entry, text: '', beside: comments.join(this.style.newline + indent) }];
  }

  private addedPiece(
    member: Member,
    collection: Collection,
    layout: Layout,
    indent: string,
  ): Piece {
    const moved =
      member.draft.fate?.kind === 'move' ? entryAt(this.syntax, member.draft) : undefined;
    const from = moved?.value.parent;
    if (!moved || from?.kind !== collection.kind || from.isFlow !== collection.isFlow)
      return {
        text: reindent(this.newEntry(member, collection.kind, layout), '', indent),
        beside: '',
      };
    const oldIndent = indentOf(this.syntax, from);
    const settled = { ...member.draft, fate: undefined, newKey: String(member.key) };
    const [{ text, beside } = { text: '', beside: '' }] = this.keptPiece(
      moved,
      settled,
      layout,
      oldIndent,
    );
    return {
      entry: moved,
      text: reindent(text, oldIndent, indent),
      beside: reindent(beside, oldIndent, indent),
    };
  }

  /** From the start of a written entry to an offset in it, with its key as it will be. */
  private head({ start, key }: Entry, end: number, { newKey }: Draft, layout: Layout): string {
    if (!key || newKey === undefined) return this.slice({ start, end });
    const text = scalarText(newKey, quotingOf(this.style, layout, quoteOf(key.token)));
    return this.slice({ start, end: key.start }) + text + this.slice({ start: key.end, end });
  }

  private entry(entry: Entry, draft: Draft, layout: Layout, indent: string): string {
    const { value } = entry;
    const isSetAtAnchor = value.kind === 'alias' && draft.fate?.kind === 'set';
    const replacement = isSetAtAnchor
      ? undefined
      : (replacementOf({ key: draft.key, draft, isNew: false }) ?? this.refilled(value, draft));
    const head = this.head(entry, value.start, draft, layout);
    if (!replacement) return head + this.value(value, draft);
    if (value.kind === 'scalar' && value.token && isScalarDraft(replacement))
      return head + this.scalar(value, draft.value, replacement.value, layout);

    const content = this.newValue(
      replacement,
      isCollection(value) ? layoutOf(this.syntax, value) : layout,
    );
    const keepsHead = value.start < value.end && content.block === blockKindOf(value);
    const isTakenAlong = this.movableValueOf(draft) !== undefined;
    const dropped = {
      start: keepsHead ? value.start : entry.start,
      end: isTakenAlong ? value.start : value.end,
    };
    const comments = commentsIn(this.syntax, dropped).map(
      (comment) => comment + this.style.newline + indent,
    );
    const valueIndent =
      content.block && keepsHead ? this.syntax.lines.levelWith(value.start) : indent;
    const lead = keepsHead ? head : this.head(entry, entry.indicatorEnd, draft, layout);
    const text = keepsHead
      ? content.text
      : this.afterIndicator(content, entry.key ? 'map' : 'list', layout);
    return comments.join('') + lead + reindent(text, '', valueIndent);
  }

  /** A collection is written anew if it gets its first entry, or loses its last. */
  private refilled(value: Value, draft: Draft): Draft | undefined {
    if (!isCollection(value) || draft.children.size === 0) return undefined;
    return value.entries.length === 0 || membersOf(draft).length === 0 ? draft : undefined;
  }

  private scalar(written: Scalar, old: unknown, value: unknown, layout: Layout): string {
    const quoting = quotingOf(this.style, layout, this.style.valueQuote);
    const { token } = written;
    const source = this.slice(written);
    const revised =
      token && isString(old) && isString(value)
        ? revisedString(token, source, old, value, quoting)
        : undefined;
    if (revised !== undefined) return revised;
    const text = scalarText(value, { ...quoting, wanted: quoteOf(token) || quoting.wanted });
    // The header of a block scalar may have a comment.
    return [text, ...commentsIn(this.syntax, written)].join(' ');
  }

  /** What follows the colon of a key, or the dash of an item. */
  private afterIndicator(
    { text, block }: Content,
    kind: Collection['kind'],
    layout: Layout,
  ): string {
    if (kind === 'list') return layout.shape === 'block' ? ` ${reindent(text, '', '  ')}` : text;
    if (!block) return spaceOf(this.style, layout) + text;
    return reindent(this.style.newline + text, '', this.style.indent[block]);
  }

  private newEntry(member: Member, kind: Collection['kind'], layout: Layout): string {
    const content =
      this.movedValue(member.draft) ?? this.newValue(replacementOf(member) ?? member.draft, layout);
    const rest = this.afterIndicator(content, kind, layout);
    if (kind === 'list') return layout.shape === 'block' ? `-${rest}` : rest;
    const key = scalarText(String(member.key), quotingOf(this.style, layout, this.style.keyQuote));
    return key + colonOf(this.style, layout).trimEnd() + rest;
  }

  private layoutAround(draft: Draft | undefined): Layout {
    const value = draft && valueAt(this.syntax, draft);
    return isCollection(value) || !draft
      ? layoutOf(this.syntax, isCollection(value) ? value : undefined)
      : this.layoutAround(draft.parent);
  }

  /** The value whose very text goes to another place. Block style cannot go inside flow style. */
  private movableValueOf(draft: Draft): Value | undefined {
    const to = draft.fate && 'to' in draft.fate ? draft.fate.to : undefined;
    const value = to?.arrivals?.includes(draft) ? entryAt(this.syntax, draft)?.value : undefined;
    if (!value || this.refilled(value, draft)) return undefined;
    return blockKindOf(value) && this.layoutAround(to?.parent).shape !== 'block'
      ? undefined
      : value;
  }

  private movedValue(draft: Draft): Content | undefined {
    const value = this.movableValueOf(draft);
    if (!value?.parent) return undefined;
    const block = blockKindOf(value);
    const indent = block
      ? this.syntax.lines.levelWith(value.start)
      : indentOf(this.syntax, value.parent);
    return { text: reindent(this.value(value, draft), indent, ''), block };
  }

  private newValue(draft: Draft, layout: Layout): Content {
    const { newline, indent, padding, valueQuote } = this.style;
    // A number that is written again keeps its digits.
    const written = typeof draft.value === 'number' ? valueAt(this.syntax, draft) : undefined;
    if (written && Number(this.slice(written)) === draft.value && written.start < written.end)
      return { text: this.slice(written) };
    if (isScalarDraft(draft))
      return { text: scalarText(draft.value, quotingOf(this.style, layout, valueQuote)) };
    const kind = isListDraft(draft) ? 'list' : 'map';
    const [open, close] = kind === 'list' ? ['[', ']'] : ['{', '}'];
    const entries = (kind === 'map' ? this.inWrittenOrder(membersOf(draft)) : membersOf(draft)).map(
      (member) => this.newEntry(member, kind, layout),
    );
    if (entries.length === 0) return { text: open + close };
    if (layout.shape === 'block') return { text: entries.join(newline), block: kind };
    if (layout.shape === 'lines')
      return {
        text:
          open + reindent(newline + entries.join(`,${newline}`), '', indent.map) + newline + close,
      };
    return {
      text:
        open +
        padding[kind] +
        entries.join(`,${spaceOf(this.style, layout)}`) +
        padding[kind] +
        close,
    };
  }
}

export function rewritten(syntax: Syntax, draft: Draft): string {
  const { text, top } = syntax;
  return text.slice(0, top.start) + new Writer(syntax).value(top, draft) + text.slice(top.end);
}
