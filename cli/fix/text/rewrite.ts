// Writes a draft into the text of its file. What has no change is copied, byte for byte.

import { isString } from '../../../functions/model/json.js';
import { groupBy } from '../../../functions/model/tree.js';
import { childOf, membersAfter, replacingDraftOf, type Draft, type Member } from '../draft.js';
import { blockKindOf, Composer, isScalarDraft, isWrittenAnew } from './compose.js';
import { compareNewKeys, keyOrderOf } from './key-order.js';
import { reindent, type Extent } from './margins.js';
import { commentsIn, indentOf, joinPieces, type Piece } from './pieces.js';
import { scalarText } from './quoting.js';
import { quoteOf, revisedString } from './strings.js';
import { layoutOf, quotingOf, styleOf, type Layout, type Style } from './style.js';
import {
  entryAt,
  isCollection,
  type Collection,
  type Entry,
  type ParsedText,
  type Scalar,
  type WrittenValue,
} from './syntax.js';

/** The collection that an entry is written in. */
interface Surroundings {
  readonly collection: Collection;
  readonly layout: Layout;
  readonly indent: string;
}

class Rewriter {
  private readonly style: Style;
  private readonly composer: Composer;

  constructor(private readonly syntax: ParsedText) {
    this.style = styleOf(syntax);
    this.composer = new Composer(syntax, this.style, (value, draft) => this.value(value, draft));
  }

  /** A written value with the changes inside it. Those behind an alias are made at its anchor. */
  value(value: WrittenValue, draft: Draft): string {
    if (!isCollection(value) || draft.children.size === 0) return this.slice(value);
    const around = this.surroundingsIn(value);
    const pieces =
      value.kind === 'list' ? this.listPieces(draft, around) : this.mapPieces(draft, around);
    return joinPieces(this.syntax, this.style, around.layout, value, pieces);
  }

  private slice({ start, end }: Extent): string {
    return this.syntax.text.slice(start, end);
  }

  private surroundingsIn(collection: Collection): Surroundings {
    return {
      collection,
      layout: layoutOf(this.syntax, collection),
      indent: indentOf(this.syntax, collection),
    };
  }

  private listPieces(list: Draft, around: Surroundings): Piece[] {
    const { entries } = around.collection;
    const before = (key: number): Piece[] =>
      (childOf(list, key).arrivals ?? []).map((draft) =>
        this.addedPiece({ key, draft, isNew: true }, around),
      );
    const written = entries.flatMap((entry, index) => [
      ...before(index),
      ...this.piecesLeftBy(entry, childOf(list, index), around),
    ]);
    return [...written, ...before(entries.length)];
  }

  private mapPieces(map: Draft, around: Surroundings): Piece[] {
    const { entries } = around.collection;
    const keyAfter = keyOrderOf(entries.map(({ name = '' }) => name));
    const additions = groupBy(
      membersAfter(map).filter(({ isNew }) => isNew),
      ({ key }) => keyAfter(String(key)),
    );
    const added = (member: Member): Piece => this.addedPiece(member, around);
    const written = entries.flatMap((entry) => {
      const { name = '' } = entry;
      const before = (additions.get(name) ?? []).sort((a, b) => compareNewKeys(a.key, b.key));
      return [...before.map(added), ...this.piecesLeftBy(entry, childOf(map, name), around)];
    });
    return [...written, ...this.composer.inWrittenOrder(additions.get(undefined) ?? []).map(added)];
  }

  private piecesLeftBy(entry: Entry, draft: Draft, around: Surroundings): Piece[] {
    if (draft.fate?.kind === 'move') return [];
    if (draft.fate?.kind !== 'remove') return [this.keptPiece(entry, draft, around)];
    // The comments below its first line are about what is inside it, and go with it.
    const firstLineEnd = Math.min(entry.end, this.syntax.lines.endOfLineAt(entry.start));
    const comments = [
      ...commentsIn(this.syntax, { start: entry.outerStart, end: firstLineEnd }),
      ...commentsIn(this.syntax, { start: entry.end, end: entry.outerEnd }),
    ];
    return [{ entry, text: '', beside: comments.join(this.style.newline + around.indent) }];
  }

