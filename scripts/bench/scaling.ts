// Shows that work grows with the input: the rules alone on made-up APIs of two sizes, then whole runs
// of the built package on awkward shapes. It exits with 1 if one of those is too far above the floor.
// Usage: npm run bench:scaling -- [--size 1000] [--runs 3] [--only <regex>]

import core, { type IConstructorOpts } from '@stoplight/spectral-core';
import parsers from '@stoplight/spectral-parsers';
import { parseArgs } from 'node:util';
import { toRuleset } from '../../rules/preset.js';
import { table } from '../docs/table.js';
import { DEFAULT_PRESET, loadPreset } from '../presets.js';
import { MOST_TIMES_THE_FLOOR, SHAPES, timeAgainstFloor, times } from './growth.js';
import { median } from './measure.js';

const { values: flags } = parseArgs({
  options: {
    size: { type: 'string', default: '1000' },
    runs: { type: 'string', default: '3' },
    only: { type: 'string', default: '' },
    preset: { type: 'string', default: DEFAULT_PRESET },
  },
});

interface Workload {
  readonly schemas: Record<string, unknown>;
  readonly baseline?: readonly string[];
}

const ref = (index: number): object => ({ $ref: `#/components/schemas/Thing${index}` });

function things(count: number, make: (index: number) => unknown): Workload {
  return { schemas: Object.fromEntries(times(count, (index) => [`Thing${index}`, make(index)])) };
}

function thing(index: number): object {
  const properties = {
    [`Own_${index}`]: { type: 'string' },
    country: { type: 'string', example: 'UK' },
    dueDate: { type: 'integer' },
  };
  return { type: 'object', required: ['country', `own${index}`], properties };
}

const WORKLOADS: Record<string, (size: number) => Workload> = {
  Schemas: (size) => things(size, thing),
  'allOf chain': (size) =>
    things(size, (index) => ({
      ...thing(index),
      ...(index + 1 < size && { allOf: [ref(index + 1)] }),
    })),
  '$ref chain': (size) =>
    things(size, (index) => (index + 1 < size ? ref(index + 1) : thing(index))),
  'Wide enum': (size) =>
    things(1, () => ({
      properties: { country: { type: 'string', enum: times(size * 10, (index) => `V_${index}`) } },
    })),
  Baseline: (size) => ({
    ...things(size, thing),
    baseline: times(size, (index) => `#/components/schemas/Thing${index}/properties/Own_${index}`),
  }),
};

const preset = await loadPreset(flags.preset);

/**
 * Milliseconds from the parsed document to the results. Every finding is computed, but Spectral is
 * given one for each rule, and its resolver does nothing but read the baseline.
 */
async function timeOf({ schemas, baseline }: Workload): Promise<number> {
  const stored = JSON.stringify({
    formatVersion: 1,
    apis: { 'openapi.yaml': { 'DEF-002': baseline } },
  });
  const resolve = (value: object): Promise<object> =>
    Promise.resolve({ result: '$ref' in value ? stored : value, errors: [] });
  const spectral = new core.Spectral({
    resolver: { uriCache: {}, resolve },
  } as unknown as IConstructorOpts);
  spectral.setRuleset(
    toRuleset(preset, { maxFindingsPerRule: 1, ...(baseline && { baseline: 'baseline.json' }) }),
  );

  const body = { content: { 'application/json': { schema: ref(0) } } };
  const paths = {
    '/things/{id}': { get: { responses: { 200: body } }, patch: { requestBody: body } },
  };
  const document = new core.Document(
    JSON.stringify({ openapi: '3.0.3', paths, components: { schemas } }, null, 1),
    parsers.Yaml,
    '/openapi.yaml',
  );
  const durations: number[] = [];
  for (let run = 0; run < 5; run += 1) {
    const start = performance.now();
    await spectral.run(document);
    durations.push(performance.now() - start);
  }
  return median(durations);
}

function chosen<T>(choices: Readonly<Record<string, T>>): [string, T][] {
  return Object.entries(choices).filter(([name]) => new RegExp(flags.only).test(name));
}

const size = Number(flags.size);
const rows: string[][] = [];
for (const [name, make] of chosen(WORKLOADS)) {
  const [small, large] = [await timeOf(make(size)), await timeOf(make(size * 10))];
  rows.push([name, small.toFixed(0), large.toFixed(0), (large / small).toFixed(1)]);
}
if (rows.length > 0)
  console.log(table(['Workload', `${size} (ms)`, `${size * 10} (ms)`, 'Ratio'], rows));

const ratios = chosen(SHAPES).map(([name, shape]) => {
  const { floor, ours } = timeAgainstFloor(shape, Number(flags.runs));
  if (ours / floor > MOST_TIMES_THE_FLOOR) process.exitCode = 1;
  return [name, floor.toFixed(2), ours.toFixed(2), (ours / floor).toFixed(2)];
});
if (ratios.length > 0)
  console.log(`\n${table(['Workload', 'Floor (s)', 'Ours (s)', 'Times the floor'], ratios)}`);
