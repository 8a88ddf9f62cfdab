// Which changes go into one pass, and in which order.

import type { Edit } from '../../functions/engine/contract/edit.js';
import { isObject } from '../../functions/model/json.js';
import { perObject } from '../../functions/model/memo.js';
import { below, trailOf, type SourceFile } from '../../functions/model/place.js';
import { referenceIn, targetOf, type Sources } from '../../functions/model/reference.js';
import { Drafts } from './drafting.js';

export interface Change {
  readonly edits: readonly Edit[];
}

function addsTitle({ kind, place }: Edit): boolean {
  return kind === 'set' && place.key === 'title' && place.value === undefined;
}

function dropsObject(edit: Edit): boolean {
  const isDropped =
    edit.kind === 'remove' || (edit.kind === 'set' && referenceIn(edit.value) !== undefined);
  return isDropped && isObject(edit.place.value);
}

/**
 * What drops an object goes first, as edits inside it are then moot. Extractions follow from the
 * inside out, so that equal objects are still equal when their turn comes. Titles come last.
 */
function urgencyOf({ edits }: Change): number {
  const extraction = edits.find(({ kind }) => kind === 'extract');
  if (extraction) return trailOf(extraction.place).length;
  if (edits.some(dropsObject)) return Number.MAX_SAFE_INTEGER;
  return edits.some(addsTitle) ? -1 : 0;
}

function lettersOf(name: unknown): string {
  return String(name).toLowerCase().replace(/[\W_]/g, '');
}

/** A title is made from a name, so it waits if that is about to get other words. */
function awaitsName(drafts: Drafts, edit: Edit): boolean {
  const schema = addsTitle(edit) ? edit.place.parent : undefined;
  if (!schema) return false;
  const named =
    schema.key === 'schema' && schema.parent
      ? drafts.peek(below(schema.parent, 'name'))
      : undefined;
  if (named?.fate?.kind === 'set') return lettersOf(named.fate.value) !== lettersOf(named.value);
  return lettersOf(drafts.peek(schema).newKey ?? schema.key) !== lettersOf(schema.key);
}

function renamingIn(edit: Edit): readonly [old: unknown, name: unknown] | undefined {
  const { key, parent, value } = edit.place;
  if (edit.kind === 'rename') return [key, edit.key];
  return edit.kind === 'set' && (key === 'name' || parent?.key === 'enum')
    ? [value, edit.value]
    : undefined;
}

/** Drafts the changes that go together. The others wait for another pass. */
export function draftAll<Taken extends Change>(
  changes: readonly Taken[],
  sourcesOf: (file: SourceFile) => Sources | undefined,
): { drafts: Drafts; made: Taken[] } {
  const drafts = new Drafts();
  const oldNames = new Map<unknown, unknown>();
  // A value that is replaced by a `$ref` to an equal one needs that one to stay equal.
  const holdsTarget = (edit: Edit): boolean => {
    const reference =
      edit.kind === 'set' && dropsObject(edit) ? referenceIn(edit.value) : undefined;
    const sources = sourcesOf(edit.place.file);
    const target = reference !== undefined && sources && targetOf(sources, edit.place, reference);
    return !target || drafts.share(target);
  };
  const urgency = perObject(urgencyOf);
  const byUrgency = [...changes].sort((a, b) => urgency(b) - urgency(a));
  const made = byUrgency.filter(({ edits }) => {
    // Advice knows the names that are taken, but not that two old ones are about to become one.
    const renamings = edits.map(renamingIn).filter((renaming) => renaming !== undefined);
    if (renamings.some(([old, name]) => (oldNames.get(name) ?? old) !== old)) return false;
    if (edits.some((edit) => awaitsName(drafts, edit))) return false;
    const ordered = [...edits].sort(
      (a, b) => Number(a.kind === 'extract') - Number(b.kind === 'extract'),
    );
    if (!drafts.attempt(() => ordered.every((edit) => drafts.add(edit) && holdsTarget(edit))))
      return false;
    for (const [old, name] of renamings) oldNames.set(name, old);
    return true;
  });
  return { drafts, made };
}
