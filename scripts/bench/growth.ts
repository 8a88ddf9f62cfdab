// Times whole runs on inputs of awkward shapes, against a ruleset of one trivial rule.

import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from '../presets.js';
import { measure, median } from './measure.js';

const SPECTRAL = join(ROOT, 'node_modules/@stoplight/spectral-cli/dist/index.js');
const LIMIT_SECONDS = 300;
export const FLOOR = `import { truthy } from '@stoplight/spectral-functions';
export default { rules: { floor: { given: '$.info', then: { function: truthy } } } };`;

export const MOST_TIMES_THE_FLOOR = 2.5;

interface Shape {
  readonly preset: string;
  readonly apis: () => object[];
  /** Whether the findings are recorded in one baseline first. */
  readonly isRecorded?: boolean;
}

export function times<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

function keyed(count: number, keyOf: (index: number) => string, value: object): object {
  return Object.fromEntries(times(count, (index) => [keyOf(index), value]));
}

function apiWith(schemas: object, paths: object = {}): object {
  const info = { title: 'Things', description: 'Made up for a benchmark.', version: '1.0.0' };
  return { openapi: '3.0.3', info, paths, components: { schemas } };
}

/** Each property lacks a title, a description and a length, and is misnamed: 2,000 findings. */
function legacyApi(): object {
  const properties = keyed(500, (index) => `Own_${index}`, { type: 'string' });
  return apiWith({ Thing: { type: 'object', properties } });
}

function wideSchema(): object {
  return {
    type: 'object',
    properties: keyed(1500, (index) => `field${index}`, { type: 'string' }),
  };
}

function itemPaths(): object {
  const content = { 'application/json': { schema: { $ref: '#/components/schemas/Thing' } } };
  const parameters = [{ name: 'id', in: 'path', required: true, schema: { type: 'string' } }];
  const get = { parameters, responses: { 200: { description: 'OK', content } } };
  return keyed(1500, (index) => `/v${index}/things/{id}`, { get });
}

export const SHAPES: Readonly<Record<string, Shape>> = {
  '100 APIs that share a baseline of 2,000 entries each': {
    preset: 'ruleset',
    apis: () => times(100, legacyApi),
    isRecorded: true,
  },
  '1,500 properties, and 1,500 `required` names that match none': {
    preset: 'ruleset',
    apis: () => [
      apiWith({ Thing: { ...wideSchema(), required: times(1500, (index) => `other${index}`) } }),
    ],
  },
  '`ibm`: 1,500 item paths that share a schema of 1,500 properties': {
    preset: 'ibm',
    apis: () => [apiWith({ Thing: wideSchema() }, itemPaths())],
  },
};

function prepare({ preset, apis, isRecorded = false }: Shape, folder: string): void {
  const settings = JSON.stringify(isRecorded ? { baseline: 'baseline.json' } : {});
  const files = {
    'floor.mjs': FLOOR,
    'ours.mjs': `import ruleset from ${JSON.stringify(join(ROOT, 'dist', `${preset}.mjs`))};
export default ruleset.createRuleset(${settings});`,
    ...Object.fromEntries(
      apis().map((api, index) => [`api-${index}.json`, JSON.stringify(api, null, 2)]),
    ),
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  if (!isRecorded) return;
  const args = [join(ROOT, 'dist/cli.mjs'), 'baseline', '-q', '-r', 'ours.mjs', 'api-*.json'];
  const { status } = spawnSync(process.execPath, args, { cwd: folder, stdio: 'inherit' });
  if (status !== 0) throw new Error('The baseline could not be recorded.');
}

function secondsUnder(ruleset: string, folder: string): number {
  const result = measure([SPECTRAL, 'lint', '-r', ruleset, 'api-*.json'], folder, LIMIT_SECONDS);
  if (typeof result === 'string') throw new Error(`No figure for ${ruleset}: ${result}.`);
  return result.seconds;
}

/** Median seconds. The two take turns, so that a slow minute of the machine hits both. */
export function timeAgainstFloor(shape: Shape, runs: number): { floor: number; ours: number } {
  const folder = mkdtempSync(join(tmpdir(), 'growth-'));
  try {
    prepare(shape, folder);
    const pairs = times(runs, () => ({
      floor: secondsUnder('floor.mjs', folder),
      ours: secondsUnder('ours.mjs', folder),
    }));
    return {
      floor: median(pairs.map(({ floor }) => floor)),
      ours: median(pairs.map(({ ours }) => ours)),
    };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
