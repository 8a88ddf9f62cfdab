// One pass over the files: takes the fixes that go together, and gives the texts with them made.

import type { Edit } from '../../functions/engine/contract/edit.js';

import { isString } from '../../functions/model/json.js';
import { perObject, remember } from '../../functions/model/memo.js';
import type { Place, SourceFile } from '../../functions/model/place.js';
import type { Sources } from '../../functions/model/reference.js';
import { groupBy } from '../../functions/model/tree.js';

import { intendedOf, type Draft } from './draft.js';
import type { Drafts } from './drafting.js';
import { ALTERS_ANCHOR, BREAKS_REFERENCE, COLLIDES, NOT_EDITABLE } from './reasons.js';
import { followReferences } from './references.js';
import { originsOf, relocationOf, type Location, type Relocation } from './relocation.js';
import { draftAll, type Change } from './scheduling.js';
import { altersOtherUsers } from './text/anchors.js';
import { rewritten } from './text/rewrite.js';
import { syntaxOf, writtenValueAt } from './text/syntax.js';
import { misreadingsOf } from './verify.js';

/** A file, as an API that uses it has read it. */
export interface Reading {
  readonly file: SourceFile;
  readonly sources: Sources;
  /** Why the file must stay as it is, if it must. */
  readonly obstacle: string | undefined;
}

/** The files of one or more APIs, by `source`. */
export type Workspace = ReadonlyMap<string, Reading>;

export interface Revision<Taken extends Change> {
  readonly made: readonly Taken[];
  /** Each with its reason. A change that is neither made nor skipped waits for another pass. */
  readonly skipped: ReadonlyMap<Taken, string>;
  /** The new text of each file that changes. */
  readonly texts: ReadonlyMap<SourceFile, string>;
  readonly relocate: Relocation;
  readonly originOf: (location: Location) => Location;
  /** Where a new text does not read as was intended. If there is any, the texts must not be used. */
  readonly misreadings: readonly Location[];
}

const syntaxOfFile = perObject(({ text = '' }: SourceFile) => syntaxOf(text));

function nearestWritten(place: Place): Place {
  return place.value === undefined && place.parent ? nearestWritten(place.parent) : place;
}

function obstacleInText(file: SourceFile, edits: readonly Edit[]): string | undefined {
  const syntax = syntaxOfFile(file);
  const destinations = edits.flatMap((edit): Edit[] =>
    'to' in edit && edit.to.value === undefined
      ? [{ kind: 'set', place: edit.to, value: null }]
      : [],
  );
  const all = [...edits, ...destinations];
  if (all.some(({ place }) => !writtenValueAt(syntax, nearestWritten(place)))) return NOT_EDITABLE;
  return altersOtherUsers(syntax, all) ? ALTERS_ANCHOR : undefined;
}

function obstacleTo({ edits }: Change, workspace: Workspace): string | undefined {
  return [...groupBy(edits, ({ place }) => place.file.source)]
    .map(([source, own]) => {
      const reading = workspace.get(source);
      return reading ? (reading.obstacle ?? obstacleInText(reading.file, own)) : NOT_EDITABLE;
    })
    .find(isString);
}

function isRelocating(edit: Edit): boolean {
  return edit.kind !== 'set' || typeof edit.place.value === 'object';
}

/** Makes the references follow, and gives the changes that leave one behind. */
function strandingChanges<Taken extends Change>(
  drafts: Drafts,
  made: readonly Taken[],
  workspace: Workspace,
): Map<Taken, string> {
  const movers = new Map<Draft | undefined, Taken[]>();
  for (const change of made) {
    for (const { place } of change.edits.filter(isRelocating)) {
      const draft = drafts.peek(place);
      remember(movers, draft.parent?.isReordered ? draft.parent : draft, (): Taken[] => []).push(
        change,
      );
    }
  }
  const moversOf = (draft: Draft | undefined): Taken[] =>
    draft ? (movers.get(draft) ?? moversOf(draft.parent)) : [];
  return new Map(
    (movers.size === 0 ? [] : [...workspace.values()]).flatMap(({ file, sources, obstacle }) =>
      followReferences(sources, drafts, file, obstacle === undefined)
        .flatMap((target) => moversOf(drafts.peek(target)))
        .map((change) => [change, obstacle ?? BREAKS_REFERENCE] as const),
    ),
  );
}

export function revise<Taken extends Change>(
  changes: readonly Taken[],
  workspace: Workspace,
): Revision<Taken> {
  const skipped = new Map<Taken, string>();
  for (const change of changes) {
    const obstacle = obstacleTo(change, workspace);
    if (obstacle !== undefined) skipped.set(change, obstacle);
  }

  for (;;) {
    const open = changes.filter((change) => !skipped.has(change));
    const { drafts, made } = draftAll(open, ({ source }) => workspace.get(source)?.sources);
    const stranding = strandingChanges(drafts, made, workspace);
    for (const [change, reason] of stranding) skipped.set(change, reason);
    if (stranding.size > 0) continue;
    if (made.length === 0) for (const change of open) skipped.set(change, COLLIDES);

    const written = [...workspace.values()].flatMap(({ file }) => {
      const draft = drafts.tops.get(file.source);
      return draft?.children.size
        ? { file, draft, text: rewritten(syntaxOfFile(file), draft) }
        : [];
    });
    return {
      made,
      skipped,
      texts: new Map(
        written
          .filter(({ file, text }) => text !== file.text)
          .map(({ file, text }) => [file, text]),
      ),
      relocate: relocationOf(drafts.tops),
      originOf: originsOf(drafts.tops),
      misreadings: written.flatMap(({ file, text, draft }) =>
        misreadingsOf(file, text, intendedOf(draft)),
      ),
    };
  }
}
