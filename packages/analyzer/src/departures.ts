import type { CallGraph } from './call-graph.js';
import { CallPaths, hasFailed, type PathUse } from './call-paths.js';
import { chainsOf, holdsSelected, type ChainRange } from './chains.js';
import { NONE } from './columns.js';
import type { GroupKey } from './grouping.js';
import type { SelectionOption } from './selection.js';

/** Of the successful chains that come to a caller, the part that makes a call usual, or rare. */
const USUAL = 0.9;
const RARE = 0.1;

/** A place where a failed chain is unlike the successful ones. */
export interface Departure extends GroupKey {
  /**
   * `failed`: the failure began here, and in no call below. `extra`: successful chains seldom make
   * this call. `missing`: they nearly always do. `count`: none makes it this many times.
   */
  kind: 'failed' | 'extra' | 'missing' | 'count';
  /** Null for the root. */
  caller: GroupKey | null;
  depth: number;
  /** How many such calls the failed chain has. */
  calls: number;
  /** The status code of a failed call. */
  code: number | null;
  /** For `count`: the fewest and the most in a successful chain. */
  usualCalls?: [number, number];
  /** How many successful chains come to the caller, and how many of them do the same as here. */
  successful: number;
  alike: number;
}

/** Failed chains that have one root, and depart in the same ways. */
export interface FailurePattern {
  root: GroupKey;
  chains: string[];
  /** How many successful chains have that root. */
  successful: number;
  departures: Departure[];
}

export interface DepartureOptions extends SelectionOption {
  /** Lends its successful chains to the roots that have none in the graph itself. */
  baseline?: CallGraph | undefined;
}

/** What the successful chains do on one path. */
interface Habit {
  chains: number;
  failing: number;
  fewest: number;
  most: number;
}

/**
 * Compares each failed chain that holds a selected call with all successful chains of its root.
 * A chain has failed if the first call of any of its transactions has. The commonest come first.
 */
export function departuresOf(graph: CallGraph, options: DepartureOptions = {}): FailurePattern[] {
  const paths = new CallPaths();
  const failed: ChainRange[] = [];
  for (const chain of chainsOf(graph)) {
    if (!holdsSelected(chain, options.selection)) continue;
    if (outcomeOf(graph, chain) === 'failed') failed.push(chain);
  }
  const habits = new Habits(paths);
  const wanted = new Set(failed.map((chain) => paths.rootOf(graph, chain)));
  for (const source of options.baseline ? [graph, options.baseline] : [graph]) {
    if (wanted.size === 0) break;
    for (const chain of chainsOf(source)) {
      if (!wanted.has(paths.rootOf(source, chain)) || outcomeOf(source, chain) !== 'ok') continue;
      habits.learn(paths.usesIn(source, chain));
    }
    for (const root of wanted) if (habits.of(root).chains > 0) wanted.delete(root);
  }

  const patterns = new Map<string, FailurePattern>();
  for (const chain of failed) {
    const root = paths.rootOf(graph, chain);
    const found = {
      root: paths.keyOf(root),
      successful: habits.of(root).chains,
      departures: habits.departuresIn(paths.usesIn(graph, chain)),
    };
    const text = JSON.stringify(found);
    if (!patterns.has(text)) patterns.set(text, { ...found, chains: [] });
    patterns.get(text)!.chains.push(graph.chain(chain.first));
  }
  return [...patterns.values()].sort((a, b) => b.chains.length - a.chains.length);
}

/** A failure that a caller dealt with, such as by trying again, does not fail the chain. */
function outcomeOf(graph: CallGraph, { first, end }: ChainRange): 'ok' | 'failed' | 'open' {
  for (let call = first; call < end; call++) {
    if (graph.transaction(call) === call && hasFailed(graph, call)) return 'failed';
  }
  return graph.status(first) === 'ok' ? 'ok' : 'open';
}

const NEVER: Habit = { chains: 0, failing: 0, fewest: Infinity, most: 0 };

class Habits {
  readonly #paths: CallPaths;
  readonly #habits = new Map<number, Habit>();
  #usualBelow: Map<number, number[]> | undefined;

  constructor(paths: CallPaths) {
    this.#paths = paths;
  }

  of(path: number): Habit {
    return this.#habits.get(path) ?? NEVER;
  }

  learn(uses: Map<number, PathUse>): void {
    for (const [path, { calls, failure }] of uses) {
      if (!this.#habits.has(path)) this.#habits.set(path, { ...NEVER });
      const habit = this.of(path);
      habit.chains++;
      if (failure) habit.failing++;
      habit.fewest = Math.min(habit.fewest, calls);
      habit.most = Math.max(habit.most, calls);
    }
  }

  /** In the order of the calls, and then the calls that are missing. */
  departuresIn(uses: Map<number, PathUse>): Departure[] {
    const paths = this.#paths;
    const found: Departure[] = [];
    const missing: Departure[] = [];
    for (const [path, { calls, depth, failure }] of uses) {
      const above = paths.parentOf(path);
      const { chains, failing, fewest, most } = this.of(path);
      const successful = this.of(above === NONE ? path : above).chains;
      const caller = above === NONE ? null : paths.keyOf(above);
      const here = { caller, ...paths.keyOf(path), depth, calls, code: null, successful };
      const isOddCount = (use: number): boolean => {
        const habit = this.of(use);
        const made = uses.get(use)?.calls ?? 0;
        return habit.chains > 0 && (made < habit.fewest || made > habit.most);
      };

      if (above !== NONE && successful > 0 && chains <= RARE * successful) {
        found.push({ kind: 'extra', ...here, alike: chains });
      } else if (isOddCount(path) && !isOddCount(above)) {
        found.push({ kind: 'count', ...here, usualCalls: [fewest, most], alike: 0 });
      }
      if (failure) found.push({ kind: 'failed', ...here, code: failure.code, alike: failing });

      for (const usual of (this.#usualBelow ??= this.#findUsual()).get(path) ?? []) {
        if (uses.has(usual)) continue;
        missing.push({
          kind: 'missing',
          caller: paths.keyOf(path),
          ...paths.keyOf(usual),
          depth: depth + 1,
          calls: 0,
          code: null,
          successful: chains,
          alike: chains - this.of(usual).chains,
        });
      }
    }
    return [...found, ...missing];
  }

  #findUsual(): Map<number, number[]> {
    const below = new Map<number, number[]>();
    for (const [path, { chains }] of this.#habits) {
      const above = this.#paths.parentOf(path);
      if (above === NONE || chains < USUAL * this.of(above).chains) continue;
      if (!below.has(above)) below.set(above, []);
      below.get(above)!.push(path);
    }
    return below;
  }
}
