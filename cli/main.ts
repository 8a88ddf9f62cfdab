import { createRequire } from 'node:module';
import { nearMiss } from '../functions/engine/contract/message.js';
import { COMMANDS } from './commands.js';

const HELP = `Usage: spectral-field-standards <command> [options]

Commands:
${[...COMMANDS].map(([name, { summary }]) => `  ${name.padEnd(10)}${summary}`).join('\n')}

Options:
  -h, --help     show this help, or that of a command
  -v, --version  show the version

To lint, run "spectral lint".`;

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
  const has = (...flags: string[]): boolean => flags.some((flag) => args.includes(flag));
  // Options may come before the command's name.
  const position = args[0]?.startsWith('-') ? args.findIndex((arg) => COMMANDS.has(arg)) : 0;
  const name = args[position];
  const command = name === undefined ? undefined : COMMANDS.get(name);

  if (has('--version', '-v')) console.log(version());
  else if (name === 'help') console.log(COMMANDS.get(args[1] ?? '')?.help ?? HELP);
  else if (has('--help', '-h')) console.log(command?.help ?? HELP);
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
