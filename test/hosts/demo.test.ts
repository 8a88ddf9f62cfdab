import { join } from 'node:path';
import { expect, it } from 'vitest';
import { FIXTURES } from '../../scripts/fixtures.js';
import { run } from '../support/project.js';

const demo = (...files) => run(join(FIXTURES, 'hosts'), 'npm', 'run', 'demo', '--', ...files);

it('shows the findings of the flawed example, and succeeds', async () => {
  const { status, stdout } = await demo();
  expect(stdout).toMatch(/flawed.openapi\.yaml[^]*\d+ problems/);
  expect(status).toBe(0);
});

it("lints the user's file from the folder where the user stands, with Spectral's exit status", async () => {
  const { status, stdout } = await demo('loans.json');
  expect(stdout).toContain('Rename "Due_Date"');
  expect(status).toBe(1);
});
