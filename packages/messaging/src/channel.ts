// What ports and IPC share: each carries any value, which travels in a parcel.
import type { Bus } from './bus.js';
import { Slot, intercept } from './intercept.js';
import { SharedDelivery } from './listeners.js';
import { pack, unpack } from './parcel.js';
import type { Sending } from './producer.js';

const DEFAULT_NAME = 'message';

export interface PortOptions {
  /** Names the calls, perhaps from each message. The default is the sender's name, or `message`. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- only the app knows its messages
  name?: string | ((message: any) => string | undefined) | undefined;
}

type PortBus = Bus<PortOptions>;

export const buses = new Slot<PortBus>('port');

function nameOf({ tracer, options: { name } }: PortBus, body: unknown): string | undefined {
  const given = typeof name === 'function' ? tracer.guard(() => name(body)) : name;
  return typeof given === 'string' ? given : undefined;
}

export function send(
  bus: PortBus,
  body: unknown,
): { sending: Sending; parcel: object } | undefined {
  const name = nameOf(bus, body) ?? DEFAULT_NAME;
  const sending = bus.producer.start({ destination: name, body });
  if (!sending.traced) return undefined;
  return { sending, parcel: pack({ name, headers: sending.headers, body }) };
}

/** An envelope is opened even while the tracer is off, since the other end's may be on. */
export function receive(bus: PortBus, message: unknown): { shared: SharedDelivery; body: unknown } {
  const { name = DEFAULT_NAME, headers, body } = unpack(message) ?? { body: message };
  const delivery = bus.consumer.start({ destination: nameOf(bus, body) ?? name, headers, body });
  return { shared: new SharedDelivery(delivery), body };
}

export function receiveAsEmitter(emitter: object): void {
  intercept(emitter, 'emit', (self, emit, args) => {
    if (args[0] !== 'message' || args.length < 2) return emit.apply(self, args);
    const { shared, body } = receive(buses.of(self), args[1]);
    return shared.emit(self, emit, args.with(1, body));
  });
}
