import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { loadFiles } from '@callweave/analyzer';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { ROOT, callweave, node, report, tempDir } from '../support/processes.js';

const app = (name) => join(import.meta.dirname, 'apps', name);
const REGISTER = ['--import', 'callweave/register'];

test('200 interleaved requests across two unmodified processes', async () => {
  const dir = tempDir();
  const run = await callweave([
    'run',
    '--out',
    dir,
    '--service',
    'front',
    '--',
    process.execPath,
    app('front.js'),
  ]);
  expect(run).toMatchObject({ code: 0, stderr: '' });

  const calls = await report(['calls', dir]);
  const roots = calls.filter(({ parent }) => parent === null);
  expect(calls).toHaveLength(800);
  expect(roots.map(({ replyBytes }) => replyBytes).sort((a, b) => a - b)).toEqual(
    Array.from({ length: 200 }, (_, n) => n + 1),
  );
  for (const root of roots) {
    const children = calls.filter(({ parent }) => parent === root.id);
    const { chain, replyBytes } = root;
    const child = {
      chain,
      replyBytes,
      transaction: root.id,
      caller: 'front',
      service: 'back',
      probes: [1, 2, 3, 4],
    };
    expect(root).toMatchObject({ name: 'GET /orders/:n', status: 'ok', probes: [1, 2, 3, 4] });
    expect(children).toMatchObject([child, child, child]);
    expect(children.map(({ name }) => name).sort()).toEqual([
      'GET /items/:n',
      'GET /items/:n',
      'test.Back/Echo',
    ]);
    for (const { exclusiveCpuUs, inclusiveCpuUs } of children) {
      expect(exclusiveCpuUs).toBeGreaterThan(0);
      expect(inclusiveCpuUs).toBe(exclusiveCpuUs);
    }
    expect(root.inclusiveCpuUs).toBe(
      children.reduce((us, c) => us + c.inclusiveCpuUs, root.exclusiveCpuUs),
    );
  }

  const graph = await loadFiles([dir]);
  expect(graph.declarations().map(({ service, name }) => `${service} ${name}`)).toEqual([
    'back test.Back/Echo',
    'back DELETE /items/:n',
    'back GET /items/:n',
    'front GET /orders/:n',
  ]);

  const { actors } = await report(['stats', dir]);
  expect(actors.map(({ service, calls }) => `${service} ${calls}`).sort()).toEqual([
    'back 600',
    'front 200',
  ]);
  for (const { callsCpuUs, tracingCpuUs, processCpuUs } of actors) {
    expect(callsCpuUs + tracingCpuUs).toBeLessThan(processCpuUs);
  }
  expect((await callweave(['stats', dir, '--where', 'service == "front"'])).stdout).toMatch(
    /IN CALLS +TRACING +UNATTRIBUTED +THREAD +PROCESS\nfront +\w{8} +200 [^\n]+\n(\n|$)/,
  );
});

function bundle(format) {
  const outfile = join(tempDir(), format === 'esm' ? 'app.mjs' : 'app.cjs');
  // Express and its like call `require`, which an ESM bundle has to supply.
  const js =
    "import { createRequire as r } from 'node:module'; const require = r(import.meta.url);";
  const banner = format === 'esm' ? { js } : {};
  buildSync({
    entryPoints: [app('explicit.js')],
    outfile,
    format,
    banner,
    bundle: true,
    minify: true,
    platform: 'node',
  });
  return outfile;
}

test.each([
  ['as they are', () => [app('explicit.js')]],
  ['under register', () => [...REGISTER, app('explicit.js')]],
  ['in an ESM bundle', () => [bundle('esm')]],
  ['in a CommonJS bundle, under register', () => [...REGISTER, bundle('cjs')]],
])('explicit interceptors record each call once: %s', async (_, args) => {
  const dir = tempDir();
  const run = await node(args(), { cwd: ROOT, env: { CALLWEAVE_DIR: dir } });
  expect(run).toMatchObject({ code: 0, stdout: 'hello\n', stderr: '' });
  const calls = [...(await loadFiles([dir])).calls()];
  const whole = { service: 'explicit', status: 'ok', probes: [1, 2, 3, 4] };
  expect(calls).toMatchObject([
    { ...whole, name: 'GET /outer/:word', parent: null },
    { ...whole, name: 'GET /inner/:word', parent: calls[0].id },
    { ...whole, name: 'test.Back/Echo', parent: calls[1].id },
  ]);
  expect(readdirSync(dir)).toHaveLength(1);
});

test('a process that makes no call leaves no file', async () => {
  const dir = tempDir();
  const run = await node([...REGISTER, '-p', '1 + 1'], { cwd: ROOT, env: { CALLWEAVE_DIR: dir } });
  expect(run).toMatchObject({ code: 0, stdout: '2\n', stderr: '' });
  expect(readdirSync(dir)).toEqual([]);
});

test('an app that uses no bus and no bridge loads neither package', async () => {
  const listing = "Object.keys(require.cache).map((file) => file.split(path.sep).at(-2)).join(' ')";
  const { stdout } = await node([...REGISTER, '-p', listing], {
    cwd: ROOT,
    env: { CALLWEAVE_DIR: tempDir() },
  });
  expect(stdout).toContain('register');
  expect(stdout).not.toMatch(/messaging|bridges/);
});
