// Reads OpenTelemetry's semantic conventions, old and new, and the tags of OpenTracing and Brave.
import { isIPv6 } from 'node:net';
import type { ImportedHalf } from '@callweave/analyzer/internal';
import type { Attributes, Span } from './span.js';

/** What a span's attributes say of its call, in our own words. */
export interface Reading {
  transport: string;
  /** Undefined leaves the span's own name. */
  name?: string | undefined;
}

/** The first that answers wins: a call to a database or a broker may well travel by HTTP. */
const PROTOCOLS: ((span: Span) => Reading | undefined)[] = [messaging, database, rpc, http];

const HTTP_CODE = ['http.response.status_code', 'http.status_code'];
const GRPC_CODE = ['rpc.grpc.status_code', 'rpc.response.status_code', 'grpc.status_code'];
const GRPC_CODE_NAMES = (
  'OK CANCELLED UNKNOWN INVALID_ARGUMENT DEADLINE_EXCEEDED NOT_FOUND ALREADY_EXISTS ' +
  'PERMISSION_DENIED RESOURCE_EXHAUSTED FAILED_PRECONDITION ABORTED OUT_OF_RANGE ' +
  'UNIMPLEMENTED INTERNAL UNAVAILABLE DATA_LOSS UNAUTHENTICATED'
).split(' ');
const REQUEST_BYTES = [
  'http.request.body.size',
  'http.request_content_length',
  'messaging.message.body.size',
];
const REPLY_BYTES = ['http.response.body.size', 'http.response_content_length'];
const DESTINATION = [
  'messaging.destination.template',
  'messaging.destination.name',
  'messaging.destination',
  'message_bus.destination',
  'kafka.topic',
  'rabbit.queue',
  'rabbit.routing_key',
  'jms.queue',
  'jms.topic',
];
const URL = ['url.full', 'http.url'];
const PATH = ['url.path', 'http.target', 'http.path', ...URL];
const PEER_HOST = ['server.address', 'net.peer.name', 'peer.hostname', 'net.peer.ip'];
const PEER_PORT = ['server.port', 'net.peer.port', 'peer.port'];

