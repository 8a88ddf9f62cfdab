// Lays the edits of fixes over the drafts of their files: those of one fix together, or not at all.

import { diffArrays } from 'diff';
import type { Edit } from '../../functions/engine/contract/edit.js';
import { isList, isObject, keysOf, listOf, ownValue } from '../../functions/model/json.js';
import { remember } from '../../functions/model/memo.js';
import type { Key, Place, SourceFile } from '../../functions/model/place.js';
import { isSameData } from './compare.js';
import {
  childOf,
  draftOf,
  intendedOf,
  isListDraft,
  membersAfter,
  type Draft,
  type Fate,
} from './draft.js';

function isSameFate(a: Fate, b: Fate): boolean {
  if (a.kind === 'set') return b.kind === 'set' && isSameData(a.value, b.value);
  return a.kind === b.kind && ownValue(a, 'to') === ownValue(b, 'to');
}

function isOpen(draft: Draft | undefined): boolean {
  if (!draft) return true;
  const { fate, isShared, parent } = draft;
  return !isShared && fate?.kind !== 'set' && fate?.kind !== 'remove' && isOpen(parent);
}

function isWithin(inner: Draft | undefined, outer: Draft): boolean {
  return inner !== undefined && (inner === outer || isWithin(inner.parent, outer));
}

/** Each method gives false if its edit collides with the document or with an earlier edit. */
export class Drafts {
  /** The top of each file that has a draft, by its `source`. */
  readonly tops = new Map<string, Draft>();
  private undo: (() => void)[] = [];

  /** Keeps what `change` does only if it succeeds. */
  attempt(change: () => boolean): boolean {
    this.undo = [];
    if (change()) return true;
    for (const step of this.undo.reverse()) step();
    return false;
  }

  add(edit: Edit): boolean {
    const draft = this.at(edit.place);
    if (edit.kind !== 'set' && (draft.value === undefined || !draft.parent)) return false;
    switch (edit.kind) {
      case 'set':
        return this.set(draft, edit.value);
      case 'remove':
        return this.remove(draft);
      case 'rename':
        return this.rename(draft, edit.key);
      case 'move':
        return this.move(draft, this.at(edit.to));
      case 'extract':
        return this.extract(draft, this.at(edit.to));
    }
  }

  /** Keeps a value as it is for the rest of the pass, if it has no changes yet. */
  share(place: Place): boolean {
    const draft = this.at(place);
    if (draft.isShared) return true;
    return !draft.fate && draft.children.size === 0 && this.assign(draft, 'isShared', true);
  }

  /** The draft of a place, which becomes a part of the tree. */
  at({ file, parent, key }: Place): Draft {
    return parent ? this.below(this.at(parent), key) : this.topOf(file);
  }

  /** The draft of a place, which has no changes if it is not a part of the tree. */
  peek({ file, parent, key }: Place): Draft {
    return parent ? childOf(this.peek(parent), key) : this.topOf(file);
  }

  private topOf({ source, data }: SourceFile): Draft {
    return remember(this.tops, source, () => draftOf(data));
  }

  private below(parent: Draft, key: Key): Draft {
    return remember(parent.children, String(key), (name) => {
      this.undo.push(() => parent.children.delete(name));
      return childOf(parent, key);
    });
  }

  private assign<Name extends keyof Draft>(draft: Draft, name: Name, value: Draft[Name]): true {
    const before = draft[name];
    this.undo.push(() => (draft[name] = before));
    draft[name] = value;
    return true;
  }

  private decide(draft: Draft, fate: Fate): boolean {
    if (draft.fate) return isSameFate(draft.fate, fate);
    const dropsValue = fate.kind === 'set' || fate.kind === 'remove';
    return (
      isOpen(draft) && !(dropsValue && draft.children.size > 0) && this.assign(draft, 'fate', fate)
    );
  }

  /** Whether a key can be added, with the objects around it. */
  private isFree(parent: Draft | undefined, key: Key): boolean {
    if (!parent || !isOpen(parent)) return false;
    const canContain =
      parent.value === undefined
        ? !parent.arrivals && this.isFree(parent.parent, parent.key)
        : isObject(parent.value);
    return canContain && ![...parent.children.values()].some(({ newKey }) => newKey === key);
  }

