import { fork } from 'node:child_process';
import { join } from 'node:path';
import { isInstalled } from './catalog.js';

/** Bounds a hang. A JVM on a busy machine needs a good part of it. */
export const START_TIMEOUT_MS = 240_000;
const PORT_TAKEN = /address already in use|eaddrinuse|already running/i;
const ATTEMPTS = 3;

export const installCommand = (name) => `npm run servers -- ${name}`;

async function attempt(name) {
  const keeper = fork(join(import.meta.dirname, 'keeper.js'), [name], {
    execArgv: [],
    env: { ...process.env, NODE_OPTIONS: '' },
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    // A signal to the tests' whole process group must leave it alive to clean up.
    detached: true,
  });
  const exited = new Promise((resolve) => keeper.on('exit', resolve));
  async function stop() {
    keeper.ref();
    if (keeper.connected) keeper.disconnect();
    await exited;
  }

  let output = '';
  let timer;
  const { started, failed } = await new Promise((resolve) => {
    timer = setTimeout(resolve, START_TIMEOUT_MS, { failed: 'it never became ready' });
    keeper.on('message', (message) => (message.output ? ({ output } = message) : resolve(message)));
    exited.then(() => resolve({ failed: 'its keeper ended' }));
  });
  clearTimeout(timer);
  if (failed) {
    await stop();
    throw new Error(`${name} did not start: ${failed}\n${output}`);
  }
  keeper.unref();
  keeper.channel.unref();
  return { ...started, stop };
}

/**
 * Starts a server in a temporary folder, on free loopback ports. Resolves, once it takes
 * connections, to `{ host, port, url, dir, pids, stop }`, with `brokers` for Kafka, and `user` and
 * `password` for Neo4j. It ends with this process at the latest.
 */
export async function startServer(name) {
  if (!isInstalled(name)) throw new Error(`${name} is not installed. Run: ${installCommand(name)}`);
  for (let left = ATTEMPTS - 1; ; left--) {
    try {
      return await attempt(name);
    } catch (error) {
      // Another process can take a port between our finding it free and the server's binding it.
      if (left === 0 || !PORT_TAKEN.test(error.message)) throw error;
    }
  }
}