/** `GET`, `HTTP GET` and `get`: a name that says nothing of what was asked for. */
const BARE_METHOD = /^(?:HTTP )?(GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS)$/i;
/** The host and port, without any credentials, and then the path. */
const URL_PARTS = /^(?:[a-z]+:\/\/(?:[^/?#]*@)?([^/?#]*))?([^?#]*)/i;

export function readProtocol(span: Span): Reading | undefined {
  for (const protocol of PROTOCOLS) {
    const reading = protocol(span);
    if (reading) return reading;
  }
  return undefined;
}

function messaging({ attributes, kind, remote }: Span): Reading | undefined {
  const oneWay = kind === 'producer' || kind === 'consumer';
  const system = firstText(attributes, ['messaging.system']);
  if (!oneWay) return system ? { transport: system } : undefined;
  const transport = system ?? (attributes.has('kafka.topic') ? 'kafka' : remote?.service);
  if (!transport) return undefined;
  // The wait for a message is often the parent of its handling, and must not pass for it.
  const operation = firstText(attributes, ['messaging.operation.type', 'messaging.operation']);
  const waits = operation === 'receive' || operation === 'settle';
  return { transport, name: waits ? undefined : firstText(attributes, DESTINATION) };
}

function database({ attributes }: Span): Reading | undefined {
  const system = firstText(attributes, ['db.system.name', 'db.system', 'db.type']);
  if (system) return { transport: system };
  if (attributes.has('cassandra.query')) return { transport: 'cassandra' };
  return attributes.has('sql.query') ? { transport: 'sql' } : undefined;
}

function rpc({ attributes, name }: Span): Reading | undefined {
  const path = firstText(attributes, ['grpc.method', 'grpc.path']);
  const isGrpc = path ?? firstText(attributes, ['component'])?.match(/grpc/i);
  const transport = firstText(attributes, ['rpc.system.name', 'rpc.system']) ?? (isGrpc && 'grpc');
  if (!transport) return undefined;
  const service = firstText(attributes, ['rpc.service']);
  const method = firstText(attributes, ['rpc.method']) ?? path;
  if (method?.includes('/')) return { transport, name: method.replace(/^\//, '') };
  return { transport, name: service && method ? `${service}/${method}` : name?.replace(/^\//, '') };
}

function http({ attributes, name, kind }: Span): Reading | undefined {
  const namedMethod = BARE_METHOD.exec(name ?? '')?.[1];
  const given = firstText(attributes, ['http.request.method', 'http.method']);
  const route = firstText(attributes, ['http.route', 'url.template']);
  const target = firstText(attributes, PATH);
  const code = firstCount(attributes, HTTP_CODE);
  // A name alone is not enough: `GET` is also a command of Redis.
  if ((given ?? route ?? target ?? code) === undefined) return undefined;
  const transport = 'http';
  const method = (given ?? namedMethod)?.toUpperCase();
  if (method === undefined || (name !== undefined && !namedMethod)) return { transport };
  if (route) return { transport, name: `${method} ${route}` };
  if (kind === 'server' && code === 404) return { transport, name: `${method} (not found)` };
  return { transport, name: target ? `${method} ${pathTemplate(target)}` : method };
}

/** `/users/42?a=b` is `/users/:id`, or else each request would have a name of its own. */
function pathTemplate(target: string): string {
  const isId = (part: string): boolean => part.length > 32 || /\d.|^\d|[%@]/.test(part);
  const parts = (URL_PARTS.exec(target)![2] || '/').split('/');
  return parts.map((part) => (isId(part) ? ':id' : part)).join('/');
}

/** Where a client or producer sent its call. */
export function readPeer({ attributes, remote }: Span, ownTransport?: string): string | undefined {
  const host = firstText(attributes, PEER_HOST);
  const port = firstCount(attributes, PEER_PORT);
  if (host) return port ? `${isIPv6(host) ? `[${host}]` : host}:${port}` : host;
  const authority = URL_PARTS.exec(firstText(attributes, URL) ?? '')![1];
  const named = firstText(attributes, ['peer.service', 'peer.address']);
  // Our own export names a broker by its transport, which is no address.
  const service = remote?.service === ownTransport ? '' : remote?.service;
  return authority || named || service || remote?.address;
}

type Ending = Pick<ImportedHalf, 'status' | 'code' | 'requestBytes' | 'replyBytes'>;

/** Where the span does not say whether it failed, its code decides, as it does for our own calls. */
export function readEnding({ attributes, failed }: Span, transport: string | undefined): Ending {
  const grpcCode = transport === 'grpc' ? grpcCodeOf(attributes) : undefined;
  const code = grpcCode ?? firstCount(attributes, HTTP_CODE);
  const badCode = grpcCode === undefined ? code !== undefined && code >= 500 : grpcCode !== 0;
  const failure = GRPC_CODE_NAMES[grpcCode ?? 0] === 'CANCELLED' ? 'cancelled' : 'error';
  return {
    status: (failed ?? badCode) ? failure : undefined,
    code,
    requestBytes: firstCount(attributes, REQUEST_BYTES),
    replyBytes: firstCount(attributes, REPLY_BYTES),
  };
}

function grpcCodeOf(attributes: Attributes): number | undefined {
  const named = GRPC_CODE_NAMES.indexOf(firstText(attributes, GRPC_CODE) ?? '');
  return named >= 0 ? named : firstCount(attributes, GRPC_CODE);
}

export function firstText(attributes: Attributes, keys: readonly string[]): string | undefined {
  for (const key of keys) {
    const value = attributes.get(key);
    if (value !== undefined && value !== '') return String(value);
  }
  return undefined;
}

/** Zipkin's tags are all text, so digits count too. */
export function firstCount(attributes: Attributes, keys: readonly string[]): number | undefined {
  const count = Number(firstText(attributes, keys));
  return Number.isSafeInteger(count) && count >= 0 ? count : undefined;
}
