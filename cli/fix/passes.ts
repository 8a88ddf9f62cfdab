// Fixes in memory, pass by pass, until nothing more can be fixed.

import type { LintedApi, Overlay } from '../lint.js';
import type { Project } from '../project.js';
import { editableBaselineOf } from './baseline.js';
import { Batches, type Failure } from './batches.js';
import { suspectsAmong } from './blame.js';
import { candidatesIn, selectedEdits, type Candidate, type Selection } from './candidates.js';
import {
  bringsFinding,
  FINDING_STAYS,
  LOSES_ENTRY,
  NOT_EDITABLE,
  OUT_OF_PASSES,
  UNCOVERS,
} from './reasons.js';
import { locationText, type Location } from './relocation.js';
import { revise, type Revision } from './revision.js';
import { firstState, isIntolerable, nextState, workspaceOf, type State } from './state.js';
import type { History } from './tracking.js';

export interface FixRun {
  readonly project: Project;
  readonly selection: Selection;
  /** Called before each pass. */
  readonly onPass?: (pass: number, fixes: number) => void;
}

export interface FixOutcome {
  readonly first: State;
  readonly last: State;
  /** Why the fixes of findings that are left were not made. */
  readonly skipped: ReadonlyMap<History, string>;
}

/** Passes that are undone count too. A run with none of those takes about five. */
const MAX_PASSES = 100;
const MAX_FIXES_OF_A_FINDING = 3;
const MAX_RESTARTS = 3;

interface Fault {
  readonly location: Location;
  readonly reason: string;
}

/** Whether a finding that a pass brings is expected to go in a later one. */
type Trust = (history: History) => boolean;

function faultsOf(before: State, after: State, selection: Selection, trusts: Trust): Fault[] {
  const known = new Set(
    before.apis.flatMap(({ tracked }) => tracked.map(({ history }) => history)),
  );
  return after.apis.flatMap((api) => {
    const canMoveEntries = editableBaselineOf(api.linted) !== undefined;
    return api.tracked.flatMap((tracked) => {
      const { location, finding, history, isUncovered, rule } = tracked;
      if (isUncovered) return { location, reason: UNCOVERS };
      if (history.isBaselined && !canMoveEntries && finding?.isBaselined === false)
        return { location, reason: LOSES_ENTRY };
      if (known.has(history) || !isIntolerable(api, tracked)) return [];
      return trusts(history) && selectedEdits(selection, api, tracked)
        ? []
        : { location, reason: bringsFinding(rule) };
    });
  });
}

function failuresOf({ made, originOf }: Revision<Candidate>, faults: readonly Fault[]): Failure[] {
  const suspectsAt = suspectsAmong(made);
  return faults.map(({ location, reason }) => {
    const origin = originOf(location);
    return { name: `${locationText(origin)} ${reason}`, reason, suspects: suspectsAt(origin) };
  });
}

async function runPasses(
  { project, selection, onPass }: FixRun,
  first: State,
  trusts: Trust,
): Promise<FixOutcome> {
  const batches = new Batches();
  const timesFixed = new Map<History, number>();
  const skipped = new Map<Candidate, string>();
  let state = first;
  let candidates = candidatesIn(state, selection);

  for (let pass = 1; pass <= MAX_PASSES; pass += 1) {
    for (const candidate of candidates) {
      const isStuck = timesFixed.get(candidate.history) === MAX_FIXES_OF_A_FINDING;
      const obstacle = isStuck ? FINDING_STAYS : candidate.obstacle;
      if (obstacle !== undefined) skipped.set(candidate, obstacle);
    }
    const batch = batches.next(candidates.filter((candidate) => !skipped.has(candidate)));
    if (batch.length === 0) break;
    onPass?.(pass, batch.length);

    const revision = revise(batch, workspaceOf(state));
    const { made, misreadings, texts } = revision;
    for (const [candidate, reason] of revision.skipped) skipped.set(candidate, reason);
    if (texts.size === 0 && misreadings.length === 0) {
      for (const candidate of made) skipped.set(candidate, FINDING_STAYS);
      continue;
    }

    const next = misreadings.length === 0 ? await nextState(project, state, revision) : undefined;
    const faults = next
      ? faultsOf(state, next, selection, trusts)
      : misreadings.map((location) => ({ location, reason: NOT_EDITABLE }));
    if (next && faults.length === 0) {
      for (const { history } of made) timesFixed.set(history, (timesFixed.get(history) ?? 0) + 1);
      state = next;
      candidates = candidatesIn(state, selection);
      skipped.clear();
      batches.advance();
    } else {
      const { rejected, cleared } = batches.judge(made, failuresOf(revision, faults));
      for (const candidate of cleared) skipped.delete(candidate);
      for (const [candidate, reason] of rejected) skipped.set(candidate, reason);
    }
  }
  const reasons = candidates.flatMap((candidate) =>
    candidate.histories.map(
      (history) => [history, skipped.get(candidate) ?? OUT_OF_PASSES] as const,
    ),
  );
  return { first, last: state, skipped: new Map(reasons) };
}

/** Takes APIs that share files, or one alone, with the overlay that they were linted under. */
export async function fixInMemory(
  run: FixRun,
  apis: readonly LintedApi[],
  overlay: Overlay = new Map(),
): Promise<FixOutcome> {
  const first = firstState(apis, overlay);
  const lasting = new Set<string>();
  for (let restarts = 0; ; restarts += 1) {
    const outcome = await runPasses(
      run,
      first,
      ({ name }) => restarts < MAX_RESTARTS && !lasting.has(name),
    );
    const left = outcome.last.apis.flatMap((api) =>
      api.tracked.filter((tracked) => isIntolerable(api, tracked)),
    );
    if (left.length === 0) return outcome;
    // These had a fix that could not be made after all, so what brought them must be left out.
    for (const { history } of left) lasting.add(history.name);
  }
}
