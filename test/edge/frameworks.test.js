import { readdirSync } from 'node:fs';
import http from 'node:http';
import { join } from 'node:path';
import { loadFiles } from '@callweave/analyzer';
import { buildSync } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import { REGISTER, ROOT, node, report, tempDir } from '../support/processes.js';
import { listen } from '../support/sockets.js';
import { app, callsIn, serveApp } from './run-app.js';

async function serve(name) {
  const dir = tempDir();
  const server = await serveApp(name, { CALLWEAVE_DIR: dir });
  onTestFinished(server.stop);
  return { ...server, dir };
}

async function run(args) {
  const dir = tempDir();
  const bounded = { timeout: 15_000, killSignal: 'SIGKILL' };
  return { dir, ...(await node(args, { cwd: ROOT, env: { CALLWEAVE_DIR: dir }, ...bounded })) };
}

function bundle(name, format) {
  const outfile = join(tempDir(), format === 'esm' ? 'bundle.mjs' : 'bundle.cjs');
  const js =
    "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);";
  const banner = format === 'esm' ? { js } : {};
  const options = { bundle: true, minify: true, platform: 'node' };
  expect(
    buildSync({ ...options, entryPoints: [app(name)], outfile, format, banner }).warnings,
  ).toEqual([]);
  return outfile;
}

/** Each call as its name, status and the name of its parent. */
const outline = (calls) =>
  calls.map(({ name, status, parent }) => [
    name,
    status,
    calls.find(({ id }) => id === parent)?.name,
  ]);

test('NestJS: routes and gRPC methods are named, and context survives its observables', async () => {
  const { url, dir, stop } = await serve('nest.cjs');
  const get = async (path) => (await fetch(`${url}/api/${path}`)).json();
  expect(await get('items/card')).toEqual([4]);
  expect(await get('items/card/history')).toEqual([{ cents: 1 }, { cents: 2 }]);
  expect(await get('items/card/broken')).toMatchObject({ statusCode: 500 });
  expect(await get('nowhere')).toMatchObject({ statusCode: 404 });
  expect(await stop()).toMatchObject({ signal: 'SIGTERM', stderr: '' });

  const calls = await callsIn(dir);
  expect(outline(calls)).toEqual([
    ['GET /api/items/:name', 'ok', undefined],
    ['shop.Prices/Quote', 'ok', 'GET /api/items/:name'],
    ['look up', 'ok', 'shop.Prices/Quote'],
    ['format', 'ok', 'GET /api/items/:name'],
    ['GET /api/items/:name/history', 'ok', undefined],
    ['shop.Prices/History', 'ok', 'GET /api/items/:name/history'],
    ['GET /api/items/:name/broken', 'error', undefined],
    ['GET (not found)', 'ok', undefined],
  ]);
  // A reply that is awaited through an observable is still awaited.
  expect(calls.filter(({ derivedFrom }) => derivedFrom !== null)).toEqual([]);
  expect(calls[1].probes).toEqual([1, 2, 3, 4]);
  expect(JSON.stringify(await report(['coverage', dir]))).toContain('shop.Prices/History');
});

test.each(['http', 'fetch'])('axios by %s: each hop of a redirect is a call', async (adapter) => {
  const seen = [];
  const port = await listen(
    http.createServer(({ url, headers }, response) => {
      seen.push(headers);
      if (url === '/old') response.writeHead(302, { location: '/new' });
      response.end('{"moved":true}');
    }),
  );
  const { url, dir, stop } = await serve('relay.cjs');
  const config = { adapter, url: `http://127.0.0.1:${port}/old`, headers: { Baggage: 'own=1' } };
  const response = await fetch(`${url}/axios`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', baggage: 'tenant=7' },
    body: JSON.stringify(config),
  });
  expect(await response.json()).toEqual({ moved: true });
  await stop();

  const calls = await callsIn(dir);
  expect(outline(calls)).toEqual([
    ['POST /axios', 'ok', undefined],
    ['GET /old', 'ok', 'POST /axios'],
    ['GET /new', 'ok', 'POST /axios'],
  ]);
  expect(calls.map(({ transaction }) => transaction)).toEqual(calls.map(() => calls[0].id));
  expect(seen).toMatchObject(
    calls.slice(1).map(({ chain, id }) => ({
      traceparent: `00-${chain}-${id}-03`,
      baggage: 'own=1,tenant=7',
    })),
  );
});

test('cluster: each worker is an actor, and keeps its records however it is stopped', async () => {
  const { dir, code, stdout, stderr } = await run(['--require', REGISTER, app('cluster.cjs')]);
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  const pids = JSON.parse(stdout);
  const graph = await loadFiles([dir]);
  const whole = { name: 'GET /pid', status: 'ok', probes: [1, 2, 3, 4] };
  expect([...graph.calls()]).toMatchObject(pids.map(() => whole));
  expect(graph.actors.map(({ pid }) => pid)).toEqual(expect.arrayContaining(pids));
  expect(readdirSync(dir)).toHaveLength(3);
});

test.each(['cjs', 'esm'])('a %s bundle that holds `register` runs once, traced', async (format) => {
  const { dir, ...result } = await run([bundle('bundled.js', format)]);
  expect(result).toMatchObject({ code: 0, stdout: 'hello\nchild\nworker\n', stderr: '' });
  const calls = (await callsIn(dir)).filter(({ transport }) => transport === 'http');
  expect(calls).toMatchObject([{ name: 'GET /words/:word', probes: [1, 2, 3, 4] }]);
});

test.each([
  ['alone', [], ['app', 'library', 'app'], 2],
  ['under register', ['--require', REGISTER], ['app', 'app', 'app'], 1],
])('two copies of core share one context: %s', async (_, flags, services, files) => {
  const { dir, ...result } = await run([
    ...flags,
    app('two-copies.cjs'),
    bundle('library.js', 'cjs'),
  ]);
  expect(result).toMatchObject({ code: 0, stdout: 'true true\n', stderr: '' });
  const calls = await callsIn(dir);
  expect(outline(calls)).toEqual([
    ['outer', 'ok', undefined],
    ['work', 'ok', 'outer'],
    ['callback', 'ok', 'work'],
  ]);
  expect(calls.map(({ service }) => service)).toEqual(services);
  expect(readdirSync(dir)).toHaveLength(files);
});
