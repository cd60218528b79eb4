import { execFileSync, fork } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Settings from the shell would change what is measured. */
export const cleanEnv = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(CALLWEAVE_|OTEL_|NODE_OPTIONS$)/.test(name)),
);

export function versionOf(node) {
  return execFileSync(node, ['--version'], { encoding: 'utf8' }).trim();
}

export async function withTempDir(use) {
  const dir = mkdtempSync(join(tmpdir(), 'callweave-bench-'));
  try {
    return await use(dir);
  } finally {
    rmSync(dir, { recursive: true, force: true });
  }
}

/** Resolves once the child has sent its first message, which is `hello`. It answers each `ask`. */
export async function startChild(script, args, options) {
  const child = fork(script, args, { serialization: 'advanced', ...options });
  const exited = new Promise((resolve) => child.once('exit', resolve));
  const reply = () =>
    Promise.race([
      new Promise((resolve) => child.once('message', resolve)),
      exited.then((code) => Promise.reject(new Error(`${args.join(' ')} exited with ${code}`))),
    ]);
  return {
    hello: await reply(),
    ask: (message) => (child.send(message), reply()),
    stop: () => (child.disconnect(), exited),
  };
}
