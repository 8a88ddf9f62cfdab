import core from '@stoplight/spectral-core';
import parsers from '@stoplight/spectral-parsers';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { stringify } from 'yaml';

export function yaml(value) {
  return stringify(value, { aliasDuplicateObjects: false });
}

/** Writes files, given as text, bytes or data, to a folder that is removed after the test. */
export function writeFiles(files, folder = temporaryFolder()) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(
      join(folder, name),
      typeof content === 'string' || Buffer.isBuffer(content) ? content : yaml(content),
    );
  }
  return folder;
}

function temporaryFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'field standards test ')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Returns a function that lints text or data, with no file behind it. */
export function linter(ruleset) {
  const spectral = new core.Spectral();
  spectral.setRuleset(ruleset);
  return (document) =>
    spectral.run(
      new core.Document(typeof document === 'string' ? document : yaml(document), parsers.Yaml),
    );
}

export function apiWith(schemas, rest = {}) {
  return { openapi: '3.0.3', components: { schemas }, ...rest };
}

/** An object schema with this many misnamed properties, which DEF-002 reports. */
export function misnamed(count, prefix = 'Bad_') {
  return {
    properties: Object.fromEntries(
      Array.from({ length: count }, (_, index) => [prefix + index, { type: 'boolean' }]),
    ),
  };
}

export function findingsOf(rule, results) {
  return results.filter(({ code }) => code === rule);
}
