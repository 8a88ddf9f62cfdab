// What a run did about each finding, by rule.

import { groupBy } from '../../functions/model/tree.js';
import { shown } from '../files.js';
import { counted, textTable } from '../wording.js';
import type { FixOutcome } from './passes.js';
import type { Plan } from './plan.js';
import { isSelected, type Selection } from './candidates.js';
import type { ApiState } from './state.js';
import { nameOfSighting, type Tracked } from './tracking.js';

export interface Disposition {
  readonly rule: string;
  readonly kind: 'fixed' | 'unsafe' | 'skipped' | 'manual' | 'unselected';
  /** Why it was skipped. */
  readonly reason?: string | undefined;
}

function dispositionOfLeft(
  api: ApiState,
  tracked: Tracked,
  { skipped }: FixOutcome,
  selection: Selection,
): Disposition {
  const { rule, history } = tracked;
  if (!isSelected(selection, api, tracked)) return { rule, kind: 'unselected' };
  const fix = api.fixOf(tracked);
  // Why an unsafe fix would be skipped matters only to one who asks for it.
  if (fix?.level === 'unsafe' && selection.level === 'safe')
    return { rule, kind: 'edits' in fix ? 'unsafe' : 'manual' };
  const reason = fix && 'skipped' in fix ? fix.skipped : skipped.get(history);
  return reason === undefined ? { rule, kind: 'manual' } : { rule, kind: 'skipped', reason };
}

/** One for each finding that was fixed or is left. That of a shared file counts once. */
export function dispositionsOf(outcome: FixOutcome, selection: Selection): Disposition[] {
  const { first, last } = outcome;
  const left = new Set(last.apis.flatMap(({ tracked }) => tracked.map(({ history }) => history)));
  const dispositions = new Map<string, Disposition>();
  first.apis.forEach(({ tracked }) => {
    for (const { rule, finding, history } of tracked)
      if (finding && !left.has(history))
        dispositions.set(`fixed ${history.name}`, { rule, kind: 'fixed' });
  });
  for (const api of last.apis) {
    for (const tracked of api.tracked.filter(({ finding }) => finding))
      dispositions.set(
        nameOfSighting(tracked),
        dispositionOfLeft(api, tracked, outcome, selection),
      );
  }
  return [...dispositions.values()];
}

function sortedGroups(
  dispositions: readonly Disposition[],
  keyOf: (disposition: Disposition) => string,
): [string, Disposition[]][] {
  return [...groupBy(dispositions, keyOf)].sort(([a], [b]) => (a < b ? -1 : 1));
}

export function summaryText(plan: Plan, selection: Selection, isDryRun: boolean): string {
  const files = plan.descriptions.map(({ path }) => shown(path));
  const dispositions = plan.dispositions.filter(({ kind }) => kind !== 'unselected');
  if (dispositions.length === 0) return 'Nothing to fix.';
  const count = (kind: Disposition['kind'], among = dispositions): number =>
    among.filter((disposition) => disposition.kind === kind).length;
  const fixed = isDryRun ? 'Would fix' : 'Fixed';
  const columns = (
    [
      ['fixed', fixed],
      ['unsafe', 'With --unsafe'],
      ['skipped', 'Skipped'],
      ['manual', 'By hand'],
    ] as const
  ).filter(([kind]) => kind !== 'unsafe' || selection.level === 'safe');
  const table = textTable([
    ['Rule', ...columns.map(([, heading]) => heading)],
    ...[...sortedGroups(dispositions, ({ rule }) => rule), ['Total', dispositions] as const].map(
      ([rule, own]) => [rule, ...columns.map(([kind]) => count(kind, own) || '-')],
    ),
  ]);
  const skips = sortedGroups(
    dispositions.filter(({ kind }) => kind === 'skipped'),
    ({ rule, reason = '' }) => `${rule}, as ${reason}`,
  ).map(([cause, own]) => `Skipped ${own.length} of ${cause}.`);
  const where = files.length > 3 ? counted(files.length, 'file') : files.join(', ');
  const closing = [
    files.length === 0
      ? 'No file was changed.'
      : `${fixed} ${counted(count('fixed'), 'finding')} in ${where}.`,
    ...plan.baselines.map(
      ({ path }) => `${isDryRun ? 'Would update' : 'Updated'} the baseline ${shown(path)}.`,
    ),
    count('unsafe') > 0 &&
      `--unsafe would fix ${count('unsafe')} more, but clients may break. Add --diff to see the changes first.`,
    count('skipped') + count('manual') > 0 &&
      `${counted(count('skipped') + count('manual'), 'finding is', 'findings are')} left to fix by hand, or to record with the baseline command.`,
  ].filter((line) => line !== false);
  return [table, skips.join('\n'), closing.join('\n')].filter(Boolean).join('\n\n');
}
