// W3C Trace Context Level 2 and Baggage, as a plain Express relay under `register` passes them on.
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import http from 'node:http';
import net from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { beforeAll, describe, expect, test } from 'vitest';
import { serveApp } from './run-app.js';

const CHAIN = '4bf92f3577b34da6a3ce929d0e0e4736';
const SENDER = '00f067aa0ba902b7';
const parent = ({ version = '00', chain = CHAIN, id = SENDER, flags = '01' } = {}) =>
  `${version}-${chain}-${id}-${flags}`;
const members = (count, value = 1) => Array.from({ length: count }, (_, i) => `k${i}=${value}`);

let relay;
let echoUrl;
beforeAll(async () => {
  const echo = http.createServer((request, response) => {
    response.end(JSON.stringify(request.headersDistinct));
  });
  await once(echo.listen(0, '127.0.0.1'), 'listening');
  echoUrl = `http://127.0.0.1:${echo.address().port}/`;
  const dir = mkdtempSync(join(tmpdir(), 'callweave-'));
  relay = await serveApp('relay.cjs', { CALLWEAVE_DIR: dir });
  return async () => {
    const { stderr } = await relay.stop();
    echo.close();
    rmSync(dir, { recursive: true });
    expect(stderr).toBe('');
  };
});

/** Writes the lines to a bare socket, which no client tidies. Returns what each onward call carried. */
async function relayed(lines, count = 1) {
  const body = JSON.stringify(Array(count).fill(echoUrl));
  const head = ['POST /relay HTTP/1.0', 'content-type: application/json', ...lines];
  const socket = net.connect(relay.port, '127.0.0.1');
  socket.write(`${head.join('\r\n')}\r\ncontent-length: ${body.length}\r\n\r\n${body}`);
  const reply = await text(socket);
  return JSON.parse(reply.slice(reply.indexOf('\r\n\r\n'))).map((headers) => {
    expect(headers.traceparent).toEqual([
      expect.stringMatching(/^00-[\da-f]{32}-[\da-f]{16}-0[0-3]$/),
    ]);
    const [, chain, id, flags] = headers.traceparent[0].split('-');
    const state = headers.tracestate?.join().split(',') ?? [];
    const foreign = state.filter((member) => !member.startsWith('cw='));
    return { chain, id, flags, state, foreign, baggage: headers.baggage?.join() };
  });
}
const relayOne = async (...lines) => (await relayed(lines))[0];

describe('traceparent', () => {
  test.each([
    `traceparent: ${parent()}`,
    `TRACEPARENT: ${parent()}`,
    `tRaCeParent:${parent()}`,
    `traceparent: \t ${parent()} \t`,
    `traceparent: ${parent({ version: '01' })}`,
    `traceparent: ${parent({ version: 'fe' })}-fields-to-come`,
  ])('%j is continued', async (line) => {
    const { chain, id, flags } = await relayOne(line);
    expect([chain, flags]).toEqual([CHAIN, '01']);
    expect(id).not.toBe(SENDER);
  });

  const spoilt = Object.entries({ version: '00', chain: CHAIN, id: SENDER, flags: '01' }).flatMap(
    ([field, good]) =>
      [
        good.slice(1),
        `${good}0`,
        `.${good.slice(1)}`,
        `${good.slice(1)}g`,
        `${good.slice(1)}A`,
      ].map((bad) => parent({ [field]: bad })),
  );
  const values = [
    ...spoilt,
    '',
    parent({ version: 'ff' }),
    parent({ chain: '0'.repeat(32) }),
    parent({ id: '0'.repeat(16) }),
    `${parent()}.`,
    `${parent()}-more`,
    `${parent({ version: '01' })}.more`,
  ];
  test.each([
    ...values.map((value) => [[`traceparent: ${value}`]]),
    [[]],
    [[`trace-parent: ${parent()}`]],
    [[`traceparent: ${parent()}`, `Traceparent: ${parent()}`]],
    [[`traceparent: ${parent({ version: '01' })}-more`, `traceparent: ${parent()}`]],
  ])('%j starts a new chain, and voids tracestate', async (lines) => {
    const { chain, flags, foreign } = await relayOne(...lines, 'tracestate: a=1');
    expect([CHAIN, '0'.repeat(32)]).not.toContain(chain);
    expect([flags, foreign]).toEqual(['03', []]);
  });

  test.each(Object.entries({ '00': '00', '02': '02', '03': '03', ff: '03', f4: '00' }))(
    'the flags %s leave as %s',
    async (given, flags) => {
      expect(await relayOne(`traceparent: ${parent({ flags: given })}`)).toMatchObject({ flags });
    },
  );

  test.each([parent(), parent({ flags: '00' }), 'bad'])(
    'after %s, three calls share a chain and have an id each',
    async (value) => {
      const calls = await relayed([`traceparent: ${value}`], 3);
      expect(new Set(calls.map(({ chain }) => chain)).size).toBe(1);
      expect(new Set(calls.map(({ id }) => id)).size).toBe(3);
    },
  );
});

