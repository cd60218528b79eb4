// Plays a distributed execution on real tracers, and keeps its own account of what led to what.
import { createTracer } from '@callweave/core';

const OK = { status: 'ok' };

/** An event's `past` is a bit set of all that happened before it, by `index`. */
export class Execution {
  events = [];
  blocks = [];
  /** Every header that was sent. */
  headers = [];
  actors = [];
  #calls = 0;

  addActor(service = `s${this.actors.length}`) {
    const sink = { write: (block) => this.blocks.push(block) };
    const tracer = createTracer({ service, sink, signals: false, cpu: false });
    this.actors.push({ tracer, last: undefined });
    return this.actors.at(-1);
  }

  /** `from` is an actor, or a delivery whose handler makes the call. */
  send(from, { oneWay = false } = {}) {
    const actor = from.actor ?? from;
    const name = `call ${this.#calls++}`;
    const start = () => actor.tracer.startStub('test', name, { oneWay });
    const stub = from.skeleton ? from.skeleton.run(start) : actor.tracer.detach(start);
    this.headers.push(stub.tracestate);
    const id = stub.traceparent.split('-')[2];
    const message = { actor, stub, oneWay, id, sent: this.#note(actor, id, 1) };
    if (oneWay) stub.end(OK);
    return message;
  }

  receive(actor, message, { tracestate = message.stub.tracestate } = {}) {
    const { oneWay, stub, sent } = message;
    const name = `call ${this.#calls++}`;
    const headers = { traceparent: stub.traceparent, tracestate };
    const skeleton = actor.tracer.startSkeleton('test', name, headers, { oneWay });
    const id = skeleton.run(() => actor.tracer.current().call);
    return { actor, id, skeleton, message, begun: this.#note(actor, id, 2, sent) };
  }

  /** `clock` stands in for the one that the reply would carry. */
  reply(delivery, { clock } = {}) {
    const { actor, id, skeleton } = delivery;
    skeleton.end(OK);
    const ended = this.#note(actor, id, 3);
    return { ...delivery, ended, clock: clock ?? skeleton.replyClock() };
  }

  takeReply({ message, clock, ended }) {
    this.headers.push(clock);
    message.stub.end(OK, clock);
    return this.#note(message.actor, message.id, 4, ended);
  }

  giveUp(message) {
    message.stub.end({ status: 'cancelled' });
    return this.#note(message.actor, message.id, 4);
  }

  /** A whole call. `during` gets the delivery. Returns its events by probe. */
  call(from, to, during) {
    const delivery = this.receive(to, this.send(from));
    during?.(delivery);
    const reply = this.reply(delivery);
    return { 1: delivery.message.sent, 2: reply.begun, 3: reply.ended, 4: this.takeReply(reply) };
  }

  finish() {
    for (const { tracer } of this.actors) tracer.close();
    return this.blocks;
  }

  #note(actor, half, probe, heardFrom) {
    let past = 0n;
    for (const earlier of [actor.last, heardFrom]) {
      if (earlier) past |= earlier.past | (1n << BigInt(earlier.index));
    }
    const event = { index: this.events.length, actor, half, probe, past };
    this.events.push((actor.last = event));
    return event;
  }
}

export function happenedBefore(a, b) {
  return ((b.past >> BigInt(a.index)) & 1n) === 1n;
}

export function trueRelation(a, b) {
  return happenedBefore(a, b) ? 'before' : happenedBefore(b, a) ? 'after' : 'concurrent';
}

/** Returns a function that finds an event in `graph`, or gives undefined if its record is lost. */
export function locator(graph) {
  const calls = new Map();
  for (let call = graph.size - 1; call >= 0; call--) {
    calls.set(graph.id(call), call).set(graph.stubId(call), call);
  }
  return ({ half, probe }) => {
    const call = calls.get(half);
    return call !== undefined && graph.hasProbe(call, probe) ? { call, probe } : undefined;
  };
}
