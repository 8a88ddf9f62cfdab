// Fixes in memory, pass by pass, until nothing more can be fixed.

import type { LintedApi, Overlay } from '../lint.js';
import type { Project } from '../project.js';
import { editableBaselineOf } from './baseline.js';
import { Batches, type Failure } from './batches.js';
import { suspectsAmong } from './blame.js';
import { proposalsIn, selectedEdits, type Proposal, type Selection } from './proposals.js';
import {
  bringsFinding,
  FINDING_STAYS,
  LOSES_ENTRY,
  NOT_EDITABLE,
  OUT_OF_PASSES,
  UNCOVERS,
} from './reasons.js';
import { addressText, type Address } from './relocation.js';
import { revise, type Revision } from './revision.js';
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

function failuresOf({ made, originOf }: Revision<Proposal>, faults: readonly Fault[]): Failure[] {
  const suspectsAt = suspectsAmong(made);
  return faults.map(({ address, reason }) => {
    const origin = originOf(address);
    return { name: `${addressText(origin)} ${reason}`, reason, suspects: suspectsAt(origin) };
  });
}

async function runPasses(
  { project, selection, onPass }: FixRun,
  first: State,
  trusts: Trust,
): Promise<Outcome> {
  const batches = new Batches();
  const timesFixed = new Map<History, number>();
  const skipped = new Map<Proposal, string>();
  let state = first;
  let proposals = proposalsIn(state, selection);

  for (let pass = 1; pass <= MAX_PASSES; pass += 1) {
    for (const proposal of proposals) {
      const isStuck = timesFixed.get(proposal.history) === MAX_FIXES_OF_A_FINDING;
      const obstacle = isStuck ? FINDING_STAYS : proposal.obstacle;
      if (obstacle !== undefined) skipped.set(proposal, obstacle);
    }
    const batch = batches.next(proposals.filter((proposal) => !skipped.has(proposal)));
    if (batch.length === 0) break;
    onPass?.(pass, batch.length);

    const revision = revise(batch, workspaceOf(state));
    const { made, misreadings, texts } = revision;
    for (const [proposal, reason] of revision.skipped) skipped.set(proposal, reason);
    if (texts.size === 0 && misreadings.length === 0) {
      for (const proposal of made) skipped.set(proposal, FINDING_STAYS);
      continue;
    }

    const next = misreadings.length === 0 ? await nextState(project, state, revision) : undefined;
    const faults = next
      ? faultsOf(state, next, selection, trusts)
      : misreadings.map((address) => ({ address, reason: NOT_EDITABLE }));
    if (next && faults.length === 0) {
      for (const { history } of made) timesFixed.set(history, (timesFixed.get(history) ?? 0) + 1);
      state = next;
      proposals = proposalsIn(state, selection);
      skipped.clear();
      batches.advance();
    } else {
      const { rejected, cleared } = batches.judge(made, failuresOf(revision, faults));
      for (const proposal of cleared) skipped.delete(proposal);
      for (const [proposal, reason] of rejected) skipped.set(proposal, reason);
    }
  }
  const reasons = proposals.flatMap((proposal) =>
    proposal.histories.map((history) => [history, skipped.get(proposal) ?? OUT_OF_PASSES] as const),
  );
  return { first, last: state, skipped: new Map(reasons) };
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
