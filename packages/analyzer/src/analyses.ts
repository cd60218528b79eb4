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
export { gapsOf, printable, shortId, untracedLabel } from './labels.js';
export { GROUPINGS, Groups, type GroupKey, type Grouping, type GroupOptions } from './grouping.js';
export type { HostGroups } from './host-groups.js';
export { latency, type LatencyOptions, type LatencyRow } from './latency.js';
export { meanwhile, type Meanwhile, type Neighbour, type Pause } from './meanwhile.js';
export { protoMethods } from './proto-methods.js';
export { regressionsOf, type Regression, type Thresholds } from './regressions.js';
export {
  checkFilter,
  selectCalls,
  type Filter,
  type Selection,
  type SelectionOption,
} from './selection.js';
export type { Distribution } from './statistics.js';
export {
  VECTORS,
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
export { parseDurationUs } from './time-range.js';
export { transactionsOf, type Transaction } from './transactions.js';
export * from './units.js';
export * as units from './units.js';
export { whatIf, type Change, type Scaling, type WhatIf, type WhatIfRow } from './what-if.js';
export { Where, type FilterFields } from './where.js';
