import type { EntriesByRule } from '../../functions/engine/baseline/format.js';
import { groupBy } from '../../functions/model/tree.js';

/** One API's entries before and after a run. */
export interface Change {
  readonly before: EntriesByRule;
  readonly after: EntriesByRule;
}

function countMissing(entries: readonly string[], from: readonly string[]): number {
  const others = groupBy(from, (entry) => entry);
  return entries.filter((entry) => others.get(entry)?.pop() === undefined).length;
}

/** A table of how many findings each rule has now, and how many came and went. */
export function tableOf(changes: readonly Change[]): string {
  const rules = [
    ...new Set(changes.flatMap(({ before, after }) => Object.keys({ ...before, ...after }))),
  ].sort();
  const countsOf = (names: readonly string[]): number[] => {
    const pairs = names.flatMap((rule) =>
      changes.map(({ before, after }) => [before[rule] ?? [], after[rule] ?? []] as const),
    );
    const total = (
      count: (before: readonly string[], after: readonly string[]) => number,
    ): number => pairs.reduce((sum, [before, after]) => sum + count(before, after), 0);
    return [
      total((_, after) => after.length),
      total((before, after) => countMissing(after, before)),
      total(countMissing),
    ];
  };
  const rows = [
    ['Rule', 'Recorded', 'New', 'Dropped'],
    ...rules.map((rule) => [rule, ...countsOf([rule])]),
    ['Total', ...countsOf(rules)],
  ];
  const width = Math.max(...rows.map(([name]) => String(name).length));
  return rows
    .map(
      ([name, ...counts]) =>
        String(name).padEnd(width) + counts.map((count) => String(count).padStart(10)).join(''),
    )
    .join('\n');
}
