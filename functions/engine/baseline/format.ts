// The baseline file: for each API, for each rule, the sorted entries of its known findings.

import { isList, isObject, isString } from '../../model/json.js';

export const FORMAT_VERSION = 1;

export type EntriesByRule = Readonly<Record<string, readonly string[]>>;

export interface Baseline {
  readonly formatVersion: number;
  /** By the path of each API's root file, relative to the baseline file. */
  readonly apis: Readonly<Record<string, EntriesByRule>>;
}

export type BaselineReading = { readonly baseline: Baseline } | { readonly problem: string };

function isEntriesByRule(value: unknown): value is EntriesByRule {
  return (
    isObject(value) &&
    Object.values(value).every((entries) => isList(entries) && entries.every(isString))
  );
}

function holdsApis(value: unknown): value is Baseline['apis'] {
  return isObject(value) && Object.values(value).every(isEntriesByRule);
}

function damaged(cause: string): BaselineReading {
  return {
    problem: `is damaged (${cause}). Restore it from version control, or delete it and record it again`,
  };
}

/** A problem completes the sentence "The baseline ...". */
export function parseBaseline(text: string): BaselineReading {
  let content: unknown;
  try {
    content = JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch {
    return damaged(/^<{7}/m.test(text) ? 'it holds a merge conflict' : 'it is not JSON in UTF-8');
  }
  const { formatVersion, apis } = isObject(content)
    ? content
    : { formatVersion: undefined, apis: undefined };
  if (typeof formatVersion === 'number' && formatVersion > FORMAT_VERSION) {
    return {
      problem: `has format version ${formatVersion}, and this release reads up to ${FORMAT_VERSION}. Upgrade spectral-field-standards`,
    };
  }
  if (formatVersion !== FORMAT_VERSION) return damaged('it has no valid "formatVersion"');
  return holdsApis(apis)
    ? { baseline: { formatVersion, apis } }
    : damaged('"apis" is not a map of rules to lists of entries');
}
