import fs from 'node:fs';
import { dirname, relative } from 'node:path';
import {
  FORMAT_VERSION,
  parseBaseline,
  type Baseline,
  type EntriesByRule,
} from '../functions/engine/baseline/format.js';
import { groupBy } from '../functions/model/tree.js';

export function entriesOfFindings(
  findings: readonly { readonly rule: string; readonly entry: string }[],
): EntriesByRule {
  const byRule = [...groupBy(findings, ({ rule }) => rule)];
  return Object.fromEntries(byRule.map(([rule, own]) => [rule, own.map(({ entry }) => entry)]));
}

export function readBaseline(file: string): Baseline {
  if (!fs.existsSync(file)) return { formatVersion: FORMAT_VERSION, apis: {} };
  const reading = parseBaseline(fs.readFileSync(file, 'utf8'));
  if ('problem' in reading)
    throw new Error(`The baseline ${relative('.', file)} ${reading.problem}.`);
  return reading.baseline;
}

/** By code unit, so that every machine sorts alike. */
function sortedMap<T, U>(
  map: Readonly<Record<string, T>>,
  convert: (value: T) => U,
): Record<string, U> {
  const entries = Object.entries(map).sort(([a], [b]) => (a < b ? -1 : 1));
  return Object.fromEntries(entries.map(([key, value]) => [key, convert(value)]));
}

/** Writes a whole new file and renames it into place, so that no reader ever sees half of one. */
export function writeBaseline(file: string, apis: Baseline['apis']): void {
  const sorted = sortedMap(apis, (byRule) => sortedMap(byRule, (entries) => [...entries].sort()));
  const text = `${JSON.stringify({ formatVersion: FORMAT_VERSION, apis: sorted }, null, 2)}\n`;
  const target = fs.existsSync(file) ? fs.realpathSync(file) : file;
  const draft = `${target}.${process.pid}.tmp`;
  fs.mkdirSync(dirname(target), { recursive: true });
  try {
    fs.writeFileSync(draft, text, { flush: true });
    fs.renameSync(draft, target);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}
