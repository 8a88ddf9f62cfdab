// A file's data with the changes of one pass laid over it. Only changed places have a draft, and
// each keeps the key that it was linted under, so that edits inside one another combine.

import { isList, isObject, keysOf, listOf, ownValue } from '../../functions/model/json.js';
import type { Key } from '../../functions/model/place.js';
import { pointerOf } from '../../functions/model/pointer.js';

export type Fate =
  | { readonly kind: 'set'; readonly value: unknown }
  | { readonly kind: 'remove' }
  | { readonly kind: 'move' | 'extract'; readonly to: Draft };

export interface Draft {
  readonly parent: Draft | undefined;
  readonly key: Key;
  /** As it was linted; `undefined` for a place that is new. */
  readonly value: unknown;
  readonly children: Map<string, Draft>;
  fate?: Fate | undefined;
  newKey?: string | undefined;
  /** What goes before this item of a list, or under this new key. */
  arrivals?: readonly Draft[] | undefined;
  /** Items of this list come, go or change places. */
  isReordered?: boolean | undefined;
  /** Another place now shares this value, so it must stay as it is for the rest of the pass. */
  isShared?: boolean | undefined;
}

/** One entry of a collection, as it will be. */
export interface Member {
  readonly key: Key;
  readonly draft: Draft;
  /** The value was not written at this place: it is new, moved or extracted. */
  readonly isNew: boolean;
}

export function draftOf(value: unknown, parent?: Draft, key: Key = ''): Draft {
  return { parent, key, value, children: new Map() };
}

/** The draft under a key, or one with no changes that is not part of the tree. */
export function childOf(parent: Draft, key: Key): Draft {
  return parent.children.get(String(key)) ?? draftOf(ownValue(parent.value, key), parent, key);
}

export function pathOfDraft({ parent, key }: Draft): Key[] {
  return parent ? [...pathOfDraft(parent), key] : [];
}

export function isListDraft({ value, children }: Draft): boolean {
  return value === undefined ? typeof [...children.values()][0]?.key === 'number' : isList(value);
}

export function isLeaving({ fate }: Draft): boolean {
  return fate?.kind === 'remove' || fate?.kind === 'move';
}

function itemsOf(list: Draft): Member[] {
  const items: Member[] = [];
  for (let index = 0; index <= listOf(list.value).length; index += 1) {
    const draft = childOf(list, index);
    for (const arrival of draft.arrivals ?? [])
      items.push({ key: items.length, draft: arrival, isNew: true });
    if (draft.value !== undefined && !isLeaving(draft))
      items.push({ key: items.length, draft, isNew: false });
  }
  return items;
}

/** A list's items in their new order, or an object's members with the new ones last. */
export function membersAfter(collection: Draft): Member[] {
  if (isListDraft(collection)) return itemsOf(collection);
  const kept = (isObject(collection.value) ? keysOf(collection.value) : [])
    .map((key) => childOf(collection, key))
    .filter((draft) => !isLeaving(draft))
    .map((draft) => ({ key: draft.newKey ?? draft.key, draft, isNew: false }));
  const added = [...collection.children.values()]
    .filter((draft) => draft.value === undefined && !isLeaving(draft))
    .map((draft) => ({ key: draft.key, draft: draft.arrivals?.[0] ?? draft, isNew: true }));
  return [...kept, ...added];
}

function indexAfter(list: Draft, item: Draft): Key {
  const isItem = ({ draft }: Member): boolean =>
    draft.parent === item.parent && draft.key === item.key && draft.value !== undefined;
  return list.isReordered ? itemsOf(list).findIndex(isItem) : item.key;
}

/** Where an entry will be, even if its value is extracted; `undefined` if it will be gone. */
export function entryPathAfter(draft: Draft): Key[] | undefined {
  const { fate } = draft;
  if (!draft.parent) return [];
  if (fate?.kind === 'remove') return undefined;
  const slot = fate?.kind === 'move' ? fate.to : draft;
  const parent = slot.parent ?? draft.parent;
  const above = parent.fate?.kind === 'set' ? undefined : valuePathAfter(parent);
  return (
    above && [
      ...above,
      isList(parent.value) ? indexAfter(parent, draft) : (slot.newKey ?? slot.key),
    ]
  );
}

/** Where a value will be; `undefined` if it will be gone. */
export function valuePathAfter(draft: Draft): Key[] | undefined {
  return entryPathAfter(draft.fate?.kind === 'extract' ? draft.fate.to : draft);
}

/** What is written in place of a member's value, if that is replaced as a whole. */
export function replacingDraftOf({ draft, isNew }: Member): Draft | undefined {
  const { fate } = draft;
  if (fate?.kind === 'set') return draftOf(fate.value);
  if (fate?.kind !== 'extract' || isNew) return undefined;
  return draftOf({ $ref: `#${pointerOf(valuePathAfter(draft) ?? [])}` });
}

/** The data that a draft stands for. */
export function intendedOf(draft: Draft): unknown {
  if (draft.children.size === 0) return draft.value;
  const members = membersAfter(draft).map(
    (member) => [member.key, intendedOf(replacingDraftOf(member) ?? member.draft)] as const,
  );
  return isListDraft(draft) ? members.map(([, value]) => value) : Object.fromEntries(members);
}
