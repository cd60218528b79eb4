export { calls, type Calls } from './calls.js';
export { assertRules, checkRules, validateRules } from './check.js';
export { describeResults } from './describe.js';
export { both, either, events, type Events } from './events.js';
export type { Intervals } from './intervals.js';
export { loadRules } from './load-rules.js';
export { createMonitor, type CheckOptions, type Monitor, type MonitorOptions } from './monitor.js';
export type { Counterexample, Finding, RuleResult, Verdict } from './result.js';
export type { Match, Rule, Rules } from './spec.js';
