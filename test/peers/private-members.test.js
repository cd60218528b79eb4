// Some adapters know private members. When those go, the app must still work.
import { sep } from 'node:path';
import { expect, test } from 'vitest';
import { describeWithServer } from '../support/servers.js';
import { app, run } from './run.js';

function runRenamed(args, folder, words) {
  const env = { RENAMED_FOLDER: folder.replaceAll('/', sep), RENAMED_WORDS: words.join('|') };
  return run(args, env, [app('rename.cjs')]);
}

test('piscina runs its tasks, which keep their stubs', async () => {
  const words = ['\\.taskInfos', '(?<=this)\\.port', '_handleResponse'];
  const { lines, stderr, calls } = await runRenamed(
    ['piscina.cjs', 'piscina'],
    '/piscina/dist/',
    words,
  );
  const task = { status: 'ok', probes: [1, 4] };
  expect(lines).toEqual(['2,4']);
  expect(stderr).toContain('has no _handleResponse');
  expect(calls.filter(({ transport }) => transport === 'task')).toMatchObject([task, task]);
});

// Node's own code cannot be changed, so here it is our name for the member that is wrong.
test("a port's listeners get bare messages, each in a call of its own", async () => {
  const { lines, stderr, calls } = await runRenamed(['ports.cjs'], '/messaging/', [
    'kHybridDispatch',
  ]);
  expect([lines, stderr]).toEqual([['hello!', 'hello!', 'hello!'], '']);
  const order = calls.find(({ name }) => name === 'order');
  const job = { name: 'job', status: 'ok', probes: [1, 2, 3] };
  expect(calls.filter(({ parent }) => parent === order.id)).toMatchObject([job, job, job]);
});

describeWithServer('nats', 'nats', (server) => {
  test('serves, stores and delivers', async () => {
    const words = ['\\.nc', '\\._info', '_addEndpoint', '_buildTypedSubscriptionOpts', '\\.msg'];
    const { lines, stderr, calls } = await runRenamed(
      ['nats.cjs', server.url],
      '/nats/lib/',
      words,
    );
    expect([lines, stderr]).toEqual([['answered', 'stored', 'stored'], '']);
    expect(calls.find(({ name }) => name === 'mail')).toMatchObject({ probes: [1, 2, 3, 4] });
    // With no way to add headers, the send and the delivery are not joined.
    expect(calls.filter(({ name }) => name === 'jobs').map(({ probes }) => probes)).toEqual([
      [1],
      [2, 3],
    ]);
  });
});