describe.each(['01', '00'])('tracestate, with the flags %s', (flags) => {
  const send = (...values) =>
    relayOne(`traceparent: ${parent({ flags })}`, ...values.map((v) => `TraceState: ${v}`));
  const printable = String.fromCharCode(...Array.from({ length: 95 }, (_, i) => 32 + i));
  const widest = `0z_-*/@=${printable.replace(/[,=]/g, '')}`;
  const longest = [`${'k'.repeat(256)}=1`, `k=${'v'.repeat(256)}`];

  test.each([
    [
      ['b=1,a=2', '', 'c=3'],
      ['b=1', 'a=2', 'c=3'],
    ],
    [['\t a=1 \t,, ,\tb= 2 '], ['a=1', 'b= 2']],
    [
      ['a=1', 'a=2,b=3'],
      ['a=1', 'b=3'],
    ],
    [['a@=1,a@@b=2,a@b@c=3'], ['a@=1', 'a@@b=2', 'a@b@c=3']],
    [['cw=broken,a=1'], ['a=1']],
    [[widest], [widest]],
    [longest, longest],
    [[''], []],
  ])('%j is kept in order', async (values, foreign) => {
    expect(await send(...values)).toMatchObject({ chain: CHAIN, foreign });
  });

  const tooLong = [`${'k'.repeat(257)}=1`, `k=${'v'.repeat(257)}`, members(32).join()];
  test.each(['A=1', 'a =1', 'a.b=1', '@a=1', 'a', 'a=', 'a=1=2', 'a=1\t2', 'a=é', ...tooLong])(
    '%j voids the header, but not the chain',
    async (value) => {
      expect(await send('good=1', value)).toMatchObject({ chain: CHAIN, foreign: [] });
    },
  );

  test('our entry goes first, and pushes out the 32nd', async () => {
    const { state } = await send(...members(32));
    const ours = flags === '01' ? [expect.stringMatching(/^cw=/)] : [];
    expect(state).toEqual([...ours, ...members(32)].slice(0, 32));
  });

  test('past 2,048 characters the long members go, and then the last', async () => {
    const short = members(20, 'v'.repeat(120));
    const { foreign } = await send(`long=${'v'.repeat(200)}`, ...short);
    expect(foreign).toEqual(short.slice(0, 16));
  });
});

describe('baggage', () => {
  test.each([
    ['a sampled chain', [`traceparent: ${parent()}`]],
    ['a chain that is not sampled', [`traceparent: ${parent({ flags: '00' })}`]],
    ['a bad traceparent', ['traceparent: bad']],
    ['no traceparent', []],
  ])('is passed on with %s', async (_, lines) => {
    const { baggage } = await relayOne(
      ...lines,
      'Baggage: a = 1 ; p ; q = 2,\tb=',
      'baggage: c=%C3%A9==,a=3',
    );
    expect(baggage).toBe('a=1;p;q=2,b=,c=%C3%A9==,a=3');
  });

  test.each([
    ['malformed members go', 'a,=1,b c=1,d="1",e=é,f=1;,good=1', 'good=1'],
    ['64 members stay', members(65).join(), members(64).join()],
    ['8,192 bytes stay', `a=${'v'.repeat(8190)},b=1`, `a=${'v'.repeat(8190)}`],
    ['a member that is too long goes whole', `a=${'v'.repeat(8191)},b=1`, 'b=1'],
    ['an empty header is not sent', ' , ', undefined],
  ])('%s', async (_, given, baggage) => {
    expect((await relayOne(`baggage: ${given}`)).baggage).toBe(baggage);
  });
});
