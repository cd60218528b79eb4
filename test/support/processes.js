import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

export const ROOT = join(import.meta.dirname, '../..');
export const COMMAND = join(ROOT, 'tools/callweave.js');
export const REGISTER = join(ROOT, 'dist/register/index.cjs');

/** Whoever runs the tests may have settings of their own. */
export const cleanEnv = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(CALLWEAVE_|OTEL_|NODE_OPTIONS$)/.test(name)),
);

/** A folder that lasts as long as the running test. */
export function tempDir() {
  const dir = mkdtempSync(join(tmpdir(), 'callweave-'));
  onTestFinished(() => rmSync(dir, { recursive: true, force: true }));
  return dir;
}

/** Starts a process. `done` resolves to `{ code, signal, stdout, stderr }`. */
export function start(file, args, { env, input, ...options } = {}) {
  const child = spawn(file, args, { env: { ...cleanEnv, ...env }, ...options });
  const output = { stdout: '', stderr: '' };
  for (const name of Object.keys(output)) {
    child[name]?.setEncoding('utf8').on('data', (text) => (output[name] += text));
  }
  child.stdin?.on('error', () => {}).end(input);
  const done = once(child, 'close').then(([code, signal]) => ({ code, signal, ...output }));
  return { child, output, done };
}

export function node(args, options) {
  return start(process.execPath, args, options).done;
}

export function callweave(args, options) {
  return node([COMMAND, ...args], options);
}

/** Runs a verb with `--json`, and throws unless it succeeds. */
export async function report(args, options) {
  const { code, stdout, stderr } = await callweave([...args, '--json'], options);
  if (code !== 0) throw new Error(`callweave ${args.join(' ')} exited with ${code}: ${stderr}`);
  return JSON.parse(stdout);
}
