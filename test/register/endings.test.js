// However a process ends, its records are written and it ends as it would have untraced.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadFiles } from '@callweave/analyzer';
import { expect, test } from 'vitest';
import { COMMAND, REGISTER, ROOT, callweave, node, start, tempDir } from '../support/processes.js';

const CALLS = `
  const tracer = require('callweave').createTracer();
  tracer.trace('done', () => {});
  tracer.trace('open', () => new Promise(() => {}));
`;
const WAIT = `setInterval(() => {}, 1000); setImmediate(() => console.log('ready'));`;

async function statuses(dir) {
  return [...(await loadFiles([dir])).calls()].map(({ name, status }) => `${name}: ${status}`);
}

async function run(args, env, signal) {
  const { child, output, done } = start(process.execPath, args, { cwd: ROOT, env });
  if (signal) {
    await expect.poll(() => output.stdout).toContain('ready');
    child.kill(signal);
  }
  return done;
}

test.each([
  ['by itself', '', undefined, { code: 0 }],
  ['in process.exit', 'process.exit(3)', undefined, { code: 3 }],
  ['in an uncaught exception', 'setTimeout(() => JSON.parse("{"))', undefined, { code: 1 }],
  ['in an unhandled rejection', 'Promise.reject(new Error("no"))', undefined, { code: 1 }],
  ['by SIGTERM', WAIT, 'SIGTERM', { signal: 'SIGTERM' }],
  ['by SIGINT', WAIT, 'SIGINT', { signal: 'SIGINT' }],
  ['by its own signal', 'process.kill(process.pid); for (;;);', undefined, { signal: 'SIGTERM' }],
  [
    'in its own handler, which sees no listener of ours',
    `process.on('SIGTERM', () => process.exit(40 + process.listenerCount('SIGTERM'))); ${WAIT}`,
    'SIGTERM',
    { code: 41 },
  ],
])('a process that ends %s', async (_, ending, signal, expected) => {
  const dir = tempDir();
  const args = ['--require', REGISTER, '-e', CALLS + ending];
  const [traced, untraced] = await Promise.all([
    run(args, { CALLWEAVE_DIR: dir }, signal),
    run(args, { CALLWEAVE_ENABLED: 'false' }, signal),
  ]);
  expect(traced).toMatchObject(expected);
  expect([traced.code, traced.signal, traced.stdout]).toEqual([
    untraced.code,
    untraced.signal,
    untraced.stdout,
  ]);
  expect(await statuses(dir)).toEqual(['done: ok', 'open: open']);
});

test('records reach the disk while the process runs, so that SIGKILL cannot take them', async () => {
  const dir = tempDir();
  const { child, done } = start(process.execPath, ['-e', CALLS + WAIT], {
    cwd: ROOT,
    env: { CALLWEAVE_DIR: dir },
  });
  try {
    await expect.poll(() => statuses(dir)).toEqual(['done: ok', 'open: open']);
  } finally {
    child.kill('SIGKILL');
    await done;
  }
});

test('a folder that cannot be made costs one warning and nothing else', async () => {
  const file = join(tempDir(), 'file');
  writeFileSync(file, '');
  const script = `${CALLS} tracer.flush(); tracer.trace('more', () => console.log('fine'));`;
  const { code, stdout, stderr } = await node(['-e', script], {
    cwd: ROOT,
    env: { CALLWEAVE_DIR: join(file, 'dir') },
  });
  expect([code, stdout]).toEqual([0, 'fine\n']);
  expect(stderr.match(/CallweaveWarning.*/g)).toEqual([expect.stringContaining('ENOTDIR')]);
});

test('no context keeps its ancestors in memory', async () => {
  const script = `
    const tracer = require('callweave').createTracer();
    let first;
    const reconnect = (n) => tracer.trace('attempt', () => {
      first ??= new WeakRef(tracer.scope());
      setImmediate(n < 50 ? () => reconnect(n + 1) : () => {
        tracer.flush();
        gc();
        console.log(first.deref() === undefined);
      });
    });
    reconnect(0);`;
  const run = await node(['--expose-gc', '-e', script], {
    cwd: ROOT,
    env: { CALLWEAVE_DIR: tempDir() },
  });
  expect(run.stdout).toBe('true\n');
});

test('run passes on the exit code, and signals', async () => {
  const dir = tempDir();
  const args = ['run', '--out', dir, '--', process.execPath, '-e'];
  expect(await callweave([...args, 'process.exit(7)'])).toMatchObject({ code: 7, stderr: '' });
  expect(await run([COMMAND, ...args, CALLS + WAIT], {}, 'SIGTERM')).toMatchObject({
    signal: 'SIGTERM',
  });
  expect(await statuses(dir)).toEqual(['done: ok', 'open: open']);
});

test('run names a command that does not exist', async () => {
  expect(await callweave(['run', '--out', tempDir(), '--', 'no-such-program'])).toMatchObject({
    code: 2,
    stderr: 'callweave: no-such-program: no such command\n',
  });
});
