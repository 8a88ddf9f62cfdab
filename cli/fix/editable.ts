// The files that the command may write.

import { existsSync, realpathSync } from 'node:fs';
import { isAbsolute, relative, sep } from 'node:path';
import { IN_NODE_MODULES, OUTSIDE, REMOTE } from './reasons.js';

/** Why the file must stay as it is, if it must. A link counts as the file that it leads to. */
export function obstacleAt(path: string): string | undefined {
  if (!existsSync(path)) return REMOTE;
  const below = relative(realpathSync('.'), realpathSync(path));
  const steps = below.split(sep);
  if (steps[0] === '..' || isAbsolute(below)) return OUTSIDE;
  return [...steps, ...relative('.', path).split(sep)].includes('node_modules')
    ? IN_NODE_MODULES
    : undefined;
}
