// The baseline file: for each API, for each rule, the sorted entries of its known findings.

import { isList, isObject, isString, ownValue } from '../../model/json.js';
import { hasConflict, sidesOf } from './conflict.js';
import { entriesBeyond } from './entry.js';

export const FORMAT_VERSION = 1;

export type EntriesByRule = Readonly<Record<string, readonly string[]>>;

export interface Baseline {
  /** By the path of each API's root file, relative to the baseline file. */
  readonly apis: Readonly<Record<string, EntriesByRule>>;
  /** The file has a merge conflict, and `apis` has the entries of both sides. */
  readonly isConflicted: boolean;
}

/** A problem completes the sentence "The baseline ...". */
export type BaselineReading = Baseline | { readonly problem: string };

function isEntriesByRule(value: unknown): value is EntriesByRule {
  return (
    isObject(value) &&
    Object.values(value).every((entries) => isList(entries) && entries.every(isString))
  );
}

function isApis(value: unknown): value is Baseline['apis'] {
  return isObject(value) && Object.values(value).every(isEntriesByRule);
}

function damaged(cause: string): BaselineReading {
  return { problem: `is damaged (${cause}). Correct it, or restore it from version control` };
}

function parseSide(text: string, cause: string): BaselineReading {
  let content: unknown;
  try {
    content = JSON.parse(text);
  } catch {
    return damaged(cause);
  }
  const [version, apis] = [ownValue(content, 'formatVersion'), ownValue(content, 'apis')];
  if (typeof version === 'number' && version > FORMAT_VERSION) {
    return {
      problem: `has format version ${version}, and this release reads up to ${FORMAT_VERSION}. Upgrade spectral-field-standards`,
    };
  }
  if (version !== FORMAT_VERSION) return damaged('it has no valid "formatVersion"');
  return isApis(apis)
    ? { apis, isConflicted: false }
    : damaged('"apis" is not a map of rules to lists of entries');
}

function mergeMaps<T>(
  ours: Readonly<Record<string, T>>,
  theirs: Readonly<Record<string, T>>,
  merge: (ours: T, theirs: T) => T,
): Record<string, T> {
  const merged = Object.entries(theirs).map(([key, value]) => {
    const own = ownValue(ours, key) as T | undefined;
    return [key, own === undefined ? value : merge(own, value)] as const;
  });
  return { ...ours, ...Object.fromEntries(merged) };
}

function mergeEntries(ours: EntriesByRule, theirs: EntriesByRule): EntriesByRule {
  return mergeMaps(ours, theirs, (own, other) => [...own, ...entriesBeyond(other, own)]);
}

export function parseBaseline(written: string): BaselineReading {
  const text = written.replace(/^\uFEFF/, '');
  const whole = parseSide(text, 'it is not JSON in UTF-8');
  if ('apis' in whole || !hasConflict(text)) return whole;
  return sidesOf(text)
    .map((side) => parseSide(side, 'it has a merge conflict with a side that is not JSON'))
    .reduce((ours, theirs) => {
      if ('problem' in ours) return ours;
      if ('problem' in theirs) return theirs;
      return { apis: mergeMaps(ours.apis, theirs.apis, mergeEntries), isConflicted: true };
    });
}
