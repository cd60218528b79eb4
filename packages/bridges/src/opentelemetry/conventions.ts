// What OpenTelemetry's semantic conventions, old and new, say of a call.
import type { AttributeValue, Attributes } from '@opentelemetry/api';

const SYSTEM = ['messaging.system', 'db.system.name', 'db.system', 'rpc.system.name', 'rpc.system'];
const HTTP_METHOD = ['http.request.method', 'http.method'];
const CODE = ['http.response.status_code', 'http.status_code', 'rpc.grpc.status_code'];

function first(attributes: Attributes | undefined, keys: string[]): string | undefined {
  return keys.map((key) => attributes?.[key]?.toString()).find(Boolean);
}

export function transportOf(attributes: Attributes | undefined): string {
  return first(attributes, SYSTEM) ?? (first(attributes, HTTP_METHOD) ? 'http' : 'other');
}

export function peerOf(attributes: Attributes | undefined): string | undefined {
  const host = first(attributes, ['server.address', 'net.peer.name', 'peer.service']);
  const port = first(attributes, ['server.port', 'net.peer.port']);
  return host && port ? `${host}:${port}` : host;
}

export function codeOf(key: string, value: AttributeValue): number | undefined {
  return Number.isSafeInteger(value) && CODE.includes(key) ? (value as number) : undefined;
}
