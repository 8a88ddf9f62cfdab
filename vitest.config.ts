import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Many tests start the real CLI, and some install the package first.
  test: { include: ['test/**/*.test.ts'], testTimeout: 120_000, hookTimeout: 600_000 },
});
