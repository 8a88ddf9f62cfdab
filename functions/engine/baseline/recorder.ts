import type { Api } from '../../model/node.js';
import type { Finding } from '../contract/finding.js';
import { entryOf } from './entry.js';
import type { EntriesByRule } from './format.js';
import type { BaselineRequest, LoadedBaseline } from './load.js';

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

export function recorderOf(document: object): Recorder | undefined {
  return (document as { [RECORDER]?: Recorder })[RECORDER];
}

export function recordingOf(
  { sources, version }: Api,
  findings: ReadonlyMap<string, readonly Finding[]>,
  request: BaselineRequest | undefined,
  { source: found }: LoadedBaseline,
): Recording {
  const entries = [...findings].map(
    ([name, own]) => [name, own.map((finding) => entryOf(finding, sources.root))] as const,
  );
  const writtenIn = request?.place.parent && request.place.file.source;
  return {
    entries: Object.fromEntries(entries),
    isApi: version !== undefined,
    baseline: request && { path: request.path, writtenIn, found },
  };
}
