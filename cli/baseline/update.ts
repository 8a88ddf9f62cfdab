// What a baseline should contain after a run, and how that differs from what it does.

import { existsSync } from 'node:fs';
import { entriesBeyond, spendingTest } from '../../functions/engine/baseline/entry.js';
import type { Baseline, EntriesByRule } from '../../functions/engine/baseline/format.js';
import { apiAt, keyFor, recordedKey } from '../../functions/engine/baseline/location.js';
import { entriesOfFindings } from '../baseline-file.js';
import { isUrl, shown } from '../files.js';
import type { LintedApi } from '../lint.js';

interface Entry {
  readonly rule: string;
  readonly entry: string;
}

/** How one API differs from its entries. It keeps nothing of the run, as there may be hundreds. */
export interface Comparison {
  readonly file: string;
  /** The key that its entries have now, if it has any. */
  readonly recordedAs: string | undefined;
  /** The entries that still apply, and those of rules that did not run. */
  readonly kept: readonly Entry[];
  /** The findings with no entry. Each has the line to print, if that was asked for. */
  readonly fresh: readonly (Entry & { readonly text?: string })[];
  /** The entries whose finding is gone. */
  readonly stale: readonly Entry[];
}

function flatten(byRule: EntriesByRule): Entry[] {
  return Object.entries(byRule).flatMap(([rule, own]) => own.map((entry) => ({ rule, entry })));
}

const idOf = ({ rule, entry }: Entry): string => `${rule} ${entry}`;

export function compare(
  api: LintedApi,
  file: string,
  { apis }: Baseline,
  withTexts: boolean,
): Comparison {
  const recordedAs = recordedKey(Object.keys(apis), file, api.file);
  const recorded = flatten((recordedAs === undefined ? undefined : apis[recordedAs]) ?? {});
  const isRecorded = spendingTest(recorded.map(idOf));
  const isFound = spendingTest(api.findings.map(idOf));
  const ran = new Set(api.rules);
  const stale = new Set(recorded.filter((entry) => ran.has(entry.rule) && !isFound(idOf(entry))));
  const fresh = api.findings
    .filter((finding) => !isRecorded(idOf(finding)))
    .map(({ rule, entry, place, line, advice }) => ({
      rule,
      entry,
      ...(withTexts && {
        text: `${shown(api.pathOf(place.file))}:${line()}  ${rule}  ${advice().message}`,
      }),
    }));
  const kept = recorded.filter((entry) => !stale.has(entry));
  return { file: api.file, recordedAs, kept, fresh, stale: [...stale] };
}

/** The keys of the APIs whose file is gone. */
export function goneKeys(
  file: string,
  { apis }: Baseline,
  comparisons: readonly Comparison[],
): string[] {
  const inUse = comparisons.flatMap(({ recordedAs }) => recordedAs ?? []);
  return entriesBeyond(Object.keys(apis), inUse).filter((key) => {
    const api = apiAt(file, key);
    return !isUrl(api) && !existsSync(api);
  });
}

/** The `apis` of a baseline, less these keys, with new entries for each API that was compared. */
export function updated(
  file: string,
  apis: Baseline['apis'],
  comparisons: readonly Comparison[],
  dropped: readonly string[],
): Baseline['apis'] {
  const replaced = new Set([...dropped, ...comparisons.map(({ recordedAs }) => recordedAs)]);
  return Object.fromEntries([
    ...Object.entries(apis).filter(([key]) => !replaced.has(key)),
    ...comparisons.map(
      ({ file: api, kept, fresh }) =>
        [keyFor(file, api), entriesOfFindings([...kept, ...fresh])] as const,
    ),
  ]);
}
