import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { onTestFinished } from 'vitest';
import { entriesOfFindings, writeBaseline } from '../../cli/baseline-file.js';
import { planFixes } from '../../cli/fix/plan.js';
import { writeAll } from '../../cli/fix/updates.js';
import { lintApi } from '../../cli/lint.js';
import ruleset from '../../ruleset.js';
import { projectWith } from '../../scripts/corpus/fix-trial.js';
import { writeFiles } from '../support/documents.js';

/** The default preset with only these rules on, beside those about the run itself. */
export function only(...ids) {
  const preset = ruleset.createRuleset({ ...ids.find((id) => typeof id === 'object') });
  const isOn = (id) => ids.includes(id) || !/^[A-Z]/.test(id);
  return {
    ...preset,
    rules: Object.fromEntries(Object.entries(preset.rules).filter(([id]) => isOn(id))),
  };
}

export function textsIn(folder) {
  const names = readdirSync(folder, { recursive: true }).filter((name) =>
    statSync(join(folder, name)).isFile(),
  );
  return Object.fromEntries(names.map((name) => [name, readFileSync(join(folder, name), 'utf8')]));
}

/** Writes the files to a folder, which is the current one for the rest of the test. */
export function enterProject(definition, files, below = '.') {
  const folder = writeFiles(files);
  const previous = process.cwd();
  process.chdir(join(folder, below));
  onTestFinished(() => process.chdir(previous));
  const project = projectWith(definition, join(folder, 'any.yaml'));
  const lint = (api = 'api.yaml') => lintApi(project, resolve(api));
  const plan = ({ level = 'safe', rules = [], apis = ['api.yaml'] } = {}) =>
    planFixes(
      project,
      apis.map((api) => resolve(api)),
      { level, rules },
    );
  return {
    folder,
    lint,
    plan,
    read: (name = 'api.yaml') => readFileSync(name, 'utf8'),
    /** Gives what it says of each finding. */
    async fix(options) {
      const { descriptions, baselines, dispositions } = await plan(options);
      writeAll([...descriptions, ...baselines]);
      return dispositions.map(({ rule, kind, reason }) => `${rule} ${reason ?? kind}`).sort();
    },
    async record(more = {}) {
      const { baseline, findings } = await lint();
      writeBaseline(baseline.file, { [baseline.key]: { ...entriesOfFindings(findings), ...more } });
    },
  };
}
