// How the commands take a run's findings in place of Spectral. A command and a ruleset are separate
// bundles, so only plain data and closures cross.

import type { IFunctionResult, RulesetFunctionContext } from '@stoplight/spectral-core';
import type { Place, SourceFile } from '../../model/place.js';
import type { Sources } from '../../model/reference.js';
import type { Advice } from '../contract/finding.js';

export interface TappedFinding {
  readonly rule: string;
  /** Once `overrides` are applied: 0 for an error, up to 3 for a hint. */
  readonly severity: number;
  readonly place: Place;
  /** The line that `spectral lint` prints, from 1. */
  readonly line: () => number;
  /** How a baseline names it. */
  readonly entry: string;
  /** The baseline in force hides it from `spectral lint`. */
  readonly isBaselined: boolean;
  readonly advice: () => Advice;
}

export interface TappedRun {
  /** False for a document that is not OpenAPI. */
  readonly isApi: boolean;
  /** The rules of the guides that were on. */
  readonly rules: readonly string[];
  /** Each of their findings that no ignore or override hides. There is no cap. */
  readonly findings: readonly TappedFinding[];
  readonly sources: Sources;
  /** The path that the host read a file from. */
  readonly pathOf: (file: SourceFile) => string;
  readonly locked: boolean;
  /** The baseline that the settings name, if they name one. */
  readonly baseline:
    | {
        readonly path: string;
        /** The file that the path is written in; `undefined` if it was given to `createRuleset`. */
        readonly writtenIn: string | undefined;
        /** Where the file is, if it exists. */
        readonly found: string | undefined;
      }
    | undefined;
}

export type Tap = (run: TappedRun) => void;

/** A `Tap` under this key of a Spectral document receives that document's run. */
export const TAP: unique symbol = Symbol.for('spectral-field-standards.tap.1');

export function tapOf(document: object): Tap | undefined {
  return (document as { [TAP]?: Tap })[TAP];
}

/** Asks as Spectral does, so that the two agree. */
export function lineOf(context: RulesetFunctionContext, { path = [] }: IFunctionResult): number {
  const item = context.documentInventory.findAssociatedItemForPath(path, true);
  return (item?.document.getRangeForJsonPath(item.path, true)?.start.line ?? 0) + 1;
}
