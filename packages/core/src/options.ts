import { hostname } from 'node:os';
import { inspect } from 'node:util';
import { parseBytes } from '@callweave/records/internal';
import { BOUNDARY_OPTIONS, type BoundarySettings } from './boundary-options.js';
import { INSTRUMENT_OPTIONS, type InstrumentSettings } from './instruments/settings.js';
import { warnOfUnknown } from './misspellings.js';
import { guessService } from './service-name.js';
import type { Sink } from './sink.js';
import {
  share,
  text,
  toggle,
  type Option,
  type OptionTable,
  type ValueType,
} from './value-types.js';
import { warn } from './warning.js';

/** An option beats its environment variable. */
export interface TracerOptions extends BoundarySettings, InstrumentSettings {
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

/** Each is also read from a variable: `snapshotMs` from `CALLWEAVE_SNAPSHOT_MS`. */
export const OPTIONS: OptionTable<Plain> = {
  service: {
    type: text,
    fallback: (env) => env.OTEL_SERVICE_NAME?.trim() || guessService(),
    late: true,
  },
  host: { type: text, fallback: () => hostname(), late: true },
  dir: { type: text, fallback: '.callweave' },
  collector: { type: text, fallback: '' },
  ingestToken: { type: text, fallback: '' },
  spoolSize: { type: size, fallback: 256e6 },
  sample: { type: share, fallback: 1, late: true },
  enabled: { type: toggle, fallback: true },
  cpu: { type: toggle, fallback: true },
  heap: { type: toggle, fallback: false },
  runtime: { type: toggle, fallback: true },
  signals: { type: toggle, fallback: true },
  ...BOUNDARY_OPTIONS,
  ...INSTRUMENT_OPTIONS,
};

/** Variables that `register` or the command reads, and that have no option. */
export const OTHER_VARIABLES = [
  'CALLWEAVE_ENVELOPE',
  'CALLWEAVE_OPENTELEMETRY',
  'CALLWEAVE_ADMIN_TOKEN',
];

const ROWS = Object.entries(OPTIONS) as [keyof Settings, Option<unknown>][];

export function variableOf(option: string): string {
  return `CALLWEAVE_${option.replace(/[A-Z]/g, '_$&').toUpperCase()}`;
}

/** A bad value or name is warned of and passed over: a typing slip must not stop a service. */
export function resolveSettings(options: TracerOptions, env = process.env): Settings {
  checkOptionNames(options);
  checkVariableNames(env);
  const entries = ROWS.map(([key, { type, fallback }]) => {
    const value = fromOption(options, key, type) ?? fromVariable(env, key, type) ?? fallback;
    return [key, typeof value === 'function' ? (value as (env: object) => unknown)(env) : value];
  });
  return Object.fromEntries(entries) as Settings;
}

/** Gives a running tracer the options that it can still take, and warns of the others. */
export function adoptOptions(settings: Settings, options: TracerOptions): void {
  checkOptionNames(options);
  for (const [key, { type, late }] of ROWS) {
    const value = fromOption(options, key, type);
    if (value === undefined || value === settings[key]) continue;
    // The app knows its name better than a guess does, but whoever launched it has the last word.
    if (key === 'service' && process.env.CALLWEAVE_SERVICE?.trim()) continue;
    if (late) Reflect.set(settings, key, value);
    else
      warn(
        `The option ${key} is ignored, because register has already started the tracer. Set ${variableOf(key)} instead.`,
      );
  }
}

function fromOption(
  options: TracerOptions,
  key: keyof Settings,
  type: ValueType<unknown>,
): unknown {
  const given = options[key];
  if (given === undefined || type.accepts(given)) return given;
  return reject(`the option ${key}`, given, type);
}

function fromVariable(env: NodeJS.ProcessEnv, key: string, type: ValueType<unknown>): unknown {
  const raw = env[variableOf(key)]?.trim();
  if (!raw) return undefined;
  const value = type.parse(raw);
  return type.accepts(value) ? value : reject(variableOf(key), raw, type);
}

function reject(source: string, value: unknown, type: ValueType<unknown>): unknown {
  const effect = type.strictest ? ` ${type.strictest.effect}` : '';
  warn(`${source} must be ${type.expected}, so ${inspect(value)} is ignored.${effect}`);
  return type.strictest?.value;
}

function checkOptionNames(options: TracerOptions): void {
  warnOfUnknown('option', Object.keys(options), [...Object.keys(OPTIONS), 'sink']);
}

function checkVariableNames(env: NodeJS.ProcessEnv): void {
  const isOurs = (name: string): boolean =>
    /^CALLWEAVE_(?!TEST_|FUZZ_)/i.test(name) &&
    // Kubernetes adds these to every pod, for a Service with a name such as callweave-collector.
    !(env.KUBERNETES_SERVICE_HOST && /_(SERVICE_HOST$|PORT($|_))/.test(name));
  const known = [...Object.keys(OPTIONS).map(variableOf), ...OTHER_VARIABLES];
  warnOfUnknown('variable', Object.keys(env).filter(isOurs), known);
}
