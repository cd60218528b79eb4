import { once } from 'node:events';
import { createServer, get } from 'node:http';
import https from 'node:https';
import { createMemorySink, createTracer } from '@callweave/core';
import { expect, onTestFinished } from 'vitest';
import { serverEvents } from '../../packages/cli/src/server-events.ts';
import { collectorHere } from '../collector/support.js';
import { command } from '../support/command.js';

/** A collector with a short hold-back. `run` runs a verb against it. */
export async function liveCollector({ live, ...options } = {}) {
  const collector = await collectorHere({ live: { holdBackMs: 50, ...live }, ...options });
  const env = { CALLWEAVE_COLLECTOR: collector.url, USER: 'operator' };
  const run = (...args) => command(args, { env });
  onTestFinished(() => expect(collector.lines.filter((line) => /failed/.test(line))).toEqual([]));
  async function json(...args) {
    const { code, stdout, stderr } = await run(...args, '--json');
    expect(code, stderr).toBe(0);
    return stdout && JSON.parse(stdout);
  }
  const api = async (path) => (await collector.ask('GET', `/api/v1/${path}`)).body;
  return { ...collector, run, json, api };
}

/** Reads an event stream into `events`. */
export async function listen(url, headers) {
  const request = get(url, { headers, agent: false }).on('error', () => {});
  onTestFinished(() => request.destroy());
  const [response] = await once(request, 'response');
  expect(response.statusCode).toBe(200);
  const events = [];
  (async () => {
    for await (const some of serverEvents(response)) {
      events.push(...some.map((event) => ({ ...event, data: JSON.parse(event.data) })));
    }
  })().catch(() => {});
  await expect.poll(() => events.length).toBeGreaterThan(0);
  const of = (type) => events.filter(({ event }) => event === type).map(({ data }) => data);
  return {
    events,
    of,
    names: () => of('call').map(({ name }) => name),
    close: () => request.destroy(),
  };
}

/** A server of the test's own, on a free loopback port. Resolves to its URL. */
export async function serve(listener, tls) {
  const server = (tls ? https.createServer(tls, listener) : createServer(listener)).listen(
    0,
    '127.0.0.1',
  );
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return `${tls ? 'https' : 'http'}://127.0.0.1:${server.address().port}`;
}

/** A tracer whose blocks the test delivers when it chooses, with `take`. */
export function heldTracer(service) {
  const sink = createMemorySink();
  const tracer = createTracer({ service, sink, signals: false, runtime: false });
  onTestFinished(() => tracer.close());
  return { tracer, take: () => (tracer.flush(), sink.blocks.splice(0)) };
}

export function heartbeat(actor, more) {
  const place = { service: 'shop', host: 'web-1', pid: 7, thread: 0, originUs: 1 };
  return { actor, ...place, queuedBytes: 0, droppedRecords: 0, ...more };
}
