import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Generous limits: they catch hangs only. Speed is the benchmark's business.
  test: { include: ['test/**/*.test.ts'], testTimeout: 180_000, hookTimeout: 180_000 },
});
