// The built command, as a user runs it.

import { applyPatch } from 'diff';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { ROOT } from '../../scripts/presets.js';
import { writeFiles } from '../support/documents.js';
import { run } from '../support/project.js';
import { textsIn } from './project.js';

const API = `openapi: 3.0.3
components:
  schemas:
    Card: # in use since 2019
      description: The holder’s card.
      type: object
      properties:
        card_holder: { type: boolean }
`;

function projectWith(api = API) {
  const folder = writeFiles({
    'api.yaml': api,
    '.spectral.json': JSON.stringify({
      extends: [[join(ROOT, 'dist/finastra.mjs'), 'off']],
      rules: Object.fromEntries(
        ['DEF-002', 'DEF-003', 'DEF-007', 'DEF-008'].map((id) => [id, true]),
      ),
    }),
  });
  const fix = (...args) =>
    run(folder, process.execPath, join(ROOT, 'dist/cli.mjs'), 'fix', ...args);
  return { folder, fix, read: () => readFileSync(join(folder, 'api.yaml'), 'utf8') };
}

describe('fix', () => {
  it('says by rule what it fixed, what --unsafe would fix, and what is left', async () => {
    const { fix, read } = projectWith();
    const { status, stdout, stderr } = await fix('api.yaml');
    expect([status, stderr]).toEqual([0, '']);
    expect(stdout).toMatchInlineSnapshot(`
      "Rule      Fixed   With --unsafe   Skipped   By hand
      DEF-002       -               1         -         -
      DEF-003       1               -         -         -
      DEF-007       -               -         -         1
      DEF-008       2               -         -         -
      Total         3               1         -         1

      Fixed 3 findings in api.yaml.
      --unsafe would fix 1 more, but clients may break. Add --diff to see the changes first.
      1 finding is left to fix by hand, or to record with the baseline command.
      "
    `);
    expect(read()).toMatchInlineSnapshot(`
      "openapi: 3.0.3
      components:
        schemas:
          Card: # in use since 2019
            title: Card
            description: The holder's card.
            type: object
            properties:
              card_holder: { title: Card holder, type: boolean }
      "
    `);
  });

  it('with --diff, writes nothing, prints what it would write, and exits 1 until that is done', async () => {
    const { fix, read } = projectWith();
    const preview = await fix('--diff', '--unsafe', '*.yaml');
    expect([preview.status, read()]).toEqual([1, API]);
    expect(preview.stderr).toContain('Would fix 4 findings in api.yaml.');
    await fix('--unsafe', 'api.yaml');
    expect(applyPatch(API, preview.stdout)).toBe(read());
    expect(await fix('--diff', '--unsafe', 'api.yaml')).toMatchObject({ status: 0, stdout: '' });
  });

  it('takes --rule in any letter case, and more than once', async () => {
    const { fix, read } = projectWith();
    await fix('--unsafe', '--rule', 'def-002', '--rule', 'DEF-003', 'api.yaml');
    expect(read()).toBe(API.replace('’', "'").replace('card_holder', 'cardHolder'));
  });

  it('leaves a remote file to its owner', async () => {
    const server = createServer((_, response) => response.end('description: A loan’s terms.\n'));
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => server.close());
    const { fix } = projectWith(
      `${API}        loan: { $ref: 'http://127.0.0.1:${server.address().port}/loan.yaml' }\n`,
    );
    const { status, stdout } = await fix('--rule', 'DEF-003', 'api.yaml');
    expect(stdout).toContain('Skipped 1 of DEF-003, as it would edit a remote file.');
    expect(status).toBe(0);
  });

  it.each([
    ['an unknown rule', API, ['--rule', 'DEF02'], 'Did you mean "DEF-002"?'],
    [
      'a broken reference',
      `${API}        loan: { $ref: '#/none' }\n`,
      [],
      'cannot be linted whole',
    ],
    ['another encoding', Buffer.from(API.replace('’', 'é'), 'latin1'), [], 'UTF-8'],
  ])('exits 2 and writes nothing for %s', async (_, api, args, message) => {
    const { folder, fix } = projectWith(api);
    const before = textsIn(folder);
    const { status, stderr } = await fix(...args, 'api.yaml');
    expect(stderr).toContain(message);
    expect([status, textsIn(folder)]).toEqual([2, before]);
  });
});
