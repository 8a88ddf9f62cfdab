import { spawnSync } from 'node:child_process';
import { closeSync, existsSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export interface Measurement {
  readonly seconds: number;
  readonly megabytes: number;
}

/** Loaded into each measured process, so that peak memory needs no tool of one system. */
const REPORT_MEMORY = `process.on('exit', () =>
  require('fs').writeFileSync(__filename + '.out', String(process.resourceUsage().maxRSS)));`;

/** Times one whole Node process. A string says why there is no figure. */
export function measure(
  args: readonly string[],
  folder: string,
  limitSeconds: number,
): Measurement | string {
  const probe = join(folder, 'report-memory.cjs');
  writeFileSync(probe, REPORT_MEMORY);
  rmSync(`${probe}.out`, { force: true });
  const output = openSync(join(folder, 'output.txt'), 'w');
  const env = { ...process.env, REDOCLY_TELEMETRY: 'off', REDOCLY_SUPPRESS_UPDATE_NOTICE: 'true' };

  const start = performance.now();
  const { status, error } = spawnSync(process.execPath, ['--require', probe, ...args], {
    cwd: folder,
    env,
    stdio: ['ignore', output, output],
    timeout: limitSeconds * 1000,
    killSignal: 'SIGKILL',
  });
  const seconds = (performance.now() - start) / 1000;
  closeSync(output);

  if (error) return `over ${limitSeconds} s`;
  // A linter exits with 1 when it finds errors.
  if ((status !== 0 && status !== 1) || !existsSync(`${probe}.out`)) return 'crashed';
  return { seconds, megabytes: Number(readFileSync(`${probe}.out`, 'utf8')) / 1024 };
}

export function median(values: readonly number[]): number {
  const sorted = [...values].sort((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2;
}
