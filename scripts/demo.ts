// Lints an example API, or the files named, with the Spectral CLI and the built ruleset.

import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { ROOT } from './presets.js';

const EXAMPLE = join(ROOT, 'fixtures/examples/flawed/openapi.yaml');
const SPECTRAL = createRequire(import.meta.url).resolve('@stoplight/spectral-cli');
const FOUND_FAULTS = 1;

const given = process.argv.slice(2);
const isExample = given.length === 0;
const { status } = spawnSync(
  process.execPath,
  [
    SPECTRAL,
    'lint',
    '--ruleset',
    join(ROOT, 'dist/ruleset.mjs'),
    ...(isExample ? [EXAMPLE] : given),
  ],
  // npm runs scripts in the package's folder, and a path is meant from where the user stands.
  { stdio: 'inherit', cwd: process.env.INIT_CWD },
);

// The example is flawed on purpose, so its findings are no failure.
process.exitCode = isExample && status === FOUND_FAULTS ? 0 : (status ?? 2);
