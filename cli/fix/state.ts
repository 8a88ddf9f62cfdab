// APIs that share files, as they are between two passes.

import type { Fix } from '../../functions/engine/contract/edit.js';
import { perObject, remember } from '../../functions/model/memo.js';

import { lintApi, type LintedApi, type Overlay } from '../lint.js';
import type { Project } from '../project.js';
import { idleEntriesOf, type IdleEntry } from './baseline.js';
import { fixFor, obstaclesIn } from './level.js';
import type { Reading, Revision, Workspace } from './revision.js';
import type { Change } from './scheduling.js';
import { NO_SEVERITY, startTracking, track, type Tracked } from './tracking.js';

export interface ApiState {
  readonly linted: LintedApi;
  readonly tracked: readonly Tracked[];
  /** No fix may leave a new finding of this severity or a worse one. */
  readonly guardedSeverity: number;
  readonly idleEntries: readonly IdleEntry[];
  /** Worked out when it is first asked for. */
  readonly fixOf: (tracked: Tracked) => Fix | undefined;
}

export interface State {
  readonly apis: readonly ApiState[];
  /** The texts that differ from those on disk. */
  readonly overlay: Overlay;
}

function fixesOf(linted: LintedApi, isRootShared: boolean): ApiState['fixOf'] {
  return perObject(({ finding }: Tracked) => finding && fixFor(linted, finding, isRootShared));
}

function isRootShared(api: LintedApi, all: readonly LintedApi[]): boolean {
  return all.some(
    (other) => other !== api && other.files.some(({ source }) => source === api.files[0]?.source),
  );
}

/** Errors always, and each other severity at which the API passes `spectral lint` today. */
function guardedSeverityOf(tracked: readonly Tracked[]): number {
  const worst = tracked.reduce(
    (least, { severity, history }) => (history.isBaselined ? least : Math.min(least, severity)),
    NO_SEVERITY,
  );
  return Math.max(0, worst - 1);
}

export function firstState(all: readonly LintedApi[], overlay: Overlay): State {
  const apis = all.map((linted) => {
    const tracked = startTracking(linted);
    return {
      linted,
      tracked,
      guardedSeverity: guardedSeverityOf(tracked),
      idleEntries: idleEntriesOf(linted),
      fixOf: fixesOf(linted, isRootShared(linted, all)),
    };
  });
  return { apis, overlay };
}

export function isIntolerable(
  { guardedSeverity }: ApiState,
  { history, severity }: Tracked,
): boolean {
  return history.isBrought && severity <= guardedSeverity;
}

export function workspaceOf({ apis }: State): Workspace {
  const workspace = new Map<string, Reading>();
  for (const { linted } of apis) {
    for (const file of linted.files)
      remember(workspace, file.source, () => ({
        file,
        sources: linted.sources,
        obstacle: obstaclesIn(linted)(file),
      }));
  }
  return workspace;
}

/** Lints again each API that a revision changes. */
export async function nextState(
  project: Project,
  state: State,
  { texts, relocate }: Revision<Change>,
): Promise<State> {
  const bySource = new Map([...texts].map(([{ source }, text]) => [source, text]));
  const all = state.apis.map(({ linted }) => linted);
  const overlay = new Map(state.overlay);
  const apis: ApiState[] = [];
  for (const api of state.apis) {
    const changed = api.linted.files.filter(({ source }) => bySource.has(source));
    for (const file of changed)
      overlay.set(api.linted.pathOf(file), bySource.get(file.source) ?? '');
    if (changed.length === 0) {
      apis.push(api);
      continue;
    }
    const linted = await lintApi(project, api.linted.file, overlay);
    apis.push({
      ...api,
      linted,
      tracked: track(api.tracked, relocate, linted),
      idleEntries: api.idleEntries.map((idle) => ({
        ...idle,
        location: idle.location && relocate(idle.location)[0],
      })),
      fixOf: fixesOf(linted, isRootShared(api.linted, all)),
    });
  }
  return { apis, overlay };
}
