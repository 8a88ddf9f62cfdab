// Writes the text that a file does not have yet: new entries, and moved values in their new place.

import { isList, isObject } from '../../../functions/model/json.js';
import { isListDraft, membersAfter, replacingDraftOf, type Draft, type Member } from '../draft.js';
import { reindent } from './margins.js';
import { colonOf, indentOf, spaceOf } from './pieces.js';
import { scalarText } from './quoting.js';
import { layoutOf, quotingOf, type Layout, type Style } from './style.js';
import {
  entryAt,
  isCollection,
  writtenValueAt,
  type Collection,
  type ParsedText,
  type WrittenValue,
} from './syntax.js';

/** The text of a value, as if it started at the margin. */
export interface Content {
  readonly text: string;
  /** A collection in block style goes on the line below its key. */
  readonly block?: Collection['kind'] | undefined;
}

export function isScalarDraft({ value, children }: Draft): boolean {
  return children.size === 0 && !isList(value) && !isObject(value);
}

export function blockKindOf(value: WrittenValue): Content['block'] {
  return isCollection(value) && !value.isFlow ? value.kind : undefined;
}

/** A collection is written anew if it gets its first entry, or loses its last. */
export function isWrittenAnew(value: WrittenValue, draft: Draft): boolean {
  if (!isCollection(value) || draft.children.size === 0) return false;
  return value.entries.length === 0 || membersAfter(draft).length === 0;
}

function destinationOf({ fate }: Draft): Draft | undefined {
  return fate && 'to' in fate ? fate.to : undefined;
}

export class Composer {
  constructor(
    private readonly syntax: ParsedText,
    private readonly style: Style,
    /** Gives a written value with the changes inside it. */
    private readonly rewrite: (value: WrittenValue, draft: Draft) => string,
  ) {}

  entry(member: Member, kind: Collection['kind'], layout: Layout): string {
    const content =
      this.movedValue(member.draft) ?? this.value(replacingDraftOf(member) ?? member.draft, layout);
    const rest = this.afterIndicator(content, kind, layout);
    if (kind === 'list') return layout.shape === 'block' ? `-${rest}` : rest;
    const key = scalarText(String(member.key), quotingOf(this.style, layout, this.style.keyQuote));
    return key + colonOf(this.style, layout).trimEnd() + rest;
  }

  value(draft: Draft, layout: Layout): Content {
    if (isScalarDraft(draft)) return { text: this.scalar(draft, layout) };
    const { newline, indent, padding } = this.style;
    const kind = isListDraft(draft) ? 'list' : 'map';
    const members = kind === 'map' ? this.inWrittenOrder(membersAfter(draft)) : membersAfter(draft);
    const entries = members.map((member) => this.entry(member, kind, layout));
    const bracketed = (inner: string): Content => ({
      text: kind === 'list' ? `[${inner}]` : `{${inner}}`,
    });
    if (entries.length === 0) return bracketed('');
    switch (layout.shape) {
      case 'block':
        return { text: entries.join(newline), block: kind };
      case 'lines':
        return bracketed(reindent(newline + entries.join(`,${newline}`), '', indent.map) + newline);
      case 'inline':
        return bracketed(
          padding[kind] + entries.join(`,${spaceOf(this.style, layout)}`) + padding[kind],
        );
    }
  }

  /** What follows the colon of a key, or the dash of an item. */
  afterIndicator({ text, block }: Content, kind: Collection['kind'], layout: Layout): string {
    if (kind === 'list') return layout.shape === 'block' ? ` ${reindent(text, '', '  ')}` : text;
    if (!block) return spaceOf(this.style, layout) + text;
    return reindent(this.style.newline + text, '', this.style.indent[block]);
  }

  /** Extracted values keep the order in which they were written, so the outer one comes first. */
  inWrittenOrder(members: Member[]): Member[] {
    const startOf = ({ draft }: Member): number =>
      (destinationOf(draft) && entryAt(this.syntax, draft)?.start) ?? 0;
    return members.sort((a, b) => startOf(a) - startOf(b));
  }

  /** The value whose very text goes to another place. Block style cannot go inside flow style. */
  movableValueOf(draft: Draft): WrittenValue | undefined {
    const to = destinationOf(draft);
    if (!to?.arrivals?.includes(draft)) return undefined;
    const value = writtenValueAt(this.syntax, draft);
    if (!value || isWrittenAnew(value, draft)) return undefined;
    return blockKindOf(value) && this.layoutAround(to).shape !== 'block' ? undefined : value;
  }

  private layoutAround({ parent }: Draft): Layout {
    const value = parent && writtenValueAt(this.syntax, parent);
    if (isCollection(value)) return layoutOf(this.syntax, value);
    return parent ? this.layoutAround(parent) : layoutOf(this.syntax, undefined);
  }

  private movedValue(draft: Draft): Content | undefined {
    const value = this.movableValueOf(draft);
    if (!value?.parent) return undefined;
    const block = blockKindOf(value);
    const indent = block
      ? this.syntax.lines.levelWith(value.start)
      : indentOf(this.syntax, value.parent);
    return { text: reindent(this.rewrite(value, draft), indent, ''), block };
  }

  private scalar(draft: Draft, layout: Layout): string {
    // A number that is written again keeps its digits.
    const written =
      typeof draft.value === 'number' ? writtenValueAt(this.syntax, draft) : undefined;
    const digits = written ? this.syntax.text.slice(written.start, written.end) : '';
    return digits !== '' && Number(digits) === draft.value
      ? digits
      : scalarText(draft.value, quotingOf(this.style, layout, this.style.valueQuote));
  }
}
