import { defineConfig } from 'vitest/config';

const SUITES = ['packages/*/src/**/*.test.ts', 'test/**/*.test.js'];
/** They fetch from the npm registry, so they run apart: npm run test:install. */
const INSTALLS = ['test/install/*.install.js'];

export default defineConfig(({ mode }) => ({
  test: {
    include: mode === 'install' ? INSTALLS : SUITES,
    // These bound a hang. No test asserts on speed.
    testTimeout: mode === 'install' ? 900_000 : 180_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 60_000, interval: 10 } },
    // Cross-package suites load the built packages as users do, untransformed.
    server: { deps: { external: [/\/dist\//] } },
  },
}));
