// Makes a baseline follow the fixes: entries go with their findings, or move with them.

import { readFileSync, realpathSync } from 'node:fs';
import { entryOf } from '../../functions/engine/baseline/entry.js';
import type { EntriesByRule } from '../../functions/engine/baseline/format.js';
import { isList } from '../../functions/model/json.js';
import {
  below,
  placesIn,
  topOf,
  type Place,
  type SourceFile,
} from '../../functions/model/place.js';
import { unescapeToken } from '../../functions/model/reference.js';
import { groupBy } from '../../functions/model/tree.js';
import { baselineText, entriesOfFindings, readBaseline } from '../baseline-file.js';
import type { LintedApi } from '../lint.js';
import { obstacleAt } from './editable.js';
import { locationOf, placeAt, type Location } from './relocation.js';
import type { Tracked } from './tracking.js';
import type { Update } from './updates.js';

/** An entry that no finding of this run accounts for, such as one of a rule that another ruleset has. */
export interface IdleEntry {
  readonly rule: string;
  readonly entry: string;
  /** `undefined` if it names no place of the API. */
  readonly location: Location | undefined;
  /** What follows the place in the entry. */
  readonly rest: string;
}

export function editableBaselineOf({ baseline }: LintedApi): LintedApi['baseline'] {
  return baseline && obstacleAt(baseline.file) === undefined ? baseline : undefined;
}

function entriesOf(api: LintedApi): EntriesByRule {
  const baseline = editableBaselineOf(api);
  return (baseline && readBaseline(baseline.file).apis[baseline.key]) ?? {};
}

/** The place at or below `start` that an entry names. */
function placeNamedBy(entry: string, start: Place, root: SourceFile): Place | undefined {
  const name = entryOf({ place: start }, root);
  if (!entry.startsWith(name)) return undefined;
  const rest = entry.slice(name.length);
  if (rest === '' || rest.startsWith(' (')) return start;
  if (!rest.startsWith('/')) return undefined;
  const [, step = ''] = rest.split('/');
  const candidates = isList(start.value)
    ? placesIn(start)
    : [step, step.replace(/ \(.*/, '')].map((key) => below(start, unescapeToken(key)));
  return candidates
    .filter(({ value }) => value !== undefined)
    .map((candidate) => placeNamedBy(entry, candidate, root))
    .find((place) => place !== undefined);
}

export function idleEntriesOf(api: LintedApi): IdleEntry[] {
  const { root } = api.sources;
  const accounted = groupBy(
    api.findings.filter(({ isBaselined }) => isBaselined),
    ({ rule, entry }) => `${rule} ${entry}`,
  );
  return Object.entries(entriesOf(api)).flatMap(([rule, entries]) =>
    entries
      .filter((entry) => !accounted.get(`${rule} ${entry}`)?.pop())
      .map((entry) => {
        const [place] = api.files.flatMap((file) => placeNamedBy(entry, topOf(file), root) ?? []);
        return {
          rule,
          entry,
          location: place && locationOf(place),
          rest: place ? entry.slice(entryOf({ place }, root).length) : '',
        };
      }),
  );
}

export interface FollowedEntries {
  readonly file: string;
  readonly key: string;
  readonly entries: EntriesByRule;
}

/** The entries of an API after the fixes. None is for a finding that was not recorded before. */
export function followedEntries(
  api: LintedApi,
  tracked: readonly Tracked[],
  idle: readonly IdleEntry[],
): FollowedEntries | undefined {
  const baseline = editableBaselineOf(api);
  if (!baseline) return undefined;
  const moved = idle.map(({ rule, entry, location, rest }) => {
    const file = location && api.sources.find(location.source);
    return {
      rule,
      entry: file
        ? entryOf({ place: placeAt(file, location.path) }, api.sources.root) + rest
        : entry,
    };
  });
  const recorded = tracked.flatMap(({ finding, history }) =>
    finding && history.isBaselined ? finding : [],
  );
  return { ...baseline, entries: entriesOfFindings([...recorded, ...moved]) };
}

export function baselineUpdates(followed: readonly FollowedEntries[]): Update[] {
  return [...groupBy(followed, ({ file }) => realpathSync(file))].flatMap(([path, own]) => {
    const before = readFileSync(path, 'utf8');
    const { apis } = readBaseline(path);
    const changed = own.filter(
      ({ key, entries }) =>
        baselineText({ [key]: entries }) !== baselineText({ [key]: apis[key] ?? {} }),
    );
    if (changed.length === 0) return [];
    const text = baselineText({
      ...apis,
      ...Object.fromEntries(changed.map(({ key, entries }) => [key, entries])),
    });
    return { path, before, after: before.includes('\r\n') ? text.replaceAll('\n', '\r\n') : text };
  });
}
