// The expected values come from the W3C grammars, written out here a second time.
import { deepStrictEqual } from 'node:assert';
import { loadBlocks } from '@callweave/analyzer';
import { createMemorySink, createTracer } from '@callweave/core';
import fc from 'fast-check';
import { expect } from 'vitest';
import { mergeBaggage, readBaggage } from '../../packages/core/src/baggage.ts';
import { seal, unseal } from '../../packages/messaging/src/envelope.ts';
import { readOurHeaders } from '../../packages/messaging/src/headers.ts';
import { pack, unpack } from '../../packages/messaging/src/parcel.ts';
import { anyBytes, edit, edits, fuzz } from './fuzzer.js';

const CHAIN = '0af7651916cd43dd8448eb211c80319c';
const TRACEPARENT = `00-${CHAIN}-b7ad6b7169203331-01`;
const CLOCK = '1c;00000000000000a1:7;00000000000000b2:123456';
const TRACESTATE = `cw=b7ad6b7169203331;${CLOCK},rojo=00f067aa0ba902b7, t@congo=t61rc`;
const BAGGAGE = 'tenant=7, user = Zo%C3%AB ;ttl=5;secret,region=north';

const word = fc.constantFrom(
  ...' \t,;=:-@01afAcp\n\0é',
  ',a=1',
  `;${'f'.repeat(16)}:9`,
  '9'.repeat(15),
);
const pieces = fc.oneof(
  anyBytes,
  word,
  word,
  fc.tuple(word, fc.constantFrom(33, 300, 20_000)).map(([text, count]) => text.repeat(count)),
);
const mutated = (text) =>
  edits(pieces, 0).map((changes) => edit(Buffer.from(text, 'latin1'), changes).toString('latin1'));
const header = (text) =>
  fc.oneof(
    { arbitrary: mutated(text), weight: 9 },
    fc.constantFrom(undefined, null, 7, [text], {}),
  );

/** Takes a call with `headers`, makes one, and returns what that one sends. Nothing may be lost. */
function relay(headers, replyClock) {
  const sink = createMemorySink();
  const tracer = createTracer({ sink, signals: false, cpu: false, runtime: false, service: 's' });
  const skeleton = tracer.startSkeleton('http', 'in', headers);
  const stub = skeleton.run(() => tracer.startStub('http', 'out'));
  const { traceparent, tracestate, baggage } = stub;
  stub.end({ status: 'ok' }, replyClock);
  const { clock } = skeleton.run(() => tracer.current());
  skeleton.end({ status: 'ok' });
  tracer.close();

  const graph = loadBlocks(sink.blocks);
  const sampled = parseInt(traceparent.slice(-2), 16) & 1;
  expect([graph.size, graph.warnings]).toEqual([sampled ? 2 : 0, []]);
  expect(traceparent).toMatch(/^00-[\da-f]{32}-[\da-f]{16}-0[0-3]$/);
  const { [tracer.actor]: own, ...others } = clock;
  return { traceparent, tracestate, baggage, own, others };
}

function chainIn(text) {
  if (typeof text !== 'string' || text.includes(',')) return undefined;
  const [version, ...fields] = text.replace(/^[ \t]+|(?<![ \t])[ \t]+$/g, '').split('-');
  const hex = [2, 32, 16, 2].every((digits, at) =>
    new RegExp(`^[0-9a-f]{${digits}}$`).test([version, ...fields][at]),
  );
  const valid = hex && version !== 'ff' && (version !== '00' || fields.length === 3);
  return valid && fields.slice(0, 2).every((id) => /[^0]/.test(id)) ? fields[0] : undefined;
}

fuzz(
  'a traceparent is joined exactly when it is valid',
  { outcomes: ['joined', 'new chain'] },
  fc.oneof(header(TRACEPARENT), header(`cc${TRACEPARENT.slice(2)}-later`)),
  (traceparent) => {
    const sent = relay({ traceparent, tracestate: 'rojo=1' });
    const [chain, expected] = [chainIn(sent.traceparent), chainIn(traceparent)];
    expect(sent.tracestate.includes('rojo=1')).toBe(expected !== undefined);
    if (expected) expect(chain).toBe(expected);
    else expect(String(traceparent)).not.toContain(chain);
    return expected ? 'joined' : 'new chain';
  },
);

