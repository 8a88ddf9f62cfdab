// Runs every built preset over real descriptions, and fails if an exception or a hang is ours.
// Usage: npm run corpus -- [--workers 2] [--match <regex>]

import { fork, type ChildProcess } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { directoryApis, readmeExamples, type Description } from './cache.js';
import type { Job, Outcome } from './lint-worker.js';

const SMALL_BYTES = 1_000_000;
const LARGE_WANTED = 20;
/** Spectral alone takes two to three minutes to read the largest description. */
const TIME_LIMIT_SECONDS = 420;

const { values: flags } = parseArgs({
  options: {
    workers: { type: 'string', default: String(Math.min(4, availableParallelism())) },
    match: { type: 'string', default: '' },
  },
});

const idle: ChildProcess[] = [];

/** Runs a job in another process, which is replaced if it hangs or runs out of memory. */
function attempt(job: Job): Promise<Outcome> {
  const worker =
    idle.pop() ??
    fork(fileURLToPath(new URL('lint-worker.ts', import.meta.url)), {
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    });
  return new Promise((resolve) => {
    const timer = setTimeout(() => worker.kill('SIGKILL'), TIME_LIMIT_SECONDS * 1000);
    const finish = (outcome: Outcome): void => {
      clearTimeout(timer);
      worker.removeAllListeners();
      resolve(outcome);
    };
    worker.once('exit', (code, signal) => {
      finish({
        failure:
          signal === 'SIGKILL'
            ? `no result in ${TIME_LIMIT_SECONDS} s`
            : `died with ${signal ?? code ?? ''}`,
      });
    });
    worker.once('message', (outcome: Outcome) => {
      finish(outcome);
      idle.push(worker);
    });
    worker.send(job);
  });
}

const tally = { linted: 0, findings: 0, beyondSpectral: 0, ours: 0 };

/** Returns whether Spectral alone can load the description. */
async function survives({ path, name }: Description): Promise<boolean> {
  const outcome = await attempt({ path, rules: 'ours' });
  if ('findings' in outcome) {
    tally.linted += 1;
    tally.findings += outcome.findings;
    if (tally.linted % 200 === 0) console.error(`${tally.linted} linted`);
    return true;
  }
  const isOurs = 'findings' in (await attempt({ path, rules: 'floor' }));
  tally[isOurs ? 'ours' : 'beyondSpectral'] += 1;
  console.log(`${isOurs ? 'OURS' : 'Spectral alone fails too'}: ${name}: ${outcome.failure}`);
  return isOurs;
}

/** Works through a queue until `wanted` descriptions have loaded. */
async function drain(queue: Description[], wanted: number): Promise<void> {
  let open = wanted;
  const work = async (): Promise<void> => {
    while (open > 0) {
      const description = queue.shift();
      if (!description) return;
      open -= 1;
      if (!(await survives(description))) open += 1;
    }
  };
  await Promise.all(Array.from({ length: Number(flags.workers) }, work));
}

const all = [...readmeExamples(), ...directoryApis()].filter(({ name }) =>
  new RegExp(flags.match).test(name),
);
await drain(
  all.filter(({ bytes }) => bytes < SMALL_BYTES),
  Infinity,
);
console.log('Under 1 MB:', tally);
await drain(
  all.filter(({ bytes }) => bytes >= SMALL_BYTES).sort((a, b) => b.bytes - a.bytes),
  LARGE_WANTED,
);
console.log('With the largest:', tally);
for (const worker of idle) worker.kill();
process.exitCode = tally.ours === 0 ? 0 : 1;