  private keptPiece(entry: Entry, draft: Draft, around: Surroundings): Piece {
    return {
      entry,
      text:
        this.slice({ start: entry.outerStart, end: entry.start }) +
        this.entry(entry, draft, around),
      beside: this.slice({ start: entry.commaEnd, end: entry.outerEnd }),
    };
  }

  private addedPiece(member: Member, { collection, layout, indent }: Surroundings): Piece {
    const { key, draft } = member;
    const moved = draft.fate?.kind === 'move' ? entryAt(this.syntax, draft) : undefined;
    const from = moved?.value.parent;
    if (!moved || from?.kind !== collection.kind || from.isFlow !== collection.isFlow)
      return {
        text: reindent(this.composer.entry(member, collection.kind, layout), '', indent),
        beside: '',
      };
    const origin = this.surroundingsIn(from);
    const { text, beside } = this.keptPiece(
      moved,
      { ...draft, fate: undefined, newKey: String(key) },
      origin,
    );
    const shifted = (part: string): string => reindent(part, origin.indent, indent);
    return { entry: moved, text: shifted(text), beside: shifted(beside) };
  }

  /** From the start of a written entry to an offset in it, with its key as it will be. */
  private head({ start, key }: Entry, end: number, { newKey }: Draft, layout: Layout): string {
    if (!key || newKey === undefined) return this.slice({ start, end });
    const text = scalarText(newKey, quotingOf(this.style, layout, quoteOf(key.token)));
    return this.slice({ start, end: key.start }) + text + this.slice({ start: key.end, end });
  }

  private entry(entry: Entry, draft: Draft, around: Surroundings): string {
    const { value } = entry;
    const head = this.head(entry, value.start, draft, around.layout);
    if (value.kind === 'alias' && draft.fate?.kind === 'set') return head + this.slice(value);
    const replacement =
      replacingDraftOf({ key: draft.key, draft, isNew: false }) ??
      (isWrittenAnew(value, draft) ? draft : undefined);
    if (!replacement) return head + this.value(value, draft);
    if (value.kind === 'scalar' && value.token && isScalarDraft(replacement))
      return head + this.scalar(value, draft.value, replacement.value, around.layout);
    return this.withNewValue(entry, draft, replacement, around);
  }

  /** The comments of the old value go above the entry, unless they leave with that value. */
  private withNewValue(
    entry: Entry,
    draft: Draft,
    replacement: Draft,
    around: Surroundings,
  ): string {
    const { value } = entry;
    const { collection, layout, indent } = around;
    const content = this.composer.value(
      replacement,
      isCollection(value) ? layoutOf(this.syntax, value) : layout,
    );
    const startsAlike = value.start < value.end && content.block === blockKindOf(value);
    const comments = commentsIn(this.syntax, {
      start: startsAlike ? value.start : entry.start,
      end: this.composer.movableValueOf(draft) ? value.start : value.end,
    });
    const text = startsAlike
      ? reindent(
          content.text,
          '',
          content.block ? this.syntax.lines.levelWith(value.start) : indent,
        )
      : reindent(this.composer.afterIndicator(content, collection.kind, layout), '', indent);
    const head = this.head(entry, startsAlike ? value.start : entry.indicatorEnd, draft, layout);
    return [...comments, head + text].join(this.style.newline + indent);
  }

  private scalar(written: Scalar, old: unknown, value: unknown, layout: Layout): string {
    const { token } = written;
    const quoting = quotingOf(this.style, layout, quoteOf(token) || this.style.valueQuote);
    const revised =
      token && isString(old) && isString(value)
        ? revisedString(token, this.slice(written), old, value, quoting)
        : undefined;
    // The header of a block scalar may have a comment.
    return revised ?? [scalarText(value, quoting), ...commentsIn(this.syntax, written)].join(' ');
  }
}

export function rewritten(syntax: ParsedText, draft: Draft): string {
  const { text, top } = syntax;
  return text.slice(0, top.start) + new Rewriter(syntax).value(top, draft) + text.slice(top.end);
}