fuzz(
  'whatever tracestate comes in, a valid and bounded one goes out, in the same chain',
  { outcomes: ['clock taken', 'clock dropped'] },
  fc.oneof(header(TRACESTATE), header(`cw=b7ad6b7169203331;${CLOCK}`)),
  (tracestate) => {
    const sent = relay({ traceparent: TRACEPARENT, tracestate });
    const [ours, ...foreign] = sent.tracestate.split(',');
    expect([chainIn(sent.traceparent), sent.own]).toEqual([CHAIN, 3]);
    expect(ours).toMatch(/^(?=.{1,256}$)cw=[\da-f]{16};1[cp](;[\da-f]{16}:[1-9]\d*)+$/);
    expect(foreign.length).toBeLessThanOrEqual(31);
    expect(foreign.join().length).toBeLessThanOrEqual(2048);
    for (const member of foreign) {
      expect(member).toMatch(/^(?!cw=)[a-z\d][a-z\d_*/@-]{0,255}=(?!.*[,=])[ -~]{0,255}[!-~]$/);
      expect(tracestate).toContain(member);
    }
    for (const entry of Object.entries(sent.others)) expect(tracestate).toContain(entry.join(':'));
    return Object.keys(sent.others).length > 0 ? 'clock taken' : 'clock dropped';
  },
);

fuzz(
  "a reply's clock is taken whole, or not at all",
  { outcomes: ['taken', 'dropped'] },
  header(CLOCK),
  (clock) => {
    const [head, ...entries] =
      typeof clock === 'string' && clock.length <= 256 ? clock.split(';') : [];
    const valid =
      ['1c', '1p'].includes(head) &&
      entries.every((entry) => /^[\da-f]{16}:[1-9]\d{0,14}$/.test(entry));
    const expected = {};
    for (const [actor, tick] of valid ? entries.map((entry) => entry.split(':')) : []) {
      expected[actor] = Math.max(expected[actor] ?? 0, tick);
    }
    const { own, others } = relay({}, clock);
    expect([own, others]).toEqual([3, expected]);
    return valid ? 'taken' : 'dropped';
  },
);

fuzz(
  'baggage goes on well formed and within its limits, and does not grow from hop to hop',
  { outcomes: ['all', 'some'] },
  header(BAGGAGE),
  (baggage) => {
    const sent = relay({ baggage }).baggage;
    const members = sent === '' ? [] : sent.split(',');
    expect(sent.length).toBeLessThanOrEqual(8192);
    expect(members.length).toBeLessThanOrEqual(64);
    for (const member of members) {
      expect(member).toMatch(/^[\w!#$%&'*+.^`|~-]+=(?!.*["\\])[!-~]*$/);
      expect(baggage.replace(/[ \t]/g, '')).toContain(member);
    }
    expect([readBaggage(sent), mergeBaggage(sent, sent)]).toEqual([sent, sent]);
    return members.length < 3 ? 'some' : 'all';
  },
);

const HEADERS = { traceparent: TRACEPARENT, tracestate: TRACESTATE, baggage: BAGGAGE };
const ENVELOPE = seal('first\nsecond\n', HEADERS);
const textOrBytes = (arbitrary) =>
  fc.oneof(
    arbitrary,
    arbitrary.map((text) => Buffer.from(text, 'latin1')),
  );

fuzz(
  'any body comes out of its envelope as it went in, even another envelope',
  { outcomes: ['string', 'object'] },
  textOrBytes(fc.oneof(mutated(ENVELOPE), fc.fullUnicodeString())),
  (body) => {
    deepStrictEqual(unseal(seal(body, HEADERS)), { body, headers: HEADERS });
    return typeof body;
  },
);

fuzz(
  'a damaged envelope loses its four lines, or nothing',
  { outcomes: ['opened', 'left'] },
  textOrBytes(mutated(ENVELOPE)),
  (message) => {
    const { body, headers } = unseal(message);
    const text = (value) => value.toString('latin1');
    if (headers) {
      expect(text(body)).toBe(text(message).split('\n').slice(4).join('\n'));
      relay(readOurHeaders(headers));
    } else expect(body).toBe(message);
    return headers ? 'opened' : 'left';
  },
);

const key = fc.constantFrom(
  'traceparent',
  'TraceState',
  'baggage',
  '__proto__',
  'callweave.parcel.1',
  'name',
);
const anything = fc.anything({
  key,
  withMap: true,
  withSet: true,
  withTypedArray: true,
  withBigInt: true,
  maxDepth: 2,
});

fuzz(
  "a bus's headers may be of any type, and so may a parcel",
  { outcomes: ['some', 'none'] },
  fc.tuple(
    fc.oneof(
      anything,
      fc.array(fc.tuple(textOrBytes(key), fc.oneof(anything, textOrBytes(mutated(TRACEPARENT))))),
    ),
    anything,
  ),
  ([headers, body]) => {
    expect(unpack(pack({ name: 'job', headers, body })).body).toBe(body);
    expect(['string', 'undefined']).toContain(typeof unpack(body)?.name);
    const ours = readOurHeaders(headers);
    relay(ours);
    return Object.keys(ours).length > 0 ? 'some' : 'none';
  },
);
