import { afterAll, beforeAll, describe, test } from 'vitest';
import { isInstalled } from '../../tools/servers/catalog.js';
import { START_TIMEOUT_MS, installCommand, startServer } from '../../tools/servers/start.js';

/**
 * A `describe` that needs something which `npm run servers` installs. Without it the suite is
 * skipped aloud, or fails if CALLWEAVE_TEST_REQUIRE_SERVERS is 1.
 */
export function describeIfInstalled(name, title, define) {
  if (isInstalled(name)) {
    describe(title, define);
    return;
  }

  const reason = `${name} is not installed. Run: ${installCommand(name)}`;
  if (process.env.CALLWEAVE_TEST_REQUIRE_SERVERS === '1') {
    test(title, () => {
      throw new Error(reason);
    });
  } else {
    // Reporters hide the console of a file in which no test runs.
    process.stderr.write(`SKIPPED "${title}": ${reason}\n`);
    describe.skip(title, define);
  }
}

/**
 * Such a suite, whose tests share one real server. `define` gets an object that holds what
 * `startServer` returns by the time that the first hook or test runs.
 */
export function describeWithServer(name, title, define) {
  describeIfInstalled(name, title, () => {
    const server = {};
    beforeAll(async () => {
      Object.assign(server, await startServer(name));
    }, START_TIMEOUT_MS + 10_000);
    afterAll(() => server.stop?.());
    define(server);
  });
}
