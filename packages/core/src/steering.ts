import { StartFlag, type ControlSwitch } from '@callweave/records/internal';
import { callTest, type CallTest } from './boundary.js';

const BOTH_METERS = StartFlag.Metered | StartFlag.HeapMetered;

interface Compiled {
  given: ControlSwitch;
  matches: CallTest;
}

/** A collector's switches, in the form that a call asks. Only those that bear on a question are tried. */
export class Steering {
  readonly #roots: Compiled[];
  readonly #dimensions: Compiled[];

  constructor(switches: ControlSwitch[]) {
    const setting = (...names: (keyof ControlSwitch)[]): Compiled[] =>
      switches
        .filter((given) => names.some((name) => given[name] !== undefined))
        .map((given) => ({
          given,
          matches: given.function === '*' ? () => true : callTest([given.function]),
        }));
    this.#roots = setting('tracing', 'sample');
    this.#dimensions = setting('latency', 'cpu', 'heap');
  }

  /** For a chain that this call would begin. `own` is the service's own rate. */
  sampleRate(own: number, transport: string, name: string, url?: string): number {
    let rate = own;
    let tracing: boolean | undefined;
    let rateIsOwn = true;
    for (const { given, matches } of this.#roots) {
      if (!matches(transport, name, url)) continue;
      tracing = given.tracing ?? tracing;
      rate = given.sample ?? rate;
      rateIsOwn &&= given.sample === undefined;
    }
    if (tracing === false) return 0;
    // A service that starts with a rate of 0 is waiting to be switched on.
    return tracing && rateIsOwn && own === 0 ? 1 : rate;
  }

  /** The `StartFlag` bits that say what is measured of a call. `own` are the service's own. */
  flags(own: number, transport: string, name: string, url?: string): number {
    let flags = own;
    for (const { given, matches } of this.#dimensions) {
      if (!matches(transport, name, url)) continue;
      const { latency, cpu, heap } = given;
      if (latency !== undefined)
        flags = latency ? flags & ~StartFlag.Untimed : flags | StartFlag.Untimed;
      if (cpu !== undefined) flags = cpu ? flags | StartFlag.Metered : flags & ~BOTH_METERS;
      if (heap !== undefined) flags = heap ? flags | BOTH_METERS : flags & ~StartFlag.HeapMetered;
    }
    return flags;
  }
}
