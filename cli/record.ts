// Lints one API and takes the ruleset's recording of it.

import core, { type ISpectralDiagnostic, type Ruleset } from '@stoplight/spectral-core';
import parsers from '@stoplight/spectral-parsers';
import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { RECORDER, type Recorder, type Recording } from '../functions/engine/baseline/recorder.js';

export interface ApiRecord extends Recording {
  readonly file: string;
  /** How many findings come from other rulesets, which no baseline of ours can hide. */
  readonly foreignFindings: number;
}

/** With one of these errors the rules saw only a part of the API, or ran with the wrong settings. */
const BLOCKING_RULES = new Set([
  'parser',
  'invalid-ref',
  'unreadable-document',
  'invalid-settings',
]);
const OWN_AUDITS = new Set([...BLOCKING_RULES, 'unused-ignore', 'locked-settings']);

function isBlocking({ code, severity }: ISpectralDiagnostic): boolean {
  return BLOCKING_RULES.has(String(code)) && severity.valueOf() === 0;
}

function describe({ source = '', range, message }: ISpectralDiagnostic): string {
  return `  ${relative('.', source)}:${range.start.line + 1} ${message}`;
}

/** `undefined` for a file that is no API description, such as one that holds only schemas. */
export async function recordApi(ruleset: Ruleset, file: string): Promise<ApiRecord | undefined> {
  const recordings: Recording[] = [];
  const recorder: Recorder = (recording) => recordings.push(recording);
  const document = Object.assign(
    new core.Document(readFileSync(file, 'utf8'), parsers.Yaml, file),
    { [RECORDER]: recorder },
  );
  // A new engine for each API, since each keeps every file that it has read.
  const spectral = new core.Spectral();
  spectral.setRuleset(ruleset);
  const results = await spectral.run(document, { ignoreUnknownFormat: true });

  const spoilers = results.filter(isBlocking);
  if (spoilers.length > 0)
    throw new Error(
      `Mend these first, then record ${relative('.', file)} again:\n${spoilers.slice(0, 10).map(describe).join('\n')}`,
    );
  const [recording] = recordings;
  if (!recording)
    throw new Error(
      `The ruleset runs no preset of spectral-field-standards on ${relative('.', file)}.`,
    );
  const foreignFindings = results.filter(({ code }) => !OWN_AUDITS.has(String(code))).length;
  return recording.isApi ? { ...recording, file, foreignFindings } : undefined;
}
