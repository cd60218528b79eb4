import type { CallGraph } from '../call-graph.js';
import type { Call } from '../call.js';
import type { Match } from './spec.js';

/** `unmatched`: there was nothing for the rule to judge. */
export type Verdict = 'passed' | 'violated' | 'inconclusive' | 'unmatched';

export type CallSummary = Pick<
  Call,
  'id' | 'chain' | 'service' | 'name' | 'status' | 'durationUs' | 'inclusiveCpuUs'
>;

export interface IntervalSummary {
  key: string | null;
  /** In µs since 1970. */
  startUs: number;
  /** Null if it was still open when the rule was broken. */
  endUs: number | null;
}

export interface Counterexample {
  message: string;
  /** Why this may be no violation after all. Null if it is certain. */
  doubt: string | null;
  chains: string[];
  calls: CallSummary[];
  /** The start or end of a call has its `probe`, and no fields. */
  events: (Match & { probe: number | null })[];
  intervals: IntervalSummary[];
}

export interface RuleResult {
  name: string;
  verdict: Verdict;
  /** How many calls or events it looked at. */
  checked: number;
  violations: number;
  /** Those that rest on lost records or an unknown order. */
  possibleViolations: number;
  /** Why it is inconclusive, and which of its parts matched nothing. */
  notes: string[];
  /** The first few, the certain ones first. */
  counterexamples: Counterexample[];
}

export interface Finding {
  rule: string;
  verdict: 'violated' | 'inconclusive';
  counterexample: Counterexample;
}

/** The most calls, events or intervals that one counterexample lists. */
export const MAX_EVIDENCE = 10;

export function summarizeCall(graph: CallGraph, call: number): CallSummary {
  return {
    id: graph.id(call),
    chain: graph.chain(call),
    service: graph.callee(call)?.service ?? null,
    name: graph.name(call),
    status: graph.status(call),
    durationUs: graph.durationUs(call),
    inclusiveCpuUs: graph.inclusiveCpuUs(call),
  };
}
