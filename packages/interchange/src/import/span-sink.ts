import type { GraphLoader, ImportedHalf } from '@callweave/analyzer/internal';
import { firstCount, firstText, readEnding, readPeer, readProtocol } from './conventions.js';
import { Fragments } from './fragments.js';
import type { Attributes, Reference, Span, SpanKind, Value } from './span.js';

/** OpenTelemetry's own name for a service that gave none. */
const NO_SERVICE = 'unknown_service';
const HOST = ['host.name', 'hostname', 'k8s.pod.name', 'ip'];
const INSTANCE = ['service.instance.id', 'client-uuid', 'container.id', 'k8s.pod.uid'];

const ROLES: Record<SpanKind, ImportedHalf['role']> = {
  client: 'stub',
  producer: 'stub',
  server: 'skeleton',
  consumer: 'skeleton',
  internal: 'local',
};

/** Turns the spans of one input into halves of calls. */
export class SpanSink {
  spans = 0;
  readonly #loader: GraphLoader;
  readonly #source: string;
  readonly #fragments = new Fragments((span) => this.#loader.addHalf(toHalf(span)));
  readonly #notes = new Map<string, number>();

  constructor(loader: GraphLoader, source: string) {
    this.#loader = loader;
    this.#source = source;
  }

  /** `resource` holds what the tracer said of its process. */
  actor(service: string | undefined, resource: Attributes): number {
    return this.#loader.addActor({
      service: service ?? NO_SERVICE,
      host: firstText(resource, HOST),
      pid: firstCount(resource, ['process.pid']),
      thread: firstCount(resource, ['thread.id']),
      key: firstText(resource, INSTANCE),
    });
  }

  add(span: Span): void {
    this.spans++;
    if (span.endNs! < span.startNs!) this.note('spans that end before they start, and count as 0');
    if (span.local) this.#fragments.add(span);
    else this.#loader.addHalf(toHalf(span));
  }

  /** Counts something that the user should know of. Each kind makes one warning. */
  note(what: string): void {
    this.#notes.set(what, (this.#notes.get(what) ?? 0) + 1);
  }

  warn(warning: string): void {
    this.#loader.warn(`${this.#source}: ${warning}`);
  }

  finish(): void {
    this.#fragments.flush();
    for (const [what, count] of this.#notes) this.warn(`${what}: ${count}`);
  }
}

function toHalf(span: Span): ImportedHalf {
  const { kind, attributes } = span;
  const role = ROLES[kind ?? 'internal'];
  const own = takeOwn(attributes);
  const reading = own.transport || kind === 'internal' ? undefined : readProtocol(span);
  const transport = own.transport ?? reading?.transport ?? (role === 'local' ? 'local' : undefined);
  const name = reading?.name ?? span.name;
  const { status, ...counts } = readEnding(span, transport);
  const cause = causeOf(span);

  const links = span.references.filter(({ chain, id }) => chain !== span.chain || id !== cause?.id);
  if (links.length > 0) {
    attributes.set('span.links', JSON.stringify(links.map(({ chain, id }) => `${chain}-${id}`)));
  }
  if (span.events.length > 0) attributes.set('span.events', JSON.stringify(span.events));
  if (span.name !== undefined && span.name !== name) attributes.set('span.name', span.name);

  // With a duration and no start, it has ended at a time that nobody knows.
  const isUntimed = span.endNs === undefined && span.durationNs !== undefined;
  if (isUntimed) attributes.set('span.duration_us', Number(span.durationNs) / 1000);
  const outcome =
    own.status === 'cancelled' ? 'cancelled' : (status ?? (isUntimed ? 'ok' : undefined));
  const isOpen = own.status === 'open';
  return {
    actor: span.actor,
    role,
    chain: span.chain,
    id: span.id,
    link: cause?.id,
    name,
    transport,
    peer: role === 'stub' ? readPeer(span, own.transport) : undefined,
    instance: own.instance,
    startNs: own.startLost ? undefined : span.startNs,
    endNs: isOpen ? undefined : span.endNs,
    status: isOpen ? undefined : outcome,
    oneWay: own.oneWay || kind === 'producer' || kind === 'consumer' || cause?.followsFrom,
    ...counts,
    ...own.counts,
    attributes,
  };
}

/** A call has one parent, in its own chain. One that waited is better than one that did not. */
function causeOf({ chain, id, parent, references }: Span): Reference | undefined {
  const near = references.filter(
    (other) => other.chain === chain && other.id !== id && (parent ?? other.id) === other.id,
  );
  const named = near.find((other) => !other.followsFrom) ?? near[0];
  return named ?? (parent === undefined ? undefined : { chain, id: parent, followsFrom: false });
}

const OWN_COUNTS = {
  code: 'callweave.code',
  requestMessages: 'callweave.request.messages',
  requestBytes: 'callweave.request.bytes',
  replyMessages: 'callweave.reply.messages',
  replyBytes: 'callweave.reply.bytes',
};

interface Own {
  transport: string | undefined;
  status: Value | undefined;
  instance: string | undefined;
  oneWay: boolean;
  startLost: boolean;
  counts: Partial<Record<keyof typeof OWN_COUNTS, number>>;
}

/** What our own export adds to a span, for which the formats have no field. CPU stays an attribute. */
function takeOwn(attributes: Attributes): Own {
  const take = (key: string): Value | undefined => {
    const value = attributes.get(key);
    if (value !== undefined) attributes.delete(key);
    return value === '' ? undefined : value;
  };
  const counts: Own['counts'] = {};
  for (const [field, key] of Object.entries(OWN_COUNTS)) {
    const count = firstCount(attributes, [key]);
    if (count === undefined) continue;
    counts[field as keyof typeof OWN_COUNTS] = count;
    attributes.delete(key);
  }
  return {
    counts,
    instance: take('callweave.instance')?.toString(),
    startLost: String(take('callweave.start_lost')) === 'true',
    transport: take('callweave.transport')?.toString(),
    status: take('callweave.status'),
    oneWay: String(take('callweave.one_way')) === 'true',
  };
}
