import { existsSync } from 'node:fs';
import type { Baseline } from '../../functions/engine/baseline/format.js';
import { realPath } from '../../functions/engine/baseline/host.js';
import { apiAt } from '../../functions/engine/baseline/location.js';
import { remember } from '../../functions/model/memo.js';
import { readBaseline, writeBaseline } from '../baseline-file.js';
import { parseArguments, PROJECT_HELP, PROJECT_OPTIONS, type Command } from '../command.js';
import { absolute, findFiles, isUrl, shown } from '../files.js';
import { baselineOfRuleset, foreignResultsOf, lintEach } from '../lint.js';
import { loadProject, type Project } from '../project.js';
import { counted } from '../wording.js';
import { objectionsTo, setupAdvice, tableOf } from './summary.js';
import { compare, goneKeys, updated, type Comparison } from './update.js';

const DEFAULT_OUTPUT = 'field-standards-baseline.json';

const OPTIONS = {
  ...PROJECT_OPTIONS,
  check: { type: 'boolean', default: false },
  prune: { type: 'boolean', default: false },
  output: { type: 'string', short: 'o' },
  encoding: { type: 'string', short: 'e' },
  quiet: { type: 'boolean', short: 'q', default: false },
} as const;

const HELP = `Usage: spectral-field-standards baseline [options] <files or globs>

Records today's findings, so that "spectral lint" and the editor show only new ones.
A rerun drops the entries of fixed findings. It keeps those of other APIs, and of
rules that are off.

Options:
      --check           write nothing, and list new findings and stale entries
      --prune           drop stale entries and APIs that are gone, and add nothing
  -o, --output <file>   the baseline (default: the one that the setting "baseline" names,
                        or else ${DEFAULT_OUTPUT})
${PROJECT_HELP}
  -e, --encoding <name> the encoding of the named files (default: utf8)
  -q, --quiet           print only errors and what --check lists
  -h, --help            show this help

With no files, --check and --prune take the APIs that the baseline lists.

Exit status: 0 when done, 1 if --check lists anything, 2 on a failure, which writes nothing.`;

type Options = ReturnType<typeof parseArguments<typeof OPTIONS>>['values'];

/** One baseline file, and the APIs of this run that belong in it. */
interface Target {
  readonly file: string;
  readonly baseline: Baseline;
  readonly comparisons: Comparison[];
  /** The APIs whose settings do not name this file. */
  readonly unset: { readonly file: string; readonly locked: boolean }[];
  foreignResults: number;
}

function listedApis(file: string): string[] {
  if (!existsSync(file))
    throw new Error(`There is no ${shown(file)}. Name the API descriptions, or pass --output.`);
  const apis = Object.keys(readBaseline(file).apis).map((key) => apiAt(file, key));
  return apis.filter((api) => isUrl(api) || existsSync(api));
}

/** Lints every API and reads every baseline, so that a failure comes before any write. */
async function targetsOf(
  project: Project,
  files: readonly string[],
  output: string | undefined,
  { check, quiet }: Options,
): Promise<Target[]> {
  const targets = new Map<string, Target>();
  const targetAt = (file: string): Target =>
    remember(targets, realPath(file), () => ({
      file,
      baseline: readBaseline(file),
      comparisons: [],
      unset: [],
      foreignResults: 0,
    }));

  if (output !== undefined) targetAt(output);
  for await (const api of lintEach(project, files, quiet ? () => undefined : console.error)) {
    const file = output ?? api.baseline?.file ?? absolute(DEFAULT_OUTPUT);
    const target = targetAt(file);
    target.comparisons.push(compare(api, file, target.baseline, check));
    target.foreignResults += foreignResultsOf(api).length;
    if (!api.baseline || realPath(api.baseline.file) !== realPath(file))
      target.unset.push({ file: api.file, locked: api.locked });
  }
  return [...targets.values()];
}

function record(target: Target, { rulesetFile }: Project): string[] {
  const { file, baseline, comparisons, unset, foreignResults } = target;
  // Another process may have recorded other APIs while these were linted.
  writeBaseline(file, updated(file, readBaseline(file).apis, comparisons, []));
  const foreign = `Not recorded: ${counted(foreignResults, 'finding')} of other rulesets, which this baseline cannot hide.`;
  return [
    `${tableOf(comparisons)}\n`,
    ...(baseline.isConflicted ? ['Merged both sides of a conflict.'] : []),
    `Wrote ${shown(file)} for ${counted(comparisons.length, 'API')}.`,
    ...(foreignResults === 0 ? [] : [foreign]),
    ...setupAdvice(file, unset, rulesetFile),
  ];
}

function prune({ file, baseline, comparisons }: Target): string[] {
  const gone = goneKeys(file, baseline, comparisons);
  const stale = comparisons.flatMap((api) => api.stale).length;
  const fresh = comparisons.flatMap((api) => api.fresh).length;
  const left = fresh === 0 ? [] : [`Not recorded: ${counted(fresh, 'new finding')}.`];
  if (stale === 0 && gone.length === 0 && !baseline.isConflicted)
    return [`Nothing to drop from ${shown(file)}.`, ...left];

  const pruned = comparisons
    .filter(({ recordedAs }) => recordedAs !== undefined)
    .map((api) => ({ ...api, fresh: [] }));
  writeBaseline(file, updated(file, readBaseline(file).apis, pruned, gone));
  return [
    ...(baseline.isConflicted ? ['Merged both sides of a conflict.'] : []),
    ...gone.map((key) => `Dropped ${key}, which is gone.`),
    `Dropped ${counted(stale, 'stale entry', 'stale entries')} from ${shown(file)}.`,
    ...left,
  ];
}

function check({ file, baseline, comparisons }: Target, args: readonly string[]): string[] {
  const gone = goneKeys(file, baseline, comparisons);
  return objectionsTo({ file, isConflicted: baseline.isConflicted, comparisons, gone }, args);
}

async function run(args: string[]): Promise<number> {
  const { values: options, positionals: patterns } = parseArguments(args, OPTIONS);
  if (options.check && options.prune) throw new Error('Pass --check or --prune, not both.');
  const project = await loadProject(options);
  const takesListed = patterns.length === 0 && (options.check || options.prune);
  const named =
    options.output ??
    (takesListed ? ((await baselineOfRuleset(project)) ?? DEFAULT_OUTPUT) : undefined);
  const output = named === undefined ? undefined : absolute(named);
  const files = takesListed && output !== undefined ? listedApis(output) : findFiles(patterns);
  const targets = await targetsOf(project, files, output, options);
  const say = (lines: readonly string[]): void => {
    if (!options.quiet) console.log(lines.join('\n'));
  };

  if (!options.check) {
    for (const target of targets) say(options.prune ? prune(target) : record(target, project));
    return 0;
  }
  const given = (['output', 'encoding'] as const).flatMap((name) => {
    const value = options[name];
    return value === undefined ? [] : [`--${name}`, value];
  });
  const objections = targets.flatMap((target) => check(target, [...given, ...patterns]));
  if (objections.length > 0) {
    console.log(objections.join('\n\n'));
    return 1;
  }
  const apis = targets.flatMap(({ comparisons }) => comparisons);
  say([`No new findings and no stale entries in ${counted(apis.length, 'API')}.`]);
  return 0;
}

export const baseline: Command = {
  summary: "record today's findings, so that only new ones are shown",
  help: HELP,
  run,
};
