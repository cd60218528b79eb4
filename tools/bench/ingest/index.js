// One collector takes a simulated shop's records as fast as it can: over HTTP, and from Kafka.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, readdirSync, rmSync, statSync } from 'node:fs';
import { Agent, request } from 'node:http';
import { join } from 'node:path';
import { json, text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { BlockScanner, CollectorPath, decodeBlock } from 'callweave/records/internal';
import { isInstalled } from '../../servers/catalog.js';
import { startServer } from '../../servers/start.js';
import { cleanEnv, withTempDir } from '../children.js';
import { printTable, sum } from '../figures.js';
import { PARTITIONS, fillTopic } from './fill-topic.js';

const COMMAND = join(import.meta.dirname, '../../callweave.js');
const scaleScript = (name) => join(import.meta.dirname, '../scale', name);

const TARGET_PER_SECOND = 200_000;
/** Memory is flat if its peak in the last third is within this of its peak before. */
const MAX_GROWTH = 1.15;
const SENDERS = 8;
/** As much as a service with a backlog sends at once. */
const BLOCKS_IN_REQUEST = 8;

/** In the order in which the services would have sent them. */
function makeBlocks(dir, calls) {
  execFileSync(process.execPath, [scaleScript('write-records.js'), dir, calls]);
  const blocks = [];
  for (const name of readdirSync(dir)) {
    const block = (bytes) => {
      const { baseTimeUs, recordCount } = decodeBlock(bytes);
      blocks.push({ bytes, baseTimeUs, recordCount });
    };
    new BlockScanner({ block, damage() {} }).push(readFileSync(join(dir, name)));
  }
  rmSync(dir, { recursive: true });
  return blocks.sort((a, b) => a.baseTimeUs - b.baseTimeUs);
}

/** Runs a collector until it has all `records`, and samples its status meanwhile. */
async function collect(node, dir, flags, records, feed = async () => {}) {
  const args = [COMMAND, 'collect', '--dir', dir, '--port', '0', ...flags];
  const child = spawn(node, args, { env: cleanEnv, stdio: ['ignore', 'pipe', 'inherit'] });
  const exited = once(child, 'exit');
  try {
    const [line] = await Promise.race([once(child.stdout, 'data'), exited]);
    const [url] = /http\S+/.exec(line);
    const sample = async () => ({
      ...(await (await fetch(`${url}/api/v1/status`)).json()),
      atMs: performance.now(),
    });
    const samples = [await sample()];
    const failed = feed(url).then(() => new Promise(() => {}));
    while (samples.at(-1).records < records) {
      await Promise.race([sleep(50), failed]);
      samples.push(await sample());
    }
    return samples;
  } finally {
    child.kill();
    await exited;
  }
}

async function post(url, blocks) {
  const agent = new Agent({ keepAlive: true });
  let next = 0;
  async function sender() {
    while (next < blocks.length) {
      const some = blocks.slice(next, (next += BLOCKS_IN_REQUEST)).map(({ bytes }) => bytes);
      const outgoing = request(url + CollectorPath.Blocks, { method: 'POST', agent });
      const reply = await json((await once(outgoing.end(Buffer.concat(some)), 'response'))[0]);
      if (reply.accepted !== some.length) throw new Error(JSON.stringify(reply));
    }
  }
  await Promise.all(Array.from({ length: SENDERS }, sender)).finally(() => agent.destroy());
}

function figuresOf(samples, calls, records) {
  const [first, last] = [samples[0], samples.at(-1)];
  const counted = (calls * (last.records - first.records)) / records;
  const peak = (some) => Math.max(...some.map(({ residentBytes }) => residentBytes)) / 1e6;
  const lateAt = samples.findIndex((sample) => sample.records > (2 / 3) * records);
  return {
    perSecond: (1000 * counted) / (last.atMs - first.atMs),
    cpuUs: (last.cpuUs - first.cpuUs) / counted,
    bytes: last.bytes / calls,
    earlyMegabytes: peak(samples.slice(0, lateAt)),
    megabytes: peak(samples.slice(lateAt)),
  };
}

async function run(node, ...args) {
  const startMs = performance.now();
  const child = spawn(node, ['--require', scaleScript('report-usage.cjs'), COMMAND, ...args], {
    env: cleanEnv,
    stdio: ['ignore', 'pipe', 'inherit', 'pipe'],
  });
  const [stdout, usage] = await Promise.all([text(child.stdout), json(child.stdio[3])]);
  return { stdout, usage, seconds: (performance.now() - startMs) / 1000 };
}

async function summarize(node, dir, calls) {
  const file = `${dir}.cwsum`;
  const { usage, seconds } = await run(node, 'summarize', dir, '--out', file, '--margin', '1s');
  const rows = JSON.parse((await run(node, 'top', file, '--json')).stdout);
  return {
    counted: sum(rows.map(({ count }) => count)),
    perSecond: calls / seconds,
    cpuUs: (usage.userCPUTime + usage.systemCPUTime) / calls,
    bytes: statSync(file).size / calls,
    megabytes: (usage.maxRSS * 1024) / 1e6,
  };
}

async function throughKafka(node, dir, blocks, calls, records) {
  const server = await startServer('kafka');
  try {
    const filled = await fillTopic(server.brokers, 'records', blocks, join(dir, 'service'));
    const flags = ['--kafka', `${server.url}/records`];
    const samples = await collect(node, join(dir, 'kafka'), flags, records);
    return {
      'Kafka sink': { perSecond: calls / filled.seconds, cpuUs: filled.cpuUs / calls },
      [`collect, Kafka, ${PARTITIONS} partitions`]: figuresOf(samples, calls, records),
      summarize: await summarize(node, join(dir, 'kafka'), calls),
    };
  } finally {
    await server.stop();
  }
}

/** The filter passes nothing, so this is the cost of judging alone. */
async function throughFilter(node, dir, blocks, calls, records) {
  const some = blocks.slice(0, blocks.length >> 2);
  const count = sum(some.map(({ recordCount }) => recordCount));
  const samples = await collect(node, dir, [], count, async (url) => {
    const body = JSON.stringify({ name: 'errors', filter: 'status == "error"' });
    const headers = { 'content-type': 'application/json' };
    await fetch(`${url}/api/v1/logs`, { method: 'POST', headers, body });
    await post(url, some);
  });
  return figuresOf(samples, (calls * count) / records, count);
}

export function benchIngest({ node = process.execPath, calls = 4_000_000 } = {}) {
  if (calls % 10 !== 0) throw new RangeError('calls must be a multiple of 10');
  return withTempDir(async (dir) => {
    const blocks = makeBlocks(join(dir, 'made'), calls);
    const records = sum(blocks.map(({ recordCount }) => recordCount));
    const samples = await collect(node, join(dir, 'http'), [], records, (url) => post(url, blocks));
    rmSync(join(dir, 'http'), { recursive: true });
    const http = figuresOf(samples, calls, records);
    const filtered = await throughFilter(node, join(dir, 'filter'), blocks, calls, records);
    if (!isInstalled('kafka')) console.log('Kafka is left out. Run: npm run servers -- kafka');
    const kafka = isInstalled('kafka') ? await throughKafka(node, dir, blocks, calls, records) : {};

    const rows = Object.entries({
      'collect, HTTP': http,
      'with a filtered log too': filtered,
      ...kafka,
    }).map(([step, figures]) => ({
      step,
      'calls a second': Math.round(figures.perSecond).toLocaleString('en-US'),
      'CPU µs a call': figures.cpuUs.toFixed(2),
      'bytes a call': figures.bytes?.toFixed(1) ?? '',
      'peak MB, first two thirds': figures.earlyMegabytes?.toFixed(0) ?? '',
      'peak MB, at the end': figures.megabytes?.toFixed(0) ?? '',
    }));
    printTable(rows);
    const checks = [
      {
        name: `at least ${TARGET_PER_SECOND} calls a second`,
        passed: http.perSecond >= TARGET_PER_SECOND,
      },
      {
        name: `memory in the last third at most ${MAX_GROWTH} times that before`,
        passed: http.megabytes <= MAX_GROWTH * http.earlyMegabytes,
      },
    ];
    if (kafka.summarize) {
      checks.push({
        name: 'the summary counts every call',
        passed: kafka.summarize.counted === calls,
      });
    }
    return { rows, checks };
  });
}
