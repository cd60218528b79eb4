import type { Instrumentation, Scope } from '@callweave/core';
import { createBus, type Bus } from './bus.js';
import { isBody, seal, unseal, wantsEnvelope, type EnvelopeOptions } from './envelope.js';
import { Slot, expectMethods, intercept, type Method } from './intercept.js';
import { SharedDelivery } from './listeners.js';
import type { Sending } from './producer.js';
import { describeFields, parseXadd, withOurFields, type Command } from './redis-commands.js';
import { Transaction, endAtReply } from './redis-sends.js';
import { StreamReader } from './redis-streams.js';

const MESSAGE_EVENT = /^[ps]?message(Buffer)?$/;

interface Client {
  options: { host?: string; port?: number; path?: string; connectionName?: string };
  listenerCount(event: string): number;
}

interface RedisBus extends Bus<EnvelopeOptions> {
  reader: StreamReader;
}

const buses = new Slot<RedisBus>('redis');
/** A command comes by again after a reconnect, and on its way from a cluster to a node. */
const seen = new Slot<true>('redis.command');
/** Who queued a command. With auto-pipelining, someone else sends it. */
const queuedBy = new WeakMap<Command, Scope>();
const transactions = new WeakMap<Client, Transaction>();
/** A message is emitted as text and then as bytes. This holds its call in between. */
const halfEmitted = new WeakMap<Client, { shared: SharedDelivery; release(): void }>();

/** Traces the streams and pub/sub of an `ioredis` client or cluster, in place. Returns `client`. */
export function traceRedis<C extends object>(
  tracer: Instrumentation,
  client: C,
  options: EnvelopeOptions = {},
): C {
  expectMethods(client, ['sendCommand', 'pipeline'], 'traceRedis needs a client of ioredis');
  const bus = createBus(tracer, 'redis', options, options.name);
  if (!buses.fill(client, { ...bus, reader: new StreamReader(tracer, options) })) return client;

  const target = client as Client;
  intercept(target, 'sendCommand', sendCommand);
  intercept(target, 'emit', (self, emit, args) => {
    const [event] = args;
    // A transaction goes with its connection.
    if (event === 'close') dropTransaction(self);
    if (event === 'end') buses.of(self).reader.close(self);
    const isMessage = typeof event === 'string' && MESSAGE_EVENT.test(event);
    return isMessage && !servesCluster(self) ? receive(self, emit, args) : emit.apply(self, args);
  });
  intercept(target, 'pipeline', (self, pipeline, args) =>
    rememberCallers(self, pipeline.apply(self, args) as object),
  );
  intercept(target, 'duplicate', (self, duplicate, args) => {
    const { tracer, options } = buses.of(self);
    return traceRedis(tracer, duplicate.apply(self, args) as object, options);
  });
  return client;
}

/** A cluster emits again what these connections receive. */
function servesCluster({ options }: Client): boolean {
  return options.connectionName?.startsWith('ioredis-cluster(') ?? false;
}

function rememberCallers(client: Client, pipeline: object): object {
  const { tracer, reader } = buses.of(client);
  intercept(pipeline, 'sendCommand', (self, queue, args) => {
    const command = args[0] as Command;
    const name = command.name.toLowerCase();
    if (Object.hasOwn(SENDS, name)) queuedBy.set(command, tracer.scope());
    else reader.leaveIfReading(name);
    return queue.apply(self, args);
  });
  return pipeline;
}

function sendCommand(client: Client, send: Method<Client>, args: unknown[]): unknown {
  const bus = buses.of(client);
  const command = args[0] as Command;
  const name = String(command.name).toLowerCase();
  const watched = Object.hasOwn(SENDS, name) || bus.reader.watches(name) || name === 'multi';
  const ours = (bus.tracer.enabled && watched) || transactions.has(client);
  if (!ours || !seen.fill(command, true)) return send.apply(client, args);
  if (bus.reader.watches(name)) bus.reader.observe(client, name, command);
  const sending = Object.hasOwn(SENDS, name) ? startSend(client, SENDS[name]!, command) : undefined;
  follow(client, name, command, sending);
  return sending ? sending.run(() => send.apply(client, args)) : send.apply(client, args);
}

function startSend(client: Client, start: StartSend, command: Command): Sending | undefined {
  const bus = buses.of(client);
  const { host, port, path } = client.options;
  const peer = path ?? (port ? `${host}:${port}` : undefined);
  const caller = queuedBy.get(command) ?? bus.tracer.scope();
  const sending = caller.run(() => bus.tracer.guard(() => start(bus, command, peer)));
  return sending?.traced ? sending : undefined;
}

/** Sees to the end of `sending`, and keeps track of the client's transaction. */
function follow(client: Client, name: string, command: Command, sending?: Sending): void {
  const transaction = transactions.get(client);
  if (transaction === undefined) {
    if (name === 'multi') transactions.set(client, new Transaction());
    else if (sending) endAtReply(command, sending);
  } else if (name === 'exec') {
    transactions.delete(client);
    transaction.endAt(command);
  } else if (name === 'discard' || name === 'reset') {
    dropTransaction(client);
  } else if (name !== 'multi' && name !== 'watch') {
    // Redis refuses those two here, and goes on.
    transaction.add(command, sending);
  }
}

function dropTransaction(client: Client): void {
  transactions.get(client)?.cancel();
  transactions.delete(client);
}

/** Starts a call and puts its headers into the command, whose `args` are the library's own copy. */
type StartSend = (bus: RedisBus, command: Command, peer: string | undefined) => Sending | undefined;

const publish: StartSend = ({ producer, options }, { args }, peer) => {
  const [destination, body] = [String(args[0]), args[1]];
  const enveloped = isBody(body) && wantsEnvelope(options, destination);
  const sending = producer.start({ destination, body, peer });
  if (sending.traced && enveloped) args[1] = seal(body, sending.headers!);
  return sending;
};

const xadd: StartSend = ({ producer }, command, peer) => {
  const { head, fields, mayGrow } = parseXadd(command.args);
  const destination = String(head[0]);
  const sending = producer.start({ destination, bytes: describeFields(fields).bytes, peer });
  if (sending.traced && mayGrow) command.args = head.concat(withOurFields(fields, sending.headers));
  return sending;
};

const SENDS: Record<string, StartSend> = { publish, spublish: publish, xadd };

function receive(client: Client, emit: Method<Client>, args: unknown[]): unknown {
  const { consumer, options } = buses.of(client);
  const event = args[0] as string;
  // A pattern comes before the channel, and a cluster may add an argument after the payload.
  const at = event.startsWith('p') ? 3 : 2;
  const { body, headers } = options.envelope ? unseal(args[at]) : { body: args[at] };
  const opened = headers ? args.with(at, body) : args;
  const earlier = halfEmitted.get(client);
  halfEmitted.delete(client);
  try {
    if (client.listenerCount(event) === 0) return emit.apply(client, opened);
    const asBytes = event.endsWith('Buffer');
    const shared =
      (asBytes ? earlier?.shared : undefined) ??
      new SharedDelivery(consumer.start({ destination: String(args[at - 1]), body, headers }));
    if (!asBytes && client.listenerCount(`${event}Buffer`) > 0) {
      halfEmitted.set(client, { shared, release: shared.hold() });
    }
    return shared.emit(client, emit, opened);
  } finally {
    earlier?.release();
  }
}
