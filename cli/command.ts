// What a command is, and the options that commands share.

import { parseArgs, type ParseArgsConfig } from 'node:util';

export interface Command {
  /** One line, for the list of commands. */
  readonly summary: string;
  /** What `--help` prints. */
  readonly help: string;
  /** Takes the arguments after its name, and gives the exit status. An exception gives 2. */
  readonly run: (args: string[]) => Promise<number> | number;
}

export const PROJECT_OPTIONS = {
  ruleset: { type: 'string', short: 'r' },
  resolver: { type: 'string' },
} as const;

export const PROJECT_HELP = `  -r, --ruleset <file>  the Spectral ruleset (default: .spectral.yaml, .json, .js or .mjs
                        in the current folder)
      --resolver <file> a module that exports a $ref resolver, as for "spectral lint"`;

type Options = NonNullable<ParseArgsConfig['options']>;

export function parseArguments<Own extends Options>(
  args: string[],
  options: Own,
): ReturnType<typeof parseArgs<{ options: Own; allowPositionals: true }>> {
  return parseArgs({ args, options, allowPositionals: true });
}