  private set(draft: Draft, value: unknown): boolean {
    const { parent, value: old } = draft;
    if (old === undefined && parent && isListDraft(parent))
      return draft.key === listOf(parent.value).length && this.insert(draft, value);
    if (old === undefined && (draft.arrivals ?? !this.isFree(parent, draft.key))) return false;
    if (isList(old) && isList(value)) return this.setItems(draft, old, value);
    const isRevised = isObject(old) && isObject(value) && ('$ref' in old || !('$ref' in value));
    if (!isRevised) return this.decide(draft, { kind: 'set', value });
    return [...new Set([...keysOf(old), ...keysOf(value)])].every((key) =>
      this.revise(draft, key, ownValue(value, key)),
    );
  }

  private revise(parent: Draft, key: Key, value: unknown): boolean {
    if (isSameData(ownValue(parent.value, key), value)) return true;
    const draft = this.below(parent, key);
    return value === undefined ? this.remove(draft) : this.set(draft, value);
  }

  /** Items that stay keep their text. */
  private setItems(list: Draft, old: readonly unknown[], items: readonly unknown[]): boolean {
    if (old.length === items.length)
      return items.every((item, index) => this.revise(list, index, item));
    let index = 0;
    return diffArrays([...old], [...items], { comparator: isSameData }).every(
      ({ added, removed, value }) =>
        value.every((item) => {
          if (added) return this.insert(this.below(list, index), item);
          index += 1;
          return !removed || this.remove(this.below(list, index - 1));
        }),
    );
  }

  private insert(before: Draft, value: unknown): boolean {
    const fate: Fate = { kind: 'set', value };
    if (before.arrivals?.some((arrival) => arrival.fate && isSameFate(arrival.fate, fate)))
      return true;
    return this.arrive(before, { ...draftOf(undefined, before.parent, before.key), fate });
  }

  private arrive(slot: Draft, arrival: Draft): boolean {
    const { parent, arrivals = [] } = slot;
    const hasRoom =
      parent && isListDraft(parent)
        ? isOpen(parent) && this.assign(parent, 'isReordered', true)
        : slot.value === undefined &&
          !slot.fate &&
          slot.children.size + arrivals.length === 0 &&
          this.isFree(parent, slot.key);
    return hasRoom && this.assign(slot, 'arrivals', [...arrivals, arrival]);
  }

  private remove(draft: Draft): boolean {
    const { parent } = draft;
    if (draft.newKey !== undefined || !this.decide(draft, { kind: 'remove' })) return false;
    if (!parent || !isList(parent.value)) return true;
    // An empty `required` is invalid before OpenAPI 3.1.
    if (parent.key === 'required' && membersAfter(parent).length === 0)
      this.assign(parent, 'fate', { kind: 'remove' });
    return this.assign(parent, 'isReordered', true);
  }

  private rename(draft: Draft, key: string): boolean {
    const { parent, newKey, fate } = draft;
    if (newKey !== undefined || key === draft.key) return key === (newKey ?? draft.key);
    if (!parent || fate?.kind === 'remove' || fate?.kind === 'move') return false;
    const isTaken = ownValue(parent.value, key) !== undefined || parent.children.has(key);
    return !isTaken && this.isFree(parent, key) && this.assign(draft, 'newKey', key);
  }

  private move(draft: Draft, to: Draft): boolean {
    if (draft.fate) return isSameFate(draft.fate, { kind: 'move', to });
    if (isWithin(to, draft) || draft.newKey !== undefined) return false;
    if (draft.parent) this.assign(draft.parent, 'isReordered', true);
    return this.decide(draft, { kind: 'move', to }) && this.arrive(to, draft);
  }

  private extract(draft: Draft, to: Draft): boolean {
    if (draft.fate) return isSameFate(draft.fate, { kind: 'extract', to });
    if (isWithin(to, draft) || to.fate || !this.decide(draft, { kind: 'extract', to }))
      return false;
    const first = to.value === undefined ? to.arrivals?.[0] : to;
    if (!first) return this.arrive(to, draft);
    this.assign(first, 'isShared', true);
    this.assign(draft, 'isShared', true);
    return isSameData(intendedOf(first), intendedOf(draft));
  }
}
