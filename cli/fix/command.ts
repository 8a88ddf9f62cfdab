import { sep } from 'node:path';
import { nearMiss } from '../../functions/engine/contract/message.js';
import { parseArguments, PROJECT_HELP, PROJECT_OPTIONS, type Command } from '../command.js';
import { findFiles, shown } from '../files.js';
import { loadProject, type Project } from '../project.js';
import { unifiedDiff } from './diff.js';
import { planFixes } from './plan.js';
import { showProgress } from './progress.js';
import type { Selection } from './candidates.js';
import { summaryText } from './summary.js';
import { requireUnchanged, writeAll } from './updates.js';

const OPTIONS = {
  ...PROJECT_OPTIONS,
  unsafe: { type: 'boolean', default: false },
  rule: { type: 'string', multiple: true },
  diff: { type: 'boolean', default: false },
} as const;

const HELP = `Usage: spectral-field-standards fix [options] <files or globs>

Fixes the findings that have a mechanical remedy, and changes no other text. After the
default fixes, exactly the same requests and responses are valid. A baseline follows.

Options:
      --unsafe          also make fixes that may break clients or rest on a guess, such as
                        new names of fields
      --rule <id>       fix only this rule's findings; may be repeated
      --diff            write nothing, and print a unified diff
${PROJECT_HELP}
  -h, --help            show this help

Exit status: 0 when done, 1 if --diff prints a diff, 2 on a failure, which writes nothing.`;

/** The rules of the ruleset and of its overrides. */
function ruleNamesOf({ ruleset }: Project, files: readonly string[]): string[] {
  const rulesets = ruleset.overrides ? files.map((file) => ruleset.fromSource(file)) : [ruleset];
  return [...new Set(rulesets.flatMap(({ rules }) => Object.keys(rules)))];
}

function ruleNamed(id: string, names: readonly string[]): string {
  const name = names.includes(id)
    ? id
    : names.find((known) => known.toLowerCase() === id.toLowerCase());
  if (name !== undefined) return name;
  const meant = nearMiss(id, names);
  throw new Error(
    `The ruleset has no rule "${id}".${meant === undefined ? '' : ` Did you mean "${meant}"?`}`,
  );
}

async function run(args: string[]): Promise<number> {
  const { values: options, positionals } = parseArguments(args, OPTIONS);
  const files = findFiles(positionals);
  const project = await loadProject(options);
  const selection: Selection = {
    level: options.unsafe ? 'unsafe' : 'safe',
    rules: options.rule?.map((id) => ruleNamed(id, ruleNamesOf(project, files))) ?? [],
  };
  const plan = await planFixes(project, files, selection, showProgress).finally(() => {
    showProgress('');
  });
  const updates = [...plan.descriptions, ...plan.baselines];
  const summary = summaryText(plan, selection, options.diff);
  if (!options.diff) {
    writeAll(updates);
    console.log(summary);
    return 0;
  }
  requireUnchanged(updates);
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    // A pager may close before it has read all.
    if (error.code !== 'EPIPE') throw error;
  });
  for (const { path, before, after } of updates)
    process.stdout.write(unifiedDiff(shown(path).replaceAll(sep, '/'), before, after));
  // Apart from the diff, so that the diff can be piped to `git apply`.
  console.error(updates.length === 0 ? summary : `\n${summary}`);
  return updates.length === 0 ? 0 : 1;
}

export const fix: Command = {
  summary: 'fix the findings that have a mechanical remedy',
  help: HELP,
  run,
};
