import { join } from 'node:path';
import { loadFiles } from '@callweave/analyzer';
import { REGISTER, ROOT, start } from '../support/processes.js';
import { expect } from 'vitest';

export const app = (name) => join(import.meta.dirname, 'apps', name);
export const callsIn = async (dir) => [...(await loadFiles([dir])).calls()];

/** Starts an app under `register`, and waits for it to print its port. The caller must `stop` it. */
export async function serveApp(name, env) {
  const args = ['--require', REGISTER, app(name)];
  const { child, output, done } = start(process.execPath, args, { cwd: ROOT, env });
  const stop = () => (child.kill(), done);
  const port = await Promise.race([
    new Promise((resolve) => child.stdout.once('data', (text) => resolve(Number(text)))),
    done.then(() => expect.fail(`${name} did not start: ${output.stderr}`)),
  ]);
  return { port, url: `http://127.0.0.1:${port}`, stop };
}
