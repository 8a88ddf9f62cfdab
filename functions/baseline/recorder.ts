import type { EntriesByRule } from './format.js';

/** What a run hands to the baseline command in place of its findings. */
export interface Recording {
  /** Every finding that no override or ignore hides: neither the baseline nor the cap applies. */
  readonly entries: EntriesByRule;
  /** False for a document that is not OpenAPI. */
  readonly isApi: boolean;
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

export type Recorder = (recording: Recording) => void;

/**
 * A `Recorder` under this key of a Spectral document receives that document's recording. The
 * symbol is global because the command and the ruleset are separate bundles.
 */
export const RECORDER: unique symbol = Symbol.for('spectral-field-standards.recorder');
