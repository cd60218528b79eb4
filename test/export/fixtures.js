import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { buffer, text } from 'node:stream/consumers';
import { GraphLoader, loadBlocks } from '@callweave/analyzer/internal';
import { exportCalls } from '@callweave/interchange';
import { main } from '../../packages/cli/src/program.ts';
import { ROOT, tempDir } from '../support/processes.js';
import { saveBlocks, script } from '../support/script.js';

/** Two chains of seven calls in all, with 1,000 µs of CPU in the first and 50 in the second. */
export const SHOP = script(
  {
    name: 'checkout',
    service: 'web',
    at: 0,
    until: 2000,
    cpuUs: 100,
    calls: [
      {
        name: 'charge',
        peer: 'bank:1',
        service: 'bank',
        at: 100,
        until: 900,
        networkUs: 50,
        cpuUs: 200,
        calls: [{ name: 'sign', at: 200, until: 600, cpuUs: 400 }],
      },
      {
        name: 'GET /logo',
        untraced: true,
        transport: 'http',
        peer: 'cdn:80',
        at: 300,
        until: 1200,
        status: 'error',
        code: 503,
      },
      {
        name: 'mail',
        service: 'post',
        transport: 'nats',
        oneWay: true,
        at: 1500,
        until: 3000,
        networkUs: 10,
        cpuUs: 300,
      },
    ],
  },
  {
    name: 'refund',
    service: 'web',
    at: 5000,
    until: 6000,
    cpuUs: 50,
    calls: [{ name: 'audit', peer: 'bank:1', service: 'bank', at: 5100, status: 'open', cpuUs: 0 }],
  },
);
export const shop = loadBlocks(SHOP);

/** Each means something to one of the formats. */
export const ODD_NAMES = [
  '=1+1',
  ' @SUM(A1)',
  '-2+3',
  'a,"b"\r\nc',
  'x; y 12',
  "'}) DETACH DELETE n //",
  "'); DROP TABLE calls; --",
  '<b>bold</b> &amp; #35; %%{init: {}}%%',
  'end',
  '$$x$$ {"a":1} \\',
  '注文 🧾',
  '__proto__',
];
export const odd = loadBlocks(
  script({
    name: 'root',
    cpuUs: 1,
    calls: ODD_NAMES.map((name) => ({ name, service: name, cpuUs: 10 })),
  }),
);

/** One chain in which each call is the child of the one before, with 1 µs of CPU each. */
export function deepChain(depth) {
  const loader = new GraphLoader();
  const actor = loader.addActor({ service: 'app' });
  for (let at = 1; at <= depth; at++) {
    const [id, link] = [at.toString(16), at > 1 ? (at - 1).toString(16) : undefined];
    const [startNs, endNs] = [BigInt(at) * 1000n, BigInt(2 * depth - at + 1) * 1000n];
    loader.addHalf({
      actor,
      role: 'local',
      chain: 'a',
      id,
      link,
      name: 'f',
      startNs,
      endNs,
      cpuUs: 1,
    });
  }
  return loader.finish();
}

export const bytesOf = (graph, format, options) => buffer(exportCalls(graph, format, options));
export const textOf = async (...args) => (await bytesOf(...args)).toString();
export const saved = (blocks = SHOP) => saveBlocks(join(tempDir(), 'input.cw'), blocks);

/** Runs the command in this process, with nothing but `env` for an environment. */
export async function run(args, { env = {}, isTTY } = {}) {
  const [stdout, stderr] = [1, 2].map(() => Object.assign(new PassThrough(), { isTTY }));
  const texts = Promise.all([text(stdout), text(stderr)]);
  const code = await main(args, { stdin: Readable.from([]), stdout, stderr, env });
  for (const stream of [stdout, stderr]) stream.end();
  return { code, stdout: (await texts)[0], stderr: (await texts)[1] };
}

export const readPage = (name) => readFileSync(join(ROOT, 'docs', name), 'utf8');

/** The fenced blocks of one language in a page of the docs. */
export function codeIn(name, language) {
  const blocks = readPage(name).matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms'));
  return Array.from(blocks, ([, code]) => code);
}
