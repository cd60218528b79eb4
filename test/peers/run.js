import { join } from 'node:path';
import { loadFiles } from '@callweave/analyzer';
import { expect } from 'vitest';
import { REGISTER, node, tempDir } from '../support/processes.js';

export const app = (file) => join(import.meta.dirname, 'apps', file);

/** Runs a program from apps/ under `register`, after `preloads`. It must succeed. */
export async function run([file, ...args], env = {}, preloads = []) {
  const dir = tempDir();
  const flags = [...preloads, REGISTER].map((path) => `--require ${JSON.stringify(path)}`);
  const { code, stdout, stderr } = await node([app(file), ...args], {
    env: { CALLWEAVE_DIR: dir, NODE_OPTIONS: flags.join(' '), ...env },
    timeout: 100_000,
  });
  expect(code, stderr).toBe(0);
  const graph = await loadFiles([dir]);
  return { lines: stdout.trim().split('\n'), stderr, graph, calls: [...graph.calls()] };
}
