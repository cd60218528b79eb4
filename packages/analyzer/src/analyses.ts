export {
  chainsOf,
  selectChains,
  type ChainOrder,
  type ChainRange,
  type ChainSelection,
} from './chains.js';
export { GROUPINGS, type GroupKey, type Grouping, type GroupOptions } from './grouping.js';
export type { HostGroups } from './host-groups.js';
export {
  checkFilter,
  selectCalls,
  type Filter,
  type Selection,
  type SelectionOption,
} from './selection.js';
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
export { transactionsOf, type Transaction } from './transactions.js';
export { whatIf, type Change, type Scaling, type WhatIf, type WhatIfRow } from './what-if.js';
