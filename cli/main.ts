import { parseArgs } from 'node:util';
import { recordBaseline } from './baseline.js';

const HELP = `Usage: spectral-field-standards baseline [options] <files...>

Records today's findings, so that "spectral lint" and the editor show only new ones.
A rerun drops the entries of mended findings, and keeps those of other APIs.

Arguments:
  files                 API descriptions, or globs for them

Options:
  -r, --ruleset <file>  the Spectral ruleset (default: .spectral.yaml, .json, .js or .mjs
                        in the current folder)
  -o, --output <file>   the baseline to write (default: the one that the setting "baseline"
                        names, or else field-standards-baseline.json)
  -q, --quiet           print errors only
  -h, --help            show this help

Exit status: 0 if the baseline was written, 2 if not. A failed run leaves the file as it was.`;

const OPTIONS = {
  ruleset: { type: 'string', short: 'r' },
  output: { type: 'string', short: 'o' },
  quiet: { type: 'boolean', short: 'q', default: false },
  help: { type: 'boolean', short: 'h', default: false },
} as const;

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
  const [command, ...patterns] = positionals;
  if (values.help) {
    console.log(HELP);
  } else if (command === undefined) {
    throw new Error(`Name a command.\n\n${HELP}`);
  } else if (command !== 'baseline') {
    throw new Error(
      `Unknown command "${command}". The only one is "baseline"; to lint, run "spectral lint".`,
    );
  } else if (patterns.length === 0) {
    throw new Error(
      'Name the API descriptions to record, as in "spectral-field-standards baseline openapi.yaml".',
    );
  } else {
    await recordBaseline({ ...values, patterns });
  }
}

function messagesOf(error: unknown): string[] {
  if (!(error instanceof Error)) return [String(error)];
  // Spectral reports an invalid ruleset as a list of errors.
  return 'errors' in error && Array.isArray(error.errors)
    ? error.errors.flatMap(messagesOf)
    : [error.message];
}

main().catch((error: unknown) => {
  for (const message of messagesOf(error)) console.error(`Error: ${message}`);
  process.exitCode = 2;
});
