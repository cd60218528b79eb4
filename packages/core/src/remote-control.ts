import { mkdir, readFileSync, rename, rm, writeFile } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { ControlSettings, ControlStatus, ControlSwitch } from '@callweave/records/internal';
import type { ControlChannel } from './control-channel.js';
import { HeapCounter } from './heap-counter.js';
import type { Recorder } from './recorder.js';
import { meter, runtime } from './runtime.js';
import { hookMeter } from './slice-hooks.js';
import { Steering } from './steering.js';
import { warn } from './warning.js';

const SAVED_VERSION = 1;
const MAX_SWITCHES = 200;
const TOGGLES = ['tracing', 'latency', 'cpu', 'heap', 'payloads'] as const;

/** Applies what the collector answers to each heartbeat. */
export class RemoteControl {
  readonly #recorder: Recorder;
  /** The last settings, so that they hold from the first call of the service's next run. */
  readonly #path: string;
  #revision = '';
  /** One that a switch started. Reading it is costly, so it is taken off again. */
  #heap: HeapCounter | undefined;
  #saving = Promise.resolve();

  constructor(recorder: Recorder, channel: ControlChannel) {
    const { dir, service, host, collector } = recorder.settings;
    this.#recorder = recorder;
    // Reports pass over a name that begins with a dot.
    this.#path = resolve(dir, `.switches-${digest(JSON.stringify([service, host, collector]))}`);
    try {
      const saved = JSON.parse(readFileSync(this.#path, 'utf8')) as { version: number };
      if (saved.version === SAVED_VERSION) this.#apply(saved);
      else if (saved.version > SAVED_VERSION) warn(`${this.#path} is too new. Upgrade Callweave.`);
    } catch {
      // There were none, and the first heartbeat brings any that there are.
    }
    channel.settings = recorder.settings;
    channel.status = (): ControlStatus => ({
      revision: this.#revision,
      allowPayloads: recorder.payloads.allowed,
      flight: recorder.flight !== undefined,
    });
    channel.onControl = (settings) => {
      if (!this.#apply(settings)) return false;
      this.#saving = this.#saving.then(() => this.#save(settings));
      return true;
    };
  }

  /** False for settings that are in force already, or are not well formed. */
  #apply(settings: unknown): settings is ControlSettings {
    if (!isSettings(settings) || settings.revision === this.#revision) return false;
    const { revision, switches } = settings;
    const recorder = this.#recorder;
    this.#revision = revision;
    this.#setMeters(switches);
    recorder.steering = switches.length > 0 ? new Steering(switches) : undefined;
    recorder.payloads.steer(
      switches.flatMap(({ function: pattern, payloads: on }) =>
        on === undefined ? [] : { pattern, on },
      ),
    );
    recorder.instruments.steer(
      switches.flatMap(({ instruments = {} }) => Object.entries(instruments)),
    );
    return true;
  }

  #setMeters(switches: ControlSwitch[]): void {
    const { settings } = this.#recorder;
    const needsHeap = switches.some(({ heap }) => heap);
    if (needsHeap || switches.some(({ cpu }) => cpu)) {
      // It stays on for the calls under way. The recorder's flags still say what the service chose.
      settings.cpu = true;
      if (!runtime.hooked) hookMeter();
    }
    if (needsHeap && meter.heap === undefined) {
      meter.heap = this.#heap ??= new HeapCounter();
      // What was allocated while it was off is nobody's.
      meter.heap.take(Infinity);
    } else if (!needsHeap && !settings.heap && meter.heap === this.#heap) {
      meter.heap = undefined;
    }
  }

  /** A failure is harmless: the next run then waits for its first heartbeat. */
  #save(settings: ControlSettings): Promise<void> {
    const path = this.#path;
    const draft = `${path}-${this.#recorder.clock.hex}`;
    return new Promise((resolve) => {
      const done = (): void => resolve();
      if (settings.switches.length === 0) return rm(path, done);
      mkdir(dirname(path), { recursive: true }, () =>
        writeFile(draft, JSON.stringify({ ...settings, version: SAVED_VERSION }), (error) =>
          error ? rm(draft, done) : rename(draft, path, done),
        ),
      );
    });
  }
}

function isSettings(value: unknown): value is ControlSettings {
  const { revision, switches } = (value ?? {}) as Partial<ControlSettings>;
  if (typeof revision !== 'string' || !Array.isArray(switches)) return false;
  return switches.length <= MAX_SWITCHES && switches.every(isSwitch);
}

function isSwitch(given: ControlSwitch | null): boolean {
  if (typeof given?.function !== 'string') return false;
  const { sample = 1, instruments = {} } = given;
  const toggles = [...TOGGLES.map((name) => given[name]), ...Object.values(instruments ?? [null])];
  const isShare = typeof sample === 'number' && sample >= 0 && sample <= 1;
  return isShare && toggles.every((value) => value === undefined || typeof value === 'boolean');
}

/** FNV-1a, which spares every traced service the loading of `node:crypto`. */
function digest(text: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(16);
}
