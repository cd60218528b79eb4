import { InputError } from '@callweave/analyzer';

const DEFAULT_TIMEOUT_MS = 10_000;
const MAX_TIMER_MS = 2 ** 31 - 1;

export interface OtlpSettings {
  url: URL;
  headers: Headers;
  gzip: boolean;
  timeoutMs: number;
}

/** Reads OpenTelemetry's exporter variables. No error quotes a URL or a header: both hold secrets. */
export function readOtlpSettings(endpoint: string, env: NodeJS.ProcessEnv): OtlpSettings {
  const url = URL.canParse(endpoint) ? new URL(endpoint) : undefined;
  if (url?.protocol !== 'http:' && url?.protocol !== 'https:') {
    throw new InputError('an OTLP endpoint is an http:// or https:// URL');
  }
  if (url.username || url.password) {
    throw new InputError('give credentials in OTEL_EXPORTER_OTLP_HEADERS, not in the URL');
  }
  if (url.pathname === '/') url.pathname = '/v1/traces';

  /** The variable for traces wins over the one for all signals. */
  function read(setting: string): [name: string, value: string] {
    const name =
      [`OTEL_EXPORTER_OTLP_TRACES_${setting}`].find((name) => env[name]?.trim()) ??
      `OTEL_EXPORTER_OTLP_${setting}`;
    return [name, env[name]?.trim() ?? ''];
  }
  const [compressionName, compression] = read('COMPRESSION');
  if (!/^(gzip|none|)$/i.test(compression)) {
    throw new InputError(`${compressionName} must be gzip or none`);
  }
  const [timeoutName, timeout] = read('TIMEOUT');
  if (!/^\d*$/.test(timeout))
    throw new InputError(`${timeoutName} must be a number of milliseconds`);
  return {
    url,
    headers: parseHeaders(...read('HEADERS')),
    gzip: compression.toLowerCase() === 'gzip',
    // Zero means no limit.
    timeoutMs:
      timeout === '' ? DEFAULT_TIMEOUT_MS : Math.min(Number(timeout) || Infinity, MAX_TIMER_MS),
  };
}

function parseHeaders(variable: string, text: string): Headers {
  const headers = new Headers({ 'user-agent': 'callweave' });
  for (const [at, entry] of text.split(',').entries()) {
    if (entry.trim() === '') continue;
    const [, name = '', value = ''] = /^([^=]*)=(.*)$/s.exec(entry) ?? [];
    try {
      // A header is bytes, so each escape is one character.
      const bytes = Buffer.from(value.trim()).toString('latin1');
      const unescape = (_: string, hex: string): string => String.fromCharCode(parseInt(hex, 16));
      headers.set(name.trim(), bytes.replace(/%([\da-f]{2})/gi, unescape));
    } catch {
      throw new InputError(`entry ${at + 1} of ${variable} is not a valid NAME=VALUE header`);
    }
  }
  return headers;
}
