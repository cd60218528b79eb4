import { readFileSync, realpathSync } from 'node:fs';
import { hostname } from 'node:os';
import { basename, dirname, extname, join } from 'node:path';
import { inspect } from 'node:util';
import { parseBytes } from '@callweave/records';
import { readInstrumentSettings, type InstrumentSettings } from './instruments/settings.js';
import type { Sink } from './sink.js';
import { share, text, toggle, type ValueType } from './value-types.js';
import { warn } from './warning.js';

/** An option beats its environment variable. */
export interface TracerOptions extends InstrumentSettings {
  /** `CALLWEAVE_SERVICE`, else `OTEL_SERVICE_NAME`, else the name of the app's package. */
  service?: string | undefined;
  /** `CALLWEAVE_HOST`, else the machine's host name. */
  host?: string | undefined;
  /** The folder for record files. `CALLWEAVE_DIR`, else `.callweave`. */
  dir?: string | undefined;
  /** Ships records there instead. Backups follow after commas. `CALLWEAVE_COLLECTOR`. */
  collector?: string | undefined;
  /** The collector's token for services. `CALLWEAVE_INGEST_TOKEN`. */
  ingestToken?: string | undefined;
  /** The most bytes that wait to be shipped, under `dir`. `CALLWEAVE_SPOOL_SIZE`, else 256 MB. */
  spoolSize?: number | undefined;
  /** Takes the blocks in place of a file. */
  sink?: Sink | undefined;
  /** The share of new chains to record, from 0 to 1. `CALLWEAVE_SAMPLE`, else 1. */
  sample?: number | undefined;
  /** Whether to trace at all. `CALLWEAVE_ENABLED`, else true. */
  enabled?: boolean | undefined;
  /** Whether to meter CPU. `CALLWEAVE_CPU`, else true. */
  cpu?: boolean | undefined;
  /** Whether to meter heap allocation as well as CPU. `CALLWEAVE_HEAP`, else false. */
  heap?: boolean | undefined;
  /** Whether to record collections and event-loop stalls. `CALLWEAVE_RUNTIME`, else true. */
  runtime?: boolean | undefined;
  /** Whether to flush on SIGTERM, SIGINT and SIGHUP. `CALLWEAVE_SIGNALS`, else true. */
  signals?: boolean | undefined;
}

type Plain = Omit<TracerOptions, 'sink'>;
export type Settings = { [K in keyof Plain]-?: NonNullable<Plain[K]> };

const size: ValueType<number> = {
  expected: 'a size such as 64MB',
  parse: parseBytes,
  accepts: (value): value is number => typeof value === 'number' && value >= 1,
};

/** A bad value is named in a warning and passed over: a typing slip must not stop a service. */
export function resolveSettings(options: TracerOptions, env = process.env): Settings {
  function read<T>(key: keyof Plain, type: ValueType<T>): T | undefined {
    const given = options[key];
    if (type.accepts(given)) return given;
    if (given !== undefined) reject(`the option ${key}`, given, type);

    const variable = `CALLWEAVE_${key.replace(/[A-Z]/g, '_$&').toUpperCase()}`;
    const raw = env[variable]?.trim();
    if (!raw) return undefined;
    const value = type.parse(raw);
    if (type.accepts(value)) return value;
    reject(variable, raw, type);
    return undefined;
  }

  return {
    service: read('service', text) ?? (env.OTEL_SERVICE_NAME?.trim() || guessService()),
    host: read('host', text) ?? hostname(),
    dir: read('dir', text) ?? '.callweave',
    collector: read('collector', text) ?? '',
    ingestToken: read('ingestToken', text) ?? '',
    spoolSize: read('spoolSize', size) ?? 256e6,
    sample: read('sample', share) ?? 1,
    enabled: read('enabled', toggle) ?? true,
    cpu: read('cpu', toggle) ?? true,
    heap: read('heap', toggle) ?? false,
    runtime: read('runtime', toggle) ?? true,
    signals: read('signals', toggle) ?? true,
    ...readInstrumentSettings(read),
  };
}

function reject(source: string, value: unknown, type: ValueType<unknown>): void {
  warn(`${source} must be ${type.expected}, so ${inspect(value)} is ignored.`);
}

/** The name of the package that holds the main script. A tool in node_modules is not the app. */
function guessService(): string {
  const script = process.argv[1];
  let dir = process.cwd();
  try {
    if (script) dir = realpathSync(script).split(/[\\/]node_modules[\\/]/)[0]!;
  } catch {
    // `node app` names no file, and `node -e` takes any argument.
  }
  for (let previous = ''; dir !== previous; previous = dir, dir = dirname(dir)) {
    try {
      const json = readFileSync(join(dir, 'package.json'), 'utf8').trim();
      const { name } = JSON.parse(json) as { name?: unknown };
      if (text.accepts(name)) return name;
    } catch {
      // No readable manifest here.
    }
  }
  return script ? basename(script, extname(script)) : 'node';
}
