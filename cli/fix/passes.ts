// Fixes in memory, pass by pass, until nothing more can be fixed.

import type { LintedApi, Overlay } from '../lint.js';
import type { Project } from '../project.js';
import { editableBaselineOf } from './baseline.js';
import { Batches } from './batches.js';
import { suspectsIn } from './blame.js';
import { proposalsIn, selectedEdits, type Proposal, type Selection } from './proposals.js';
import {
  bringsFinding,
  FINDING_STAYS,
  LOSES_ENTRY,
  NOT_EDITABLE,
  OUT_OF_PASSES,
  UNCOVERS,
} from './reasons.js';
import type { Address } from './relocation.js';
import { revise } from './revision.js';
import { firstState, isIntolerable, nextState, workspaceOf, type State } from './state.js';
import type { History } from './tracking.js';

export interface FixRun {
  readonly project: Project;
  readonly selection: Selection;
  /** Called before each pass. */
  readonly onPass?: (pass: number, fixes: number) => void;
}

export interface Outcome {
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
  readonly address: Address;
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
      const { address, finding, history, isUncovered, rule } = tracked;
      if (isUncovered) return { address, reason: UNCOVERS };
      if (history.isBaselined && !canMoveEntries && finding?.isBaselined === false)
        return { address, reason: LOSES_ENTRY };
      if (known.has(history) || !isIntolerable(api, tracked)) return [];
      return trusts(history) && selectedEdits(selection, api, tracked)
        ? []
        : { address, reason: bringsFinding(rule) };
    });
  });
}

async function runPasses(
  { project, selection, onPass }: FixRun,
  first: State,
  trusts: Trust,
): Promise<Outcome> {
  const batches = new Batches();
  const timesFixed = new Map<History | undefined, number>();
  const skipped = new Map<History, string>();
  let state = first;
  let open = new Set(proposalsIn(state, selection));
  const skip = (proposal: Proposal, reason: string): void => {
    open.delete(proposal);
    for (const history of proposal.histories) skipped.set(history, reason);
  };

  for (let pass = 1; ; pass += 1) {
    for (const proposal of open) {
      if (proposal.obstacle !== undefined) skip(proposal, proposal.obstacle);
      else if (timesFixed.get(proposal.histories[0]) === MAX_FIXES_OF_A_FINDING)
        skip(proposal, FINDING_STAYS);
      else if (pass > MAX_PASSES) skip(proposal, OUT_OF_PASSES);
    }
    if (open.size === 0) return { first, last: state, skipped };

    const batch = batches.next([...open]);
    onPass?.(pass, batch.length);
    const revision = revise(batch, workspaceOf(state));
    const { made, misreadings, texts } = revision;
    for (const [proposal, reason] of revision.skipped) skip(proposal, reason);
    if (texts.size === 0 && misreadings.length === 0) {
      for (const proposal of made) skip(proposal, FINDING_STAYS);
      continue;
    }

    const next = misreadings.length === 0 ? await nextState(project, state, revision) : undefined;
    const faults = next
      ? faultsOf(state, next, selection, trusts)
      : misreadings.map((address) => ({ address, reason: NOT_EDITABLE }));
    if (next && faults.length === 0) {
      for (const { histories } of made)
        timesFixed.set(histories[0], (timesFixed.get(histories[0]) ?? 0) + 1);
      state = next;
      open = new Set(proposalsIn(state, selection));
      skipped.clear();
    } else {
      const suspectsOf = suspectsIn(revision);
      const failures = faults.map(({ address, reason }) => ({
        reason,
        suspects: suspectsOf(address),
      }));
      for (const [proposal, reason] of batches.narrow(made, failures)) skip(proposal, reason);
    }
  }
}

/** Takes APIs that share files, or one alone, with the overlay that they were linted under. */
export async function fixInMemory(
  run: FixRun,
  apis: readonly LintedApi[],
  overlay: Overlay = new Map(),
): Promise<Outcome> {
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
