// What a run did about each finding, by rule.

import { groupBy } from '../../functions/model/tree.js';
import { shown } from '../files.js';
import { counted, textTable } from '../wording.js';
import type { Outcome } from './passes.js';
import type { Plan } from './plan.js';
import { isSelected, type Selection } from './proposals.js';
import type { ApiState } from './state.js';
import { nameOfSighting, type Tracked } from './tracking.js';

export interface Verdict {
  readonly rule: string;
  readonly kind: 'fixed' | 'unsafe' | 'skipped' | 'manual' | 'unselected';
  /** Why it was skipped. */
  readonly reason?: string | undefined;
}

function verdictOnLeft(
  api: ApiState,
  tracked: Tracked,
  { skipped }: Outcome,
  selection: Selection,
): Verdict {
  const { rule, history } = tracked;
  if (!isSelected(selection, api, tracked)) return { rule, kind: 'unselected' };
  const fix = api.fixOf(tracked);
  const reason = fix && 'skipped' in fix ? fix.skipped : skipped.get(history);
  if (reason !== undefined) return { rule, kind: 'skipped', reason };
  return { rule, kind: fix ? 'unsafe' : 'manual' };
}

/** One for each finding that was fixed or is left. That of a shared file counts once. */
export function verdictsOf(outcome: Outcome, selection: Selection): Verdict[] {
  const { first, last } = outcome;
  const left = new Set(last.apis.flatMap(({ tracked }) => tracked.map(({ history }) => history)));
  const verdicts = new Map<string, Verdict>();
  first.apis.forEach(({ tracked }) => {
    for (const { rule, finding, history } of tracked)
      if (finding && !left.has(history))
        verdicts.set(`fixed ${history.name}`, { rule, kind: 'fixed' });
  });
  for (const api of last.apis) {
    for (const tracked of api.tracked.filter(({ finding }) => finding))
      verdicts.set(nameOfSighting(tracked), verdictOnLeft(api, tracked, outcome, selection));
  }
  return [...verdicts.values()];
}

function sortedGroups(
  verdicts: readonly Verdict[],
  keyOf: (verdict: Verdict) => string,
): [string, Verdict[]][] {
  return [...groupBy(verdicts, keyOf)].sort(([a], [b]) => (a < b ? -1 : 1));
}

export function summaryText(plan: Plan, selection: Selection, isDryRun: boolean): string {
  const files = plan.descriptions.map(({ path }) => shown(path));
  const verdicts = plan.verdicts.filter(({ kind }) => kind !== 'unselected');
  if (verdicts.length === 0) return 'Nothing to fix.';
  const count = (kind: Verdict['kind'], among = verdicts): number =>
    among.filter((verdict) => verdict.kind === kind).length;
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
    ...[...sortedGroups(verdicts, ({ rule }) => rule), ['Total', verdicts] as const].map(
      ([rule, own]) => [rule, ...columns.map(([kind]) => count(kind, own) || '-')],
    ),
  ]);
  const skips = sortedGroups(
    verdicts.filter(({ kind }) => kind === 'skipped'),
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
