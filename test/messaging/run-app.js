import { join } from 'node:path';
import { loadFiles } from '@callweave/analyzer';
import { expect } from 'vitest';
import { REGISTER, node, tempDir } from '../support/processes.js';

/** Runs a program from apps/, which must succeed without a warning. */
export async function runApp([file, ...args], { register, env } = {}) {
  const dir = tempDir();
  const flags = register ? [register, REGISTER] : [];
  const script = join(import.meta.dirname, 'apps', file);
  const { code, stdout, stderr } = await node([...flags, script, ...args], {
    env: { CALLWEAVE_DIR: dir, ...env },
    timeout: 50_000,
  });
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  const graph = await loadFiles([dir]);
  expect(graph.warnings).toEqual([]);
  const calls = [...graph.calls()];
  return {
    lines: stdout.trim().split('\n'),
    graph,
    calls,
    named: (name) => calls.find((call) => call.name === name),
    childrenOf: ({ id }) => calls.filter(({ parent }) => parent === id),
  };
}
