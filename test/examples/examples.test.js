import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadFiles } from '@callweave/analyzer';
import { expect, test } from 'vitest';
import { REGISTER, ROOT, callweave, node, tempDir } from '../support/processes.js';
import { describeWithServer } from '../support/servers.js';

const example = (path) => join(ROOT, 'examples', path);
const callsIn = async (dir) => [...(await loadFiles([dir])).calls()];

/** Each order that succeeds is mailed once, in a transaction derived from its own. */
function expectMail(calls, transport) {
  const sold = calls.filter(({ name, code }) => name.startsWith('POST /orders/') && code === 200);
  expect(sold).toHaveLength(39);
  expect(calls.filter(({ service }) => service === 'mailer')).toHaveLength(39);
  for (const { id } of sold) {
    expect(
      calls.filter(({ parent, service }) => parent === id && service === 'mailer'),
    ).toMatchObject([{ name: 'order-placed', transport, derivedFrom: id, status: 'ok' }]);
  }
}

/** The command that the demo suggests catches the two planted bugs, and nothing else. */
async function expectBugs(stdout, cwd) {
  const args = /\$ npx callweave (check .*)\n/.exec(stdout)[1].split(' ');
  const checked = await callweave([...args, '--json'], { cwd });
  const [nPlusOne, race, ...others] = JSON.parse(checked.stdout);
  expect(checked.code).toBe(1);
  expect(nPlusOne).toMatchObject({ verdict: 'violated', violations: 36 });
  expect(nPlusOne.counterexamples[0].message).toMatch(/cards calls shop.Catalog\/Find 3 times/);
  expect(race.verdict).toBe('violated');
  expect(race.counterexamples[0].chains).toHaveLength(2);
  expect(others.map(({ verdict }) => verdict)).toEqual(Array(4).fill('passed'));
}

test('the demo tells its story', { timeout: 120_000 }, async () => {
  const cwd = tempDir();
  const { code, stdout, stderr } = await node([example('print-shop/demo.js')], { cwd });
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  expect(stdout).toMatch(/└─ press\.js +layout .* not waited for\n└─ order-placed +mailer/);
  expect(stdout).toMatch(/^renderer +shop\.Renderer\/Render +76 /m);
  expect(Number(/Posters are 10% of the orders .* as (\d+) cards/.exec(stdout)[1])).toBeGreaterThan(
    5,
  );

  const report = stdout.trimEnd().split('\n').at(-1);
  expect(readFileSync(report, 'utf8')).toMatch(/^<!doctype html>/);

  const calls = await callsIn(join(cwd, '.callweave/print-shop'));
  expectMail(calls, 'ipc');
  await expectBugs(stdout, cwd);
  expect(calls.filter(({ transport }) => transport === 'worker')).toHaveLength(4);
  expect(calls.filter(({ status, missingParent }) => status === 'open' || missingParent)).toEqual(
    [],
  );
});

describeWithServer('nats', 'the shop with a broker', (server) => {
  test('notifies the mailer through it', { timeout: 120_000 }, async () => {
    const env = { CALLWEAVE_DIR: tempDir() };
    const args = ['--import', REGISTER, example('print-shop/shop.js'), server.url];
    expect(await node(args, { env })).toMatchObject({ code: 0, stderr: '' });
    expectMail(await callsIn(env.CALLWEAVE_DIR), 'nats');
  });
});

test.each(['smtp://127.0.0.1:1', 'redis://', 'nats'])('the shop refuses %s', async (url) => {
  const { code, stderr } = await node([example('print-shop/shop.js'), url]);
  expect([code, stderr]).toEqual([2, expect.stringContaining('one of kafka, amqp, nats')]);
});

test('the explicit example records its request and the local call in it', async () => {
  const env = { CALLWEAVE_DIR: tempDir() };
  const result = await node([example('explicit/app.js')], { env });
  expect(result).toMatchObject({ code: 0, stdout: 'Hello, world!\n', stderr: '' });
  const calls = await callsIn(env.CALLWEAVE_DIR);
  expect(calls).toMatchObject([
    { name: 'GET /hello', probes: [1, 2, 3, 4] },
    { name: 'greet', parent: calls[0].id },
  ]);
});
