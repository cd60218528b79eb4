import type { CallGraph } from './call-graph.js';
import { chainsOf } from './chains.js';
import { hasIdPrefix } from './id-prefix.js';
import { InputError } from './input-error.js';
import { parseMoment, resolveMoment } from './time-range.js';
import { Where } from './where.js';

/** A call must pass every part that is given. */
export interface Filter {
  /** A CEL expression over the fields of a call, such as `status == "error"`. */
  where?: string | undefined;
  /**
   * Calls that begin at this time or later. A number is µs since 1970. Text is an ISO 8601 date,
   * a Unix time, `+10s` for after the capture's start, or `5m` for before its end.
   */
  since?: string | number | Date | undefined;
  /** Calls that begin before this time. */
  until?: string | number | Date | undefined;
  /** The first digits of a chain id, or of several. */
  chain?: string | readonly string[] | undefined;
}

/** Some of a graph's calls. The graph stays whole, so a call's inclusive figures stay true. */
export interface Selection {
  /** How many calls it includes. */
  readonly size: number;
  /** Each is one line for the user. */
  readonly warnings: readonly string[];
  includes(call: number): boolean;
  /** Whether the call is in the time range and the chains, whatever `where` says of it. */
  inScope(call: number): boolean;
}

export interface SelectionOption {
  /** From `selectCalls` on the same graph. The default is every call. */
  selection?: Selection | undefined;
}

const [OUT, IN_SCOPE, INCLUDED] = [0, 1, 2];

/** Throws an `InputError` for a filter that is wrong on any graph. It spares a long load. */
export function checkFilter({ where, since, until }: Filter): void {
  if (where !== undefined) new Where(where);
  for (const time of [since, until]) if (time !== undefined) parseMoment(time);
}

/** Throws an `InputError` for a bad filter, and for a chain that is not there. */
export function selectCalls(graph: CallGraph, filter: Filter = {}): Selection {
  const { since, until, chain = [] } = filter;
  const prefixes = [chain].flat();
  const where = filter.where === undefined ? undefined : new Where(filter.where);
  if (!where && since === undefined && until === undefined && prefixes.length === 0) {
    return { size: graph.size, warnings: [], includes: () => true, inScope: () => true };
  }

  const marks = markChains(graph, prefixes);
  const inRange = rangeTest(graph, filter);
  const matches = where?.testOn(graph) ?? (() => true);
  let size = 0;
  for (let call = 0; call < graph.size; call++) {
    if (marks[call] === OUT) continue;
    marks[call] = !inRange(call) ? OUT : matches(call) ? INCLUDED : IN_SCOPE;
    if (marks[call] === INCLUDED) size++;
  }
  return {
    size,
    warnings: where?.failures
      ? [`the filter failed on ${where.failures} of the calls, now left out: ${where.firstFailure}`]
      : [],
    includes: (call) => marks[call] === INCLUDED,
    inScope: (call) => marks[call] !== OUT,
  };
}

function markChains(graph: CallGraph, prefixes: string[]): Uint8Array {
  const marks = new Uint8Array(graph.size);
  if (prefixes.length === 0) return marks.fill(IN_SCOPE);
  const unmatched = new Set(prefixes);
  for (const { first, end } of chainsOf(graph)) {
    const id = graph.chain(first);
    for (const prefix of prefixes) {
      if (!hasIdPrefix(id, prefix)) continue;
      marks.fill(IN_SCOPE, first, end);
      unmatched.delete(prefix);
    }
  }
  const [missing] = unmatched;
  if (missing !== undefined) throw new InputError(`no chain id begins with "${missing}"`);
  return marks;
}

function rangeTest(graph: CallGraph, { since, until }: Filter): (call: number) => boolean {
  if (since === undefined && until === undefined) return () => true;
  const sinceUs = since === undefined ? -Infinity : resolveMoment(graph, parseMoment(since));
  const untilUs = until === undefined ? Infinity : resolveMoment(graph, parseMoment(until));
  if (sinceUs > untilUs) {
    throw new InputError(
      `the time range from ${String(since)} to ${String(until)} ends before it begins ` +
        "(+10s is after the capture's start, and 10s before its end)",
    );
  }
  return (call) => {
    const startUs = graph.correctedStartUs(call);
    return startUs !== null && startUs >= sinceUs && startUs < untilUs;
  };
}
