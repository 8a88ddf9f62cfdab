import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, extname } from 'node:path';
import { quote, series } from '../../functions/engine/contract/message.js';
import { parseArguments, PROJECT_HELP, PROJECT_OPTIONS, type Command } from '../command.js';
import { findFiles } from '../files.js';
import { showProgress } from '../fix/progress.js';
import { loadProject } from '../project.js';
import { printable } from '../wording.js';
import { countsOf, findingsOf, ruleRowsOf } from './counts.js';
import { asHtml } from './formats/html.js';
import { asJson } from './formats/json.js';
import { asMarkdown } from './formats/markdown.js';
import { asText, omissionText } from './formats/text.js';
import type { Report } from './report.js';
import { nextSteps } from './steps.js';
import { surveyApis } from './survey.js';
import { headline, omissionsOf } from './wording.js';

const OPTIONS = {
  ...PROJECT_OPTIONS,
  format: { type: 'string', short: 'f' },
  output: { type: 'string', short: 'o' },
  encoding: { type: 'string', short: 'e' },
} as const;

const HELP = `Usage: spectral-field-standards report [options] <files or globs>

Counts the findings by rule and by API, with no cap: how many are baselined, and about
how many "fix" would take. It ends with the next steps that remove the most.

Options:
  -f, --format <name>   text, markdown, json or html (default: by the ending of --output,
                        or else text); json and html also list each finding
  -o, --output <file>   write the report there, and print only a summary
${PROJECT_HELP}
  -e, --encoding <name> the encoding of the named files (default: utf8)
  -h, --help            show this help

Exit status: 0 whatever the findings, 1 if the report names an API that cannot be read,
2 on a failure, which writes nothing.`;

interface Format {
  readonly name: string;
  readonly ending: string;
  readonly listsFindings: boolean;
  readonly write: (report: Report) => string;
}

const TEXT: Format = { name: 'text', ending: '.txt', listsFindings: false, write: asText };
const FORMATS: readonly Format[] = [
  TEXT,
  { name: 'markdown', ending: '.md', listsFindings: false, write: asMarkdown },
  { name: 'json', ending: '.json', listsFindings: true, write: asJson },
  { name: 'html', ending: '.html', listsFindings: true, write: asHtml },
];

function formatOf(name: string | undefined, output = ''): Format {
  if (name === undefined)
    return FORMATS.find(({ ending }) => ending === extname(output).toLowerCase()) ?? TEXT;
  const format = FORMATS.find((known) => known.name === name.toLowerCase());
  if (format) return format;
  const names = FORMATS.map((known) => known.name);
  throw new Error(`Unknown format ${quote(name)}. Name ${series(names, 'or')}.`);
}

/** In `report --output *.yaml`, the shell makes the first API the output. */
function requireReplaceable(output: string): void {
  if (!existsSync(output)) return;
  const status = statSync(output);
  if (status.isDirectory()) throw new Error(`${output} is a folder. Name a file for --output.`);
  const isData = status.isFile() && /\.(?:ya?ml|json|[cm]?js)$/i.test(output);
  if (isData && !/^\s*$|^\{\s*"formatVersion": \d+,\s*"counts"/.test(readFileSync(output, 'utf8')))
    throw new Error(`${output} exists, and is not a report. Name another file for --output.`);
}

async function run(args: string[]): Promise<number> {
  const { values: options, positionals: patterns } = parseArguments(args, OPTIONS);
  const { output, encoding } = options;
  const { name, listsFindings, write } = formatOf(options.format, output);
  if (output !== undefined) requireReplaceable(output);
  else if (name === 'html' && process.stdout.isTTY)
    throw new Error('Name a file for the page, as in --output report.html.');

  const files = findFiles(patterns);
  const project = await loadProject(options);
  const survey = await surveyApis({ project, listsFindings, rules: new Map() }, files, (line) => {
    showProgress(printable(line));
  });
  showProgress('');
  if (survey.apis.length === 0)
    throw new Error(
      ['None of the files can be linted.', ...omissionsOf(survey).map(omissionText)].join('\n'),
    );

  const report: Report = {
    ...survey,
    counts: countsOf(findingsOf(survey.apis)),
    rules: ruleRowsOf(survey.apis),
    steps: nextSteps(survey, { patterns, encoding }),
  };
  if (output === undefined) {
    console.log(write(report));
  } else {
    mkdirSync(dirname(output), { recursive: true });
    writeFileSync(output, `${write(report)}\n`);
    console.log(`${printable(headline(report))}\nWrote ${output}.`);
  }
  return survey.unread.length === 0 ? 0 : 1;
}

export const report: Command = {
  summary: 'count the findings by rule and by API, and say what to do next',
  help: HELP,
  run,
};
