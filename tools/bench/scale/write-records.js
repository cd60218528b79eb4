// Usage: write-records.js DIR CALLS. Simulates a shop's traffic and writes it with the tracer's
// own record writer, vector clocks included. Real tracers would take minutes for ten million calls.
import { randomInt } from 'node:crypto';
import { mkdirSync, openSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import {
  Outcome,
  RecordWriter,
  StartFlag,
  fileHeader,
  halfIdHi,
  halfIdLo,
} from 'callweave/records/internal';

const IN_FLIGHT = 50;
const ROUTES = 20;
const BLOCK_BYTES = 64 * 1024;
const SERVICES = ['gateway', 'accounts', 'catalog', 'stock', 'prices', 'orders', 'billing', 'mail'];

/** With the request from outside: seven gRPC calls, a message and a local call. */
const CALLS_IN_CHAIN = 10;
const PLAN = [
  { to: 'accounts' },
  { to: 'catalog', calls: [{ to: 'stock' }, { to: 'prices' }] },
  { to: 'orders', calls: [{ local: true }, { to: 'billing', calls: [{ to: 'accounts' }] }] },
  { to: 'mail', oneWay: true },
];

const [dir, calls] = [process.argv[2], Number(process.argv[3])];
const originUs = Date.now() * 1000;
const word = () => randomInt(-(2 ** 31), 2 ** 31);
let nowUs = 0;

class Actor {
  /** By place in `SERVICES`. */
  clock = SERVICES.map(() => 0);

  constructor(service, index) {
    this.index = index;
    this.info = { service, host: `${service}-1`, pid: 100 + index, thread: 0, originUs };
    this.peer = `${service}:50051`;
    this.names = Array.from({ length: ROUTES }, (_, n) => `shop.${service}/Method${n}`);
    this.writer = new RecordWriter({ hi: word(), lo: word() });
    /** How it stands in the others' clocks. */
    this.entry = { ...this.writer.actor, tick: 0 };
    this.file = openSync(join(dir, `${service}.cw`), 'w');
    writeSync(this.file, fileHeader());
  }

  start(probe, chain, flags, transport, name, detail) {
    const tick = ++this.clock[this.index];
    const id = { hi: halfIdHi(this.entry, tick), lo: halfIdLo(this.entry, tick) };
    const half = { chain, tick, flags, transport, name, id };
    this.writer.start(probe, (nowUs += 7), half, detail);
    return half;
  }

  end(probe, half, n, code, receipt) {
    const [requestBytes, replyBytes] = [100 + (n % 900), 200 + (n % 9000)];
    this.writer.end(probe, ++this.clock[this.index], (nowUs += 23), half, {
      outcome: Outcome.Ok,
      flags: 0,
      code,
      traffic:
        code < 0 ? undefined : { requestMessages: 1, requestBytes, replyMessages: 1, replyBytes },
      cpuUs: probe === 3 ? 50 + (n % 400) : 0,
      heapBytes: 0,
      receipt,
    });
    if (this.writer.byteLength >= BLOCK_BYTES) this.seal();
  }

  receive(sender, clock) {
    const advanced = [];
    for (let i = 0; i < clock.length; i++) {
      if (clock[i] <= this.clock[i]) continue;
      this.clock[i] = actors[i].entry.tick = clock[i];
      if (i !== sender.index) advanced.push(actors[i].entry);
    }
    return { flags: 0, sender: sender.entry, senderTick: clock[sender.index], advanced };
  }

  seal() {
    const known = actors.filter((actor) => actor !== this && this.clock[actor.index] > 0);
    for (const { entry, index } of known) entry.tick = this.clock[index];
    const others = known.map(({ entry }) => entry);
    const clock = { tick: this.clock[this.index], partial: false, others };
    writeSync(this.file, this.writer.seal(this.info, 0, clock));
  }
}

/** It yields wherever a real call would wait, so that the chains in flight mingle. */
function* serve(actor, { chain, id: link }, plan, n) {
  for (const { to, local, oneWay, calls = [] } of plan) {
    if (local) {
      const flags = StartFlag.Local | StartFlag.Metered;
      actor.end(3, actor.start(2, chain, flags, 'local', 'validate', { link }), n, -1);
      continue;
    }
    const callee = actors[SERVICES.indexOf(to)];
    const [flags, transport] = oneWay ? [StartFlag.OneWay, 'kafka'] : [0, 'grpc'];
    const name = callee.names[n % ROUTES];
    const stub = actor.start(1, chain, flags, transport, name, { link, peer: callee.peer });
    const sent = actor.clock.slice();
    if (oneWay) actor.end(4, stub, n, -1);
    yield;
    const detail = { link: stub.id, receipt: callee.receive(actor, sent) };
    // Each process has its own object for a chain, in which its writer keeps notes.
    const own = { ...chain, block: 0 };
    const skeleton = callee.start(2, own, flags | StartFlag.Metered, transport, name, detail);
    yield* serve(callee, skeleton, calls, n);
    callee.end(3, skeleton, n, oneWay ? -1 : 0);
    if (oneWay) continue;
    const replied = callee.clock.slice();
    yield;
    actor.end(4, stub, n, 0, actor.receive(callee, replied));
  }
}

let started = 0;
function* client() {
  const [gateway] = actors;
  while (started * CALLS_IN_CHAIN < calls) {
    const n = started++;
    const chain = { w0: word(), w1: word(), w2: word(), w3: word(), block: 0, slot: 0 };
    const name = `GET /route${n % ROUTES}/:id`;
    const request = gateway.start(2, chain, StartFlag.Metered, 'http', name, {});
    yield* serve(gateway, request, PLAN, n);
    gateway.end(3, request, n, 200);
  }
}

mkdirSync(dir, { recursive: true });
const actors = SERVICES.map((service, index) => new Actor(service, index));
let clients = Array.from({ length: IN_FLIGHT }, client);
while (clients.length > 0) clients = clients.filter((one) => !one.next().done);
for (const actor of actors) actor.seal();
