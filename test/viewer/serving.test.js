import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { loadBlocks } from '@callweave/analyzer';
import { expect, onTestFinished, test } from 'vitest';
import { command, scriptFile } from '../support/command.js';
import { COMMAND, start, tempDir } from '../support/processes.js';
import { script } from '../support/script.js';
import { orders, serve } from './support.js';

const graph = loadBlocks(script(...orders()));

async function statusOf(port, path, options) {
  const [response] = await once(
    request({ host: '127.0.0.1', port, path, ...options }).end(),
    'response',
  );
  return response.resume().statusCode;
}

test('answers only for its own hosts, and gives no other site data', async () => {
  const { port } = await serve(graph, { hosts: ['Traces.test'] });
  const statuses = (headers) =>
    Promise.all(['/', '/api/overview'].map((path) => statusOf(port, path, { headers })));
  for (const host of [`localhost:${port}`, '127.0.0.1', '[::1]:80', 'traces.test']) {
    expect(await statuses({ host }), host).toEqual([200, 200]);
  }
  for (const host of [
    'other.test',
    'localhost.other.test',
    'other.test@localhost',
    '127.0.0.1.test',
  ]) {
    expect(await statuses({ host }), host).toEqual([403, 403]);
  }
  expect(await statuses({ 'sec-fetch-site': 'cross-site' })).toEqual([200, 403]);
});

test('refuses a host on which the test of hosts throws', async () => {
  const { port } = await serve(graph, { hosts: (name) => JSON.parse(name) });
  expect(await statusOf(port, '/', { headers: { host: 'other.test' } })).toBe(403);
});

test('keeps to its prefix, and names what is wrong with a question', async () => {
  const { port, ask } = await serve(graph, { base: '/view/' });
  const expected = {
    '/view/': 200,
    '/view': 308,
    '/viewer': 418,
    '/': 418,
    '/view/api/constructor': 404,
    '/view/api/diff': 400,
  };
  for (const [path, status] of Object.entries(expected))
    expect(await statusOf(port, path), path).toBe(status);
  expect(await statusOf(port, '/view/', { method: 'POST' })).toBe(405);
  expect((await ask('chains', { where: 'servce == "a"' })).error).toContain(
    'Did you mean "service"?',
  );
  expect(await ask('chain', { chain: 'ab' })).toEqual({ error: 'This capture has no chain ab.' });
});

test('outlives a graph that fails to load', async () => {
  const { ask } = await serve(graph, { graph: () => Promise.reject(new Error('disk gone')) });
  expect(await ask('overview')).toEqual({ error: 'disk gone' });
});

test('view serves on loopback, under a strict policy', async () => {
  const file = scriptFile(...orders());
  const { child, output } = start(process.execPath, [COMMAND, 'view', file]);
  onTestFinished(() => child.kill());
  await expect.poll(() => output.stdout).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\n$/);
  const policy = (await fetch(output.stdout.trim())).headers.get('content-security-policy');
  expect(policy).toMatch(/^default-src 'none'; script-src 'sha256-[^ ]+'; /);
  expect(policy).not.toContain('unsafe');
  const { port } = new URL(output.stdout);
  expect(await command(['view', file, '--port', port])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(`port ${port} is in use`),
  });
});

test('view --out prints the path, warns of trimming, and credits its libraries', async () => {
  const out = join(tempDir(), 'report.html');
  expect(
    await command(['view', scriptFile(...orders()), '--out', out, '--max-calls', '4']),
  ).toEqual({
    code: 0,
    stdout: `${out}\n`,
    stderr: expect.stringContaining('the report is trimmed'),
  });
  for (const library of ['preact', '@dagrejs/dagre'])
    expect(readFileSync(out, 'utf8')).toContain(`/*! ${library} `);
});

test.each([
  [['--port', '70000'], 'from 0 to 65535'],
  [['--max-calls', '5'], 'Add --out'],
  [['--chain', 'ffff'], 'no chain id begins'],
  [['--out', join('no', 'such', 'report.html')], 'no such folder'],
])('view %j is refused', async (flags, cause) => {
  expect(await command(['view', scriptFile(...orders()), ...flags])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(cause),
  });
});
