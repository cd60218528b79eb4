// The model, the analyses over it, and rules.
export type { Call, Probe, ProbeEvent, Status } from './call.js';
export type { CallGraph, Declared } from './call-graph.js';
export type { Actor } from './capture.js';
export {
  causalOrder,
  eventsOf,
  type CausalOrder,
  type EventClock,
  type Ordering,
  type RelatedEvent,
  type Relation,
} from './causal-order.js';
export type { AnyEvent } from './event-causation.js';
export { findEvent } from './event-names.js';
export type { LoaderOptions } from './graph-loader.js';
export { InputError } from './input-error.js';
export { instrumentsOf, type InstrumentRow } from './instruments.js';
export { loadBlocks, loadFiles, type InputStream, type LoadOptions } from './load.js';
export {
  eventRanges,
  eventSchemas,
  eventsOfCall,
  namedEvents,
  type EventRange,
  type NamedEvent,
} from './named-events.js';
export { seriesOf, type Series, type SeriesPoint } from './series.js';
export { booksOf, type ActorBooks, type PauseTotals } from './books.js';
export {
  chainsOf,
  selectChains,
  type ChainOrder,
  type ChainRange,
  type ChainSelection,
} from './chains.js';
export {
  concurrency,
  type Concurrency,
  type ConcurrencyBucket,
  type ConcurrencyOptions,
  type ConcurrencyRow,
} from './concurrency.js';
export { coverage, type CoverageOptions, type CoverageRow } from './coverage.js';
export {
  criticalPath,
  criticalSteps,
  type CriticalPath,
  type CriticalPathRow,
  type CriticalStep,
} from './critical-path.js';
export {
  departuresOf,
  type Departure,
  type DepartureOptions,
  type FailurePattern,
} from './departures.js';
export { diff, type Comparison, type Diff, type DiffOptions, type DiffRow } from './diff.js';
export { pickCall } from './pick-call.js';
export type { GroupKey, Grouping, GroupOptions } from './grouping.js';
export type { HostGroups } from './host-groups.js';
export { latency, type LatencyOptions, type LatencyRow } from './latency.js';
export { meanwhile, type Meanwhile, type Neighbour, type Pause } from './meanwhile.js';
export { protoMethods } from './proto-methods.js';
export { regressionsOf, type Regression, type Thresholds } from './regressions.js';
export { selectCalls, type Filter, type Selection, type SelectionOption } from './selection.js';
export type { Distribution } from './statistics.js';
export {
  summaryGraph,
  top,
  type SummaryEdge,
  type SummaryGraph,
  type SummaryNode,
  type SummaryOptions,
  type Top,
  type TopRow,
} from './summary.js';
export type { Totals } from './tally.js';
export { transactionsOf, type Transaction } from './transactions.js';
export { whatIf, type Change, type Scaling, type WhatIf, type WhatIfRow } from './what-if.js';
export { calls, type Calls } from './rules/calls.js';
export { assertRules, checkRules } from './rules/check.js';
export { describeResults } from './rules/describe.js';
export { both, either, events, type Events } from './rules/events.js';
export type { Intervals } from './rules/intervals.js';
export { loadRules } from './rules/load-rules.js';
export {
  createMonitor,
  type CheckOptions,
  type Monitor,
  type MonitorOptions,
} from './rules/monitor.js';
export type { Counterexample, Finding, RuleResult, Verdict } from './rules/result.js';
export type { Match, Rule, Rules } from './rules/spec.js';
