// A user's folder, and the built command.

import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from '../../scripts/presets.js';
import { apiWith, writeFiles } from '../support/documents.js';

export const CLI = join(ROOT, 'dist/cli.mjs');
export const RULESET = join(ROOT, 'dist/ruleset.mjs');

export const project = (files) =>
  writeFiles({ '.spectral.yaml': { extends: [RULESET] }, ...files });

export const report = (cwd, ...args) =>
  spawnSync(process.execPath, [CLI, 'report', ...args], {
    cwd,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });

export const described = (schema) => ({ title: 'Text', description: 'Text.', ...schema });

/** An API that uses each of its schemas, and so has only the faults that they have. */
export function apiUsing(schemas, rest = {}) {
  const paths = Object.keys(schemas).map((name) => {
    const content = { 'application/json': { schema: { $ref: `#/components/schemas/${name}` } } };
    return [`/${name}`, { get: { responses: { 200: { description: 'OK', content } } } }];
  });
  return apiWith(schemas, {
    info: { title: 'Payments', description: 'Moves money.', version: '1' },
    paths: Object.fromEntries(paths),
    ...rest,
  });
}

export const apiWithFields = (properties, rest) =>
  apiUsing({ Payment: described({ type: 'object', properties }) }, rest);

/** Two safe fixes, one unsafe fix, and two findings that only the author can fix. */
export const FIELDS = {
  Is_Sent: described({ type: 'boolean' }),
  urgent: { type: 'boolean' },
  final: { type: 'boolean', description: 'Text.' },
  note: described({ type: 'string', pattern: '^[a-z]+$', minLength: 1 }),
};
