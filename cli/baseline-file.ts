// Reads and writes a baseline file.

import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import { dirname } from 'node:path';
import {
  FORMAT_VERSION,
  parseBaseline,
  type Baseline,
  type EntriesByRule,
} from '../functions/engine/baseline/format.js';
import { realPath } from '../functions/engine/baseline/host.js';
import { groupBy } from '../functions/model/tree.js';
import { isUrl, shown } from './files.js';

export function entriesOfFindings(
  findings: readonly { readonly rule: string; readonly entry: string }[],
): EntriesByRule {
  const byRule = [...groupBy(findings, ({ rule }) => rule)];
  return Object.fromEntries(byRule.map(([rule, own]) => [rule, own.map(({ entry }) => entry)]));
}

/** A missing file is an empty baseline. */
export function readBaseline(file: string): Baseline {
  if (isUrl(file))
    throw new Error(`The baseline ${file} is remote. Pass --output with a copy on this machine.`);
  if (!fs.existsSync(file)) return { apis: {}, isConflicted: false };
  if (fs.statSync(file).isDirectory())
    throw new Error(`The baseline ${shown(file)} is a folder. Name a file.`);
  const bytes = fs.readFileSync(file);
  // Writing it back would spoil the entries that were misread.
  if (!isUtf8(bytes))
    throw new Error(`The baseline ${shown(file)} is in another encoding. Save it as UTF-8.`);
  const reading = parseBaseline(bytes.toString());
  if ('problem' in reading) throw new Error(`The baseline ${shown(file)} ${reading.problem}.`);
  return reading;
}

/** By code unit, so that every machine sorts alike. */
function sortedMap<T, U>(
  map: Readonly<Record<string, T>>,
  convert: (value: T) => U,
): Record<string, U> {
  const entries = Object.entries(map).sort(([a], [b]) => (a < b ? -1 : 1));
  return Object.fromEntries(entries.map(([key, value]) => [key, convert(value)]));
}

export function baselineText(apis: Baseline['apis']): string {
  const sorted = sortedMap(apis, (byRule) => sortedMap(byRule, (entries) => [...entries].sort()));
  return `${JSON.stringify({ formatVersion: FORMAT_VERSION, apis: sorted }, null, 2)}\n`;
}

/** Writes a whole new file and renames it into place, so that no reader ever sees half of one. */
export function writeBaseline(file: string, apis: Baseline['apis']): void {
  const target = realPath(file);
  const mode = fs.statSync(target, { throwIfNoEntry: false })?.mode;
  const draft = `${target}.${process.pid}.tmp`;
  fs.mkdirSync(dirname(target), { recursive: true });
  try {
    fs.writeFileSync(draft, baselineText(apis), { flush: true });
    if (mode !== undefined) fs.chmodSync(draft, mode);
    fs.renameSync(draft, target);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}
