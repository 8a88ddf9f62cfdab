// What the baseline command prints.

import { baselineCommand } from '../../functions/engine/baseline/command-line.js';
import { realPath } from '../../functions/engine/baseline/host.js';
import { relativeFrom } from '../../functions/model/file-path.js';
import { groupBy } from '../../functions/model/tree.js';
import { shown } from '../files.js';
import { counted, printable, textTable } from '../wording.js';
import type { Comparison } from './update.js';

/** How many entries each rule has now, and how many came and went. */
export function tableOf(comparisons: readonly Comparison[]): string {
  const columns = [
    comparisons.flatMap(({ kept, fresh }) => [...kept, ...fresh]),
    comparisons.flatMap(({ fresh }) => fresh),
    comparisons.flatMap(({ stale }) => stale),
  ];
  const byRule = columns.map((entries) => groupBy(entries, ({ rule }) => rule));
  const rules = [...new Set(byRule.flatMap((groups) => [...groups.keys()]))].sort();
  return textTable([
    ['Rule', 'Recorded', 'New', 'Dropped'],
    ...rules.map((rule) => [rule, ...byRule.map((groups) => groups.get(rule)?.length ?? 0)]),
    ['Total', ...columns.map(({ length }) => length)],
  ]);
}

function section(heading: string, lines: readonly string[]): string[] {
  return lines.length === 0 ? [] : [[heading, ...lines.map(printable)].join('\n  ')];
}

export interface Differences {
  readonly file: string;
  readonly isConflicted: boolean;
  readonly comparisons: readonly Comparison[];
  readonly gone: readonly string[];
}

/** What `--check` objects to, a paragraph for each kind. `args` name the same files to the command. */
export function objectionsTo(
  { file, isConflicted, comparisons, gone }: Differences,
  args: readonly string[],
): string[] {
  const fresh = comparisons.flatMap((api) => api.fresh.flatMap(({ text }) => text ?? []));
  const stale = comparisons.flatMap((api) =>
    api.stale.map(({ rule, entry }) => `${shown(api.file)}  ${rule}  ${entry}`),
  );
  const prunable = [
    ...(isConflicted ? [`${shown(file)} has a merge conflict.`] : []),
    ...section(
      `${counted(stale.length, 'stale entry', 'stale entries')} in ${shown(file)}:`,
      stale,
    ),
    ...section(`${counted(gone.length, 'API')} in ${shown(file)} no longer found:`, gone),
  ];
  return [
    ...section(`${counted(fresh.length, 'new finding')} to fix, not in ${shown(file)}:`, fresh),
    ...prunable,
    ...(prunable.length === 0
      ? []
      : [`To bring the baseline up to date, run: ${baselineCommand(['--prune', ...args])}`]),
  ];
}

/** How to make lint read a baseline that the settings of these APIs do not name. */
export function setupAdvice(
  file: string,
  apis: readonly { readonly file: string; readonly locked: boolean }[],
  rulesetFile: string,
): string[] {
  if (apis.length === 0) return [];
  const asYaml = (path: string): string => (/^[\w./-]+$/.test(path) ? path : JSON.stringify(path));
  const path = relativeFrom(rulesetFile, file).replace(/['\\]/g, '\\$&');
  const inRuleset = `pass { baseline: '${path}' } to createRuleset`;
  if (apis.some(({ locked }) => locked))
    return [`The ruleset is locked. To use the baseline, its owners ${inRuleset}.`];
  return [
    ...apis.flatMap((api) => [
      `To use it, set this in ${shown(api.file)}:`,
      `  x-field-standards: { baseline: ${asYaml(relativeFrom(realPath(api.file), realPath(file)))} }`,
    ]),
    `Or, in a JavaScript ruleset, ${inRuleset}.`,
  ];
}
