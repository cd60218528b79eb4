// CALLWEAVE_FUZZ_RUNS makes it longer, and CALLWEAVE_FUZZ_SEED gives it other inputs.
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { heartbeat, listen } from '../live/support.js';
import { command } from '../support/command.js';
import { ROOT, tempDir } from '../support/processes.js';
import { script } from '../support/script.js';
import { createMutator } from './mutator.js';
import { collectorHere, collectorProcess } from './support.js';

const RUNS = Number(process.env.CALLWEAVE_FUZZ_RUNS ?? 300);
const SEED = Number(process.env.CALLWEAVE_FUZZ_SEED ?? 1);

const ids = { traceId: 'ab'.repeat(16), spanId: 'cd'.repeat(8), parentSpanId: 'ef'.repeat(8) };
const times = { startTimeUnixNano: '1000000', endTimeUnixNano: '3000000' };
const attributes = [{ key: 'k', value: { arrayValue: { values: [{ intValue: '1' }] } } }];
const resource = { attributes: [{ key: 'service.name', value: { stringValue: 'theirs' } }] };
const span = { ...ids, ...times, name: 'charge', kind: 2, attributes, status: { code: 2 } };
const weekly = [{ days: ['fri'], from: '22:00', to: '06:00' }];
const status = { revision: '', allowPayloads: ['*'], flight: false };

/** No webhook is among them, so that no input can make the collector connect anywhere. */
const DOCUMENTS = [
  ['POST /v1/traces', { resourceSpans: [{ resource, scopeSpans: [{ spans: [span] }] }] }],
  ['POST /api/v1/heartbeat', heartbeat('a'.repeat(16), { droppedRecords: 1, status })],
  ['POST /api/v1/logs', { name: 'more', filter: 'durationUs > 1', maxBytes: 1e6 }],
  [
    'PATCH /api/v1/logs/errors',
    { maxAgeMs: 1e7, schedule: { stop: '2000-01-01T00:00:00Z', weekly } },
  ],
  ['POST /api/v1/switches', { service: 's*', sample: 0.5, instruments: { db: false } }],
  ['POST /api/v1/thresholds', { name: 't', metric: 'maxUs', high: 2, low: 1 }],
  ['POST /api/v1/subscriptions', { name: 's', where: 'name != ""', queueBytes: 1e4 }],
  ['PATCH /api/v1/subscriptions/s', { suspended: true, after: 'ab-1' }],
  ['POST /api/v1/alarms/1/comments', { by: 'a', text: 'b' }],
];
const QUERY = { where: 'status == "ok"', since: '2020-01-01', limit: '5', cursor: '1_ab_9' };
const REPORTS = ['/metrics', '/api/v1/rollups', '/api/v1/actors', '/view/api/chains'];

const field = (number, ...parts) => {
  const bytes = Buffer.concat(parts);
  return Buffer.concat([Buffer.of(8 * number + 2, bytes.length), bytes]);
};
const idFields = [field(1, Buffer.alloc(16, 1)), field(2, Buffer.alloc(8, 2))];
const PROTOBUF = field(1, field(2, field(2, ...idFields, field(5, Buffer.from('charge')))));

function chain() {
  const pay = { name: 'pay', service: 'bank', status: 'error', calls: [{ name: 'ledger' }] };
  return script({ name: 'order', calls: [pay, { name: 'mail', service: 'post', oneWay: true }] });
}

/** Each kind of request, by how often it is made. Each resolves to the reply's status. */
function requestsTo({ ask, port }, mutate) {
  const post = async (path, body, headers) => (await ask('POST', path, body, headers)).status;
  const blocks = (body, headers) => post('/api/v1/blocks', body, headers);
  const someBlocks = () =>
    blocks(Buffer.concat(chain().map((b) => (mutate.chance(4) ? mutate.block(b) : b))));
  async function document() {
    const [line, value] = mutate.pick(DOCUMENTS);
    const body = Buffer.from(mutate.json(value));
    return (await ask(...line.split(' '), body, { 'content-type': 'application/json' })).status;
  }
  async function query() {
    const name = mutate.pick(Object.keys(QUERY));
    const search = new URLSearchParams({ [name]: mutate.text(QUERY[name]) });
    return (await ask('GET', `/api/v1/logs/main/calls?${search}`)).status;
  }
  async function rawHttp() {
    const head = 'POST /api/v1/blocks HTTP/1.1\r\nhost: 127.0.0.1\r\ntransfer-encoding: chunked';
    const socket = connect(port, '127.0.0.1').on('error', () => {});
    socket.end(mutate.bytes(Buffer.from(`${head}\r\n\r\n4\r\nbody\r\n0\r\n\r\n`))).resume();
    await once(socket, 'close').catch(() => {});
    return 400;
  }
  return [
    ...[someBlocks, someBlocks, document, document, document, query, rawHttp],
    () => blocks(mutate.bytes(Buffer.concat(chain()))),
    () => blocks(mutate.bytes(gzipSync(Buffer.concat(chain()))), { 'content-encoding': 'gzip' }),
    () => post('/v1/traces', mutate.bytes(PROTOBUF), { 'content-type': 'application/x-protobuf' }),
  ];
}

test(
  `${RUNS} malformed requests of seed ${SEED} neither break a collector nor spoil its folder`,
  { timeout: 180_000 + 100 * RUNS },
  async () => {
    const rules = join(tempDir(), 'rules.mjs');
    writeFileSync(
      rules,
      `import { calls } from '${pathToFileURL(join(ROOT, 'dist/analyzer/index.js'))}';
     export default { once: calls('order').callsAtMost(1, calls('pay')) };`,
    );
    const collector = await collectorProcess({
      args: ['--rollup', '1s', '--rules', rules, '--max-size', '1MB'],
      // An allocation without bounds ends it.
      env: { NODE_OPTIONS: '--max-old-space-size=256' },
    });
    await collector.logs('create', 'errors', '--where', 'status == "error"');
    await collector.logs('create', 'slow', '--where', 'durationUs > 1', '--max-size', '1MB');
    const reader = await listen(`${collector.url}/api/v1/tail`);

    const mutate = createMutator(SEED);
    const requests = requestsTo(collector, mutate);
    const statuses = new Set();
    for (let run = 1; run <= RUNS; run++) {
      const answer = await mutate
        .pick(requests)()
        .catch((error) => `${error.cause ?? error}`);
      expect(String(answer), `run ${run}: ${collector.output.stderr}`).toMatch(/^[24]\d\d$/);
      statuses.add(answer);
      if (run % 150 !== 0) continue;
      for (const path of REPORTS) expect((await collector.ask('GET', path)).status, path).toBe(200);
      await listen(`${collector.url}/api/v1/tail`).then(({ close }) => close());
    }
    expect([...statuses]).toEqual(expect.arrayContaining([200, 201, 400]));

    await collector.send(script({ name: 'still here' }));
    await expect.poll(reader.names).toContain('still here');
    const { code, stderr } = await collector.kill('SIGTERM');
    expect(stderr).not.toMatch(/failed|cannot|could not/);
    expect(code).toBe(0);
    const again = await collectorHere({ dir: collector.dir });
    expect((await again.logs('query', 'main', '--where', 'name == "still here"')).stdout).toContain(
      'still here',
    );
    expect((await command(['top', collector.dir])).code).toBe(0);
  },
);
