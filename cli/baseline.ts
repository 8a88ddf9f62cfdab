// The baseline command.

import { relative } from 'node:path';
import { relativeFrom, resolveFrom } from '../functions/model/file-path.js';
import { groupBy } from '../functions/model/tree.js';
import { readBaseline, writeBaseline } from './baseline-file.js';
import { absolute, findApis, findRuleset, loadRuleset } from './project.js';
import { recordApi, type ApiRecord } from './record.js';
import { counted, tableOf } from './summary.js';

const DEFAULT_OUTPUT = 'field-standards-baseline.json';

export interface BaselineArguments {
  readonly patterns: readonly string[];
  readonly ruleset?: string | undefined;
  readonly output?: string | undefined;
  readonly quiet: boolean;
}

/** The baseline that the settings name for an API, whether or not it exists yet. */
function configuredFile({ baseline }: ApiRecord, rulesetFile: string): string | undefined {
  return (
    baseline && (baseline.found ?? resolveFrom(baseline.writtenIn ?? rulesetFile, baseline.path))
  );
}

function advice(output: string, records: readonly ApiRecord[], rulesetFile: string): string[] {
  const unset = records.find((record) => configuredFile(record, rulesetFile) !== output);
  const foreign = records.reduce((sum, { foreignFindings }) => sum + foreignFindings, 0);
  const lines =
    foreign === 0
      ? []
      : [
          `Not recorded: ${counted(foreign, 'finding')} of other rulesets, which this baseline cannot hide.`,
        ];
  if (!unset) return lines;
  return [
    ...lines,
    `To use it, add this to ${relative('.', unset.file)}:`,
    `  x-field-standards: { baseline: ${relativeFrom(unset.file, output)} }`,
    `or pass { baseline: '${relativeFrom(rulesetFile, output)}' } to createRuleset in .spectral.mjs.`,
  ];
}

export async function recordBaseline({
  patterns,
  ruleset: given,
  output,
  quiet,
}: BaselineArguments): Promise<void> {
  const rulesetFile = findRuleset(given);
  const files = findApis(patterns);
  const ruleset = await loadRuleset(rulesetFile);

  const records: ApiRecord[] = [];
  for (const [index, file] of files.entries()) {
    if (!quiet && files.length > 1)
      console.error(`[${index + 1}/${files.length}] ${relative('.', file)}`);
    const record = await recordApi(ruleset, file);
    if (record) records.push(record);
    else if (!quiet)
      console.error(`Skipped ${relative('.', file)}: it is not an OpenAPI description.`);
  }
  if (records.length === 0) throw new Error('None of the files is an OpenAPI description.');

  const outputOf = (record: ApiRecord): string =>
    output === undefined
      ? (configuredFile(record, rulesetFile) ?? absolute(DEFAULT_OUTPUT))
      : absolute(output);
  // Every baseline is read before any is written, so that a damaged one stops the run with no change.
  const updates = [...groupBy(records, outputOf)].map(([file, own]) => ({
    file,
    own,
    apis: readBaseline(file).apis,
  }));

  for (const { file, own, apis } of updates) {
    const changes = own.map((record) => {
      const api = relativeFrom(file, record.file);

      return { api, before: apis[api] ?? {}, after: record.entries };
    });
    writeBaseline(file, {
      ...apis,
      ...Object.fromEntries(changes.map(({ api, after }) => [api, after])),
    });
    const wrote = `Wrote ${relative('.', file)} for ${counted(own.length, 'API')}.`;
    if (!quiet)
      console.log([tableOf(changes), '', wrote, ...advice(file, own, rulesetFile)].join('\n'));
  }
}
