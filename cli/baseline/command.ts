import { relativeFrom } from '../../functions/model/file-path.js';
import { groupBy } from '../../functions/model/tree.js';
import { entriesOfFindings, readBaseline, writeBaseline } from '../baseline-file.js';
import { parseArguments, PROJECT_HELP, PROJECT_OPTIONS, type Command } from '../command.js';
import { absolute, findFiles, shown } from '../files.js';
import { lintEach } from '../lint.js';
import { loadProject } from '../project.js';
import { counted } from '../wording.js';
import { tableOf } from './summary.js';

const DEFAULT_OUTPUT = 'field-standards-baseline.json';

const OPTIONS = {
  ...PROJECT_OPTIONS,
  output: { type: 'string', short: 'o' },
  quiet: { type: 'boolean', short: 'q', default: false },
} as const;

const help = `Usage: spectral-field-standards baseline [options] <files or globs>

Records today's findings, so that "spectral lint" and the editor show only new ones.

Options:
${PROJECT_HELP}
  -o, --output <file>   the baseline to write
  -q, --quiet           print errors only`;

async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseArguments(args, OPTIONS);
  const files = findFiles(positionals);
  const project = await loadProject(values);
  const records = [];
  for await (const api of lintEach(project, files, values.quiet ? () => 0 : console.error)) {
    const output = absolute(values.output ?? api.baseline?.file ?? DEFAULT_OUTPUT);
    records.push({
      output,
      key: relativeFrom(output, api.file),
      after: entriesOfFindings(api.findings),
    });
  }
  const updates = [...groupBy(records, ({ output }) => output)].map(([file, own]) => ({
    file,
    own,
    apis: readBaseline(file).apis,
  }));
  for (const { file, own, apis } of updates) {
    writeBaseline(file, {
      ...apis,
      ...Object.fromEntries(own.map(({ key, after }) => [key, after])),
    });
    const table = tableOf(own.map(({ key, after }) => ({ before: apis[key] ?? {}, after })));
    if (!values.quiet)
      console.log(`${table}\n\nWrote ${shown(file)} for ${counted(own.length, 'API')}.`);
  }
  return 0;
}

export const baseline: Command = {
  summary: "record today's findings, so that only new ones are shown",
  help,
  run,
};
