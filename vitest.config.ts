import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // Many tests start the real CLI, and some install the package first.
    testTimeout: 120_000,
    hookTimeout: 600_000,
    // The default leaves a core idle, which is half of a small machine.
    maxWorkers: '100%',
    coverage: {
      include: ['functions/{checks,recognize}/**'],
      reporter: [['text', { skipFull: true, maxCols: 140 }]],
      thresholds: {
        'functions/checks/**': { branches: 98 },
        'functions/recognize/**': { branches: 98 },
      },
    },
  },
});
