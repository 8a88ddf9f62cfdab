import { createRequire } from 'node:module';
import { parseArgs } from 'node:util';
import { nearMiss } from '../functions/engine/contract/message.js';
import { PROJECT_OPTIONS } from './command.js';
import { COMMANDS } from './commands.js';

const HELP = `Usage: spectral-field-standards <command> [options]

Commands:
${[...COMMANDS].map(([name, { summary }]) => `  ${name.padEnd(10)}${summary}`).join('\n')}

Options:
  -h, --help     show this help, or that of a command
  -v, --version  show the version

To lint, run "spectral lint".`;

/** Those that are answered here, and those whose value might be taken for a command's name. */
const OPTIONS = {
  ...PROJECT_OPTIONS,
  output: { type: 'string', short: 'o' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

function version(): string {
  const manifest: unknown = createRequire(import.meta.url)('../package.json');
  return (manifest as { version: string }).version;
}

function unknownCommand(name: string): Error {
  const meant = nearMiss(name, COMMANDS.keys());
  return new Error(
    `Unknown command "${name}".${meant === undefined ? `\n\n${HELP}` : ` Did you mean "${meant}"?`}`,
  );
}

async function main(args: string[]): Promise<number> {
  const { values, tokens } = parseArgs({ args, options: OPTIONS, strict: false, tokens: true });
  // Options may come before the command's name.
  const position = args[0]?.startsWith('-')
    ? (tokens.find((token) => token.kind === 'positional' && COMMANDS.has(token.value))?.index ??
      -1)
    : 0;
  const name = args[position];
  const command = name === undefined ? undefined : COMMANDS.get(name);

  if (values.version) console.log(version());
  else if (name === 'help') console.log(COMMANDS.get(args[1] ?? '')?.help ?? HELP);
  else if (values.help) console.log(command?.help ?? HELP);
  else if (name === undefined) throw new Error(`Name a command.\n\n${HELP}`);
  else if (!command) throw unknownCommand(name);
  else return command.run(args.filter((_, index) => index !== position));
  return 0;
}

function messagesOf(error: unknown): string[] {
  if (!(error instanceof Error)) return [String(error)];
  // Spectral reports an invalid ruleset as a list of errors.
  if ('errors' in error && Array.isArray(error.errors)) return error.errors.flatMap(messagesOf);
  return [error.message];
}

try {
  process.exitCode = await main(process.argv.slice(2));
} catch (error) {
  for (const message of messagesOf(error)) console.error(`Error: ${message}`);
  process.exitCode = 2;
}
