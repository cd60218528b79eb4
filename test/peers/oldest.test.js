// The oldest clients of the buses run in test/messaging, where their servers are.
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../support/processes.js';
import { run } from './run.js';

const manifest = (dir) => JSON.parse(readFileSync(join(ROOT, dir, 'package.json'), 'utf8'));

test('the tests have the oldest version of each part of each peer range', () => {
  const pinned = Object.entries(manifest('test').devDependencies).map(([name, version]) =>
    version.startsWith('npm:') ? version.slice(4) : `${name}@${version}`,
  );
  const oldest = readdirSync(join(ROOT, 'packages'))
    .flatMap((name) => Object.entries(manifest(`packages/${name}`).peerDependencies ?? {}))
    .flatMap(([name, range]) => range.split('||').map((part) => `${name}@${/[\d.]+/.exec(part)}`));
  expect(oldest).toContain('nats@2.15.0');
  expect(pinned).toEqual(expect.arrayContaining(oldest));
});

test('a chain passes through the oldest of each RPC library and bridge', async () => {
  const env = { CALLWEAVE_OPENTELEMETRY: 'provider' };
  const { lines, stderr, calls, graph } = await run(['services.cjs'], env);
  const whole = { status: 'ok', probes: [1, 2, 3, 4] };
  const missed = { ...whole, name: 'GET (not found)', code: 404 };
  const replied = (name, at) => ({
    ...whole,
    name,
    parent: at > 0 ? calls[at + 1].id : null,
    replyBytes: lines[0].length,
  });
  const names = [
    'GET /express4/:tenant/:word',
    'GET /express5/:tenant/:word',
    'GET /fastify4/:word',
    'GET /fastify5/:word',
    'peers.Last/Echo',
  ];
  expect(calls).toMatchObject([
    missed,
    missed,
    ...names.map(replied),
    { name: 'span', parent: calls[6].id },
  ]);
  const { chain, id } = calls.at(-1);
  expect([lines, stderr]).toEqual([[`hello 00-${chain}-${id}-03 ${id}`], '']);
  expect(
    graph
      .declarations()
      .map(({ name }) => name)
      .sort(),
  ).toEqual(names);
});

test('the oldest piscina joins the halves of its tasks', async () => {
  const { lines, stderr, calls } = await run(['piscina.cjs', 'oldest-piscina']);
  const task = { name: 'piscina.cjs', status: 'ok', probes: [1, 2, 3, 4] };
  expect([lines, stderr]).toEqual([['2,4'], '']);
  expect(calls.filter(({ transport }) => transport === 'task')).toMatchObject([task, task]);
});
