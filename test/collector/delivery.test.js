import { once } from 'node:events';
import { appendFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { createShippingSink, createTracer } from '@callweave/core/internal';
import { expect, onTestFinished, test } from 'vitest';
import { command, json } from '../support/command.js';
import { REGISTER, node, tempDir } from '../support/processes.js';
import { script } from '../support/script.js';
import {
  blocksOnDisk,
  certificate,
  collectorHere,
  collectorProcess,
  countsIn,
  deadAddress,
  filesIn,
  load,
  whole,
} from './support.js';

const blocksAt = (collector) => async () => (await collector.status()).blocks;
const shippingTo = (url, dir = tempDir()) => ({ CALLWEAVE_COLLECTOR: url, CALLWEAVE_DIR: dir });

/** Stands for the next run of a service. */
async function shipSpool(dir, { url }) {
  const idle = createTracer({ collector: url, dir });
  onTestFinished(() => idle.close());
  await expect.poll(() => filesIn(dir)).toEqual([]);
}

test('after SIGKILL under load and a restart, every call is there once', async () => {
  let collector = await collectorProcess();
  const { dir, port } = collector;
  const env = shippingTo(collector.url);
  const services = [load(env, 'load.js', '40'), load(env, 'load.js', '40')];
  for (let kills = 0; kills < 2; kills++) {
    await expect.poll(blocksAt(collector)).toBeGreaterThan(2);
    await collector.kill();
    collector = await collectorProcess({ dir, port });
  }
  await expect.poll(blocksAt(collector)).toBeGreaterThan(2);
  const [first, second] = await Promise.all(services.map(({ stop }) => stop()));
  // On a busy machine, the two seconds that an exit may spend on shipping can leave a rest.
  await shipSpool(env.CALLWEAVE_DIR, collector);

  expect(await countsIn(dir)).toEqual(whole(first + second));
  const blocks = blocksOnDisk(dir);
  expect(new Set(blocks).size).toBe(blocks.length);
});

test('a restart cuts off a torn write, and knows the blocks that it had', async () => {
  const blocks = script({ name: 'a' }, { name: 'b' });
  const first = await collectorProcess();
  await first.send(blocks.slice(0, 3));
  await first.kill();
  appendFileSync(filesIn(first.dir)[0], blocks[3].subarray(0, 30));

  const second = await collectorHere({ dir: first.dir });
  const { body } = await second.send([...blocks, blocks[3], Buffer.from('junk')]);
  expect(body).toEqual({ accepted: 1, repeated: 4, damagedBytes: 4 });
  expect(await countsIn(first.dir)).toEqual({ counts: { a: 1, b: 1 }, stderr: '' });
});

test('a service fails over to its backup, and the two folders make a whole', async () => {
  const [primary, backup] = await Promise.all([collectorProcess(), collectorHere()]);
  const service = load(shippingTo(`${primary.url}, ${backup.url}`));
  await expect.poll(blocksAt(primary)).toBeGreaterThan(0);
  expect(await blocksAt(backup)()).toBe(0);
  await primary.kill();
  await expect.poll(blocksAt(backup)).toBeGreaterThan(0);
  const chains = await service.stop();
  expect((await countsIn(primary.dir, backup.dir)).counts).toEqual(whole(chains).counts);
});

test('a collector that hangs holds up neither the service nor its exit', async () => {
  const [hung, backup] = await Promise.all([deadAddress(() => {}), collectorHere()]);
  const service = load(shippingTo(`${hung},${backup.url}`));
  await expect.poll(blocksAt(backup)).toBeGreaterThan(0);
  const chains = await service.stop();
  expect(await countsIn(backup.dir)).toEqual(whole(chains));
});

test('the next run ships the spool that an earlier one left', async () => {
  const dir = tempDir();
  const chains = await load(shippingTo(await deadAddress(), dir)).stop();
  expect(await countsIn(dir)).toEqual(whole(chains));

  const collector = await collectorHere();
  await shipSpool(dir, collector);
  expect(await countsIn(collector.dir)).toEqual(whole(chains));
});

test('what a full spool drops is counted in every report, though the service has ended', async () => {
  const env = { ...shippingTo(await deadAddress()), CALLWEAVE_SPOOL_SIZE: '100kB' };
  const service = load(
    { ...env, CALLWEAVE_CPU: 'off', CALLWEAVE_RUNTIME: 'off' },
    'load.js',
    '5000',
  );
  const chains = await service.stop();
  expect(service.output.stderr).toContain('has reached its limit of 100000 bytes');

  const collector = await collectorHere();
  await shipSpool(env.CALLWEAVE_DIR, collector);
  const lost = 6 * chains - (await collector.status()).records;
  expect(lost).toBeGreaterThan(10_000);
  for (const verb of ['calls', 'tree', 'top', 'graph', 'transactions', 'latency', 'stats']) {
    expect((await command([verb, collector.dir])).stderr).toContain(`lost records: ${lost}`);
  }
  expect((await collector.logs('query', 'main')).stderr).toContain(`lost records: ${lost}`);
});

test.each([
  ['process.exit(3)', { code: 3 }],
  [
    'setInterval(() => {}, 1e3); require("child_process").execSync(`kill ${process.pid}`)',
    { signal: 'SIGTERM' },
  ],
])('a process that ends by %s ships first, and never traces that', async (ending, expected) => {
  const collector = await collectorHere();
  const env = shippingTo(collector.url);
  const app = `const tracer = require('@callweave/core').createTracer();
    tracer.trace('early', () => {});
    tracer.flush();
    setTimeout(() => { tracer.trace('late', () => {}); ${ending} }, 200);`;
  const result = await node(['-r', REGISTER, '-e', app], { env, cwd: import.meta.dirname });
  expect(result).toMatchObject({ ...expected, stderr: '' });
  const names = (await json('calls', collector.dir)).map(({ name }) => name);
  expect(names).toEqual(['early', 'late']);
  expect(filesIn(env.CALLWEAVE_DIR)).toEqual([]);
});

test('where the spool cannot be written, records go from memory', async () => {
  const collector = await collectorHere();
  const notAFolder = join(tempDir(), 'file');
  writeFileSync(notAFolder, '');
  const service = load(shippingTo(collector.url, notAFolder));
  await expect.poll(() => service.output.stderr).toContain('the spool cannot be written');
  const chains = await service.stop();
  expect(await countsIn(collector.dir)).toEqual(whole(chains));
});

test('a web server that says 200 to anything does not get the spool', async () => {
  let requests = 0;
  const server = createServer((request, response) => {
    if (request.url.endsWith('/blocks')) requests++;
    request.resume().on('end', () => response.end('{}'));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close());
  const env = shippingTo(`http://127.0.0.1:${server.address().port}`);
  const service = load(env);
  await expect.poll(() => service.output.stderr).toContain('not from a collector');
  const chains = await service.stop();
  expect(requests).toBeGreaterThan(2);
  expect(await countsIn(env.CALLWEAVE_DIR)).toEqual(whole(chains));
});

test('it ships over TLS with a token, and only to a certificate that it trusts', async () => {
  const { tls, authority } = await certificate();
  const collector = await collectorHere({ tls, tokens: { ingest: 'in', admin: 'ad' } });
  const env = { ...shippingTo(collector.url), CALLWEAVE_INGEST_TOKEN: 'in' };

  const untrusting = await load(env).stop();
  expect(filesIn(collector.dir)).toEqual([]);
  const service = load({ ...env, NODE_EXTRA_CA_CERTS: authority });
  await expect.poll(() => filesIn(collector.dir).length).toBe(1);
  const chains = await service.stop();
  expect(await countsIn(collector.dir)).toEqual(whole(untrusting + chains));
});

test.skipIf(process.platform === 'win32')(
  'a disk that takes no more is a halt, and nothing is lost',
  async () => {
    // The system refuses to let a file grow past 100 kB, as it would on a full disk.
    const full = await collectorProcess({ shell: 'ulimit -f 200' });
    const service = load(shippingTo(full.url));
    await expect.poll(() => service.output.stderr).toContain('main is halted: the disk is full');
    expect(full.output.stderr).toContain('the log main is halted: the disk is full');
    expect((await full.logs('list')).stdout).toContain('halted: the disk is full');
    expect((await countsIn(full.dir)).stderr).toBe('');
    expect(await full.kill('SIGTERM')).toMatchObject({ code: 0 });

    await collectorHere({ dir: full.dir, port: Number(full.port) });
    const chains = await service.stop();
    expect(await countsIn(full.dir)).toEqual(whole(chains));
  },
);

test('a block that is too large for the collector is counted as lost, and the rest goes on', async () => {
  const collector = await collectorHere({ limits: { bodyBytes: 2000 } });
  const dir = tempDir();
  const tracer = createTracer({ collector: collector.url, dir, cpu: false, runtime: false });
  onTestFinished(() => tracer.close());
  for (const [name, count] of Object.entries({ before: 1, many: 200, after: 1, more: 300 })) {
    for (let i = 0; i < count; i++) tracer.trace(name, () => {});
    tracer.flush();
  }
  await expect.poll(() => filesIn(dir)).toEqual([]);
  expect(await countsIn(collector.dir)).toEqual({
    counts: { before: 1, after: 1 },
    stderr: expect.stringContaining('(lost records: 1000)'),
  });
});

test("an app's own courier may throw anything, and its records still arrive", async () => {
  const delivered = [];
  let [tries, closed] = [0, false];
  const courier = {
    deliver: async ({ blocks }) => (++tries < 3 ? Promise.reject() : delivered.push(...blocks)),
    close() {
      closed = true;
      throw new Error('stuck');
    },
  };
  const tracer = createTracer({ sink: createShippingSink(courier, { dir: tempDir() }) });
  tracer.trace('order', () => {});
  tracer.flush();
  await expect.poll(() => delivered.length).toBe(1);
  tracer.close();
  // Vitest fails on a rejection that nobody handles.
  await expect.poll(() => closed).toBe(true);
});
