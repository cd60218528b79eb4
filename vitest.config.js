import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';

const SUITES = ['packages/*/src/**/*.test.ts', 'test/**/*.test.js'];
/** They fetch from the npm registry, so they run apart: npm run test:install. */
const INSTALLS = ['test/install/*.install.js'];

/** They start a JVM, a browser or many processes. One that began last would end alone. */
const LONG = /\/(neo4j|kafka|amqp|page|delivery|examples|threads|zero-code)\.test\.js$/;

/** Vitest learns the longest files from its last run, which a fresh clone has not had. */
class LongFirst extends BaseSequencer {
  async sort(files) {
    const isLong = ({ moduleId }) => Number(LONG.test(moduleId));
    return (await super.sort(files)).sort((a, b) => isLong(b) - isLong(a));
  }
}

export default defineConfig(({ mode }) => ({
  test: {
    include: mode === 'install' ? INSTALLS : SUITES,
    // Suites often wait for servers and timers, so it takes more workers than cores to fill them.
    // Each file keeps a process of its own, because the tracer's hooks are global.
    maxWorkers: availableParallelism() + 2,
    sequence: { sequencer: LongFirst },
    // These bound a hang. No test asserts on speed.
    testTimeout: mode === 'install' ? 900_000 : 180_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 60_000, interval: 10 } },
    // Cross-package suites load the built packages as users do, untransformed.
    server: { deps: { external: [/\/dist\//] } },
  },
}));
