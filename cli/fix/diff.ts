// A unified diff. The time of `diff` alone grows with the square of the changed lines, so the texts
// are first cut at the lines that each has once.

import { diffArrays } from 'diff';
import { groupBy } from '../../functions/model/tree.js';
import { countLeading } from './text/margins.js';

const CONTEXT = 3;
/** Past this many changes between two cuts, all lines there are shown as replaced. */
const MAX_CHANGES = 2000;

interface Cut {
  readonly old: number;
  readonly new: number;
  readonly previous: Cut | undefined;
}

function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

/** The longest run of lines that both texts have once, and in the same order. */
function cutsOf(before: readonly string[], after: readonly string[]): Cut[] {
  const inAfter = groupBy(after.keys(), (index) => after[index]);
  const lastOfRuns: Cut[] = [];
  for (const [line, [old = 0, repeated]] of groupBy(before.keys(), (index) => before[index])) {
    const [index, again] = inAfter.get(line) ?? [];
    if (index === undefined || repeated !== undefined || again !== undefined) continue;
    const length = countLeading(lastOfRuns, (cut) => cut.new < index);
    lastOfRuns[length] = { old, new: index, previous: lastOfRuns[length - 1] };
  }
  const cuts: Cut[] = [];
  for (let cut = lastOfRuns.at(-1); cut; cut = cut.previous) cuts.push(cut);
  return cuts.reverse();
}

/** Every line of both texts, each after its sign. */
function signedLines(before: string[], after: string[]): string[] {
  const ends = [...cutsOf(before, after), { old: before.length, new: after.length }];
  return ends.flatMap((end, index) => {
    const old = before.slice(ends[index - 1]?.old, end.old);
    const added = after.slice(ends[index - 1]?.new, end.new);
    const changes = diffArrays(old, added, { maxEditLength: MAX_CHANGES }) ?? [
      { value: old, removed: true, added: false },
      { value: added, removed: false, added: true },
    ];
    return changes.flatMap((change) =>
      change.value.map((line) => (change.added ? '+' : change.removed ? '-' : ' ') + line),
    );
  });
}

export function unifiedDiff(name: string, before: string, after: string): string {
  const lines = signedLines(linesOf(before), linesOf(after));
  const hunks: { start: number; end: number }[] = [];
  lines.forEach((line, index) => {
    if (line.startsWith(' ')) return;
    const last = hunks.at(-1);
    if (last && last.end >= index - CONTEXT) last.end = index + CONTEXT + 1;
    else hunks.push({ start: Math.max(0, index - CONTEXT), end: index + CONTEXT + 1 });
  });

  // How many lines the new text has gained before the hunk, and the old one lost.
  const passed = { '+': 0, '-': 0 };
  const texts = hunks.map(({ start, end }) => {
    const own = lines.slice(start, end);
    const rangeWithout = (sign: '+' | '-'): string => {
      const others = own.filter((line) => line.startsWith(sign)).length;
      passed[sign] += others;
      return `${start + 1 - (passed[sign] - others)},${own.length - others}`;
    };
    const body = own.map((line) =>
      line.endsWith('\n') ? line : `${line}\n\\ No newline at end of file\n`,
    );
    return `@@ -${rangeWithout('+')} +${rangeWithout('-')} @@\n${body.join('')}`;
  });
  // A tab tells `patch` where a name with spaces ends.
  const label = name.includes(' ') ? `${name}\t` : name;
  return `--- a/${label}\n+++ b/${label}\n${texts.join('')}`;
}
