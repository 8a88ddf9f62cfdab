import { baseline } from './baseline/command.js';
import type { Command } from './command.js';
import { fix } from './fix/command.js';
import { explain } from './explain/command.js';
import { report } from './report/command.js';

/** By name, in the order in which a new user needs them. */
export const COMMANDS: ReadonlyMap<string, Command> = new Map(
  Object.entries({ report, explain, fix, baseline }),
);
