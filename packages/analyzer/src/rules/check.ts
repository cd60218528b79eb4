import { AssertionError } from 'node:assert';
import type { CallGraph } from '../call-graph.js';
import { loadBlocks } from '../load.js';
import { catalogOf } from './batch.js';
import { describeResults } from './describe.js';
import { lossesOf } from './losses.js';
import { Monitor, type CheckOptions } from './monitor.js';
import type { RuleResult } from './result.js';
import type { Rules } from './spec.js';

/** A graph, or a memory sink whose tracers have been flushed. */
export type Checked = CallGraph | { blocks: Iterable<Buffer> };

/** Throws an `InputError` for all that is wrong with rules on any records. */
export function validateRules(rules: Rules, options: CheckOptions = {}): void {
  new Monitor(rules, options);
}

/** Judges a whole capture. Throws an `InputError` for a bad rule, such as one with an unknown field. */
export function checkRules(input: Checked, rules: Rules, options: CheckOptions = {}): RuleResult[] {
  const graph = 'blocks' in input ? loadBlocks(input.blocks) : input;
  const monitor = new Monitor(rules, options, catalogOf(graph));
  for (const loss of lossesOf(graph)) monitor.lose(loss);
  monitor.add(graph);
  return monitor.finish(lastFlushUs(graph));
}

/** An actor writes its books with each block, which shows that it was still recording then. */
function lastFlushUs(graph: CallGraph): number {
  return graph.actors.reduce((lastUs, actor, index) => {
    const booksUs = graph.capture.logs[index]?.booksUs ?? -1;
    if (booksUs < 0) return lastUs;
    return Math.max(lastUs, actor.originUs + booksUs - graph.clockOffsetUs(actor));
  }, -Infinity);
}

/**
 * For a test: throws, with the counterexamples, unless every rule passes. A rule that matched
 * nothing fails too, unless `allowUnmatched` is set, since an empty capture would pass them all.
 */
export function assertRules(
  input: Checked,
  rules: Rules,
  options: CheckOptions & { allowUnmatched?: boolean } = {},
): void {
  const graph = 'blocks' in input ? loadBlocks(input.blocks) : input;
  const failed = checkRules(graph, rules, options).filter(
    ({ verdict }) => verdict !== 'passed' && !(verdict === 'unmatched' && options.allowUnmatched),
  );
  const lines = describeResults(failed);
  if (graph.actors.length === 0)
    lines.unshift("The capture is empty. Call the tracer's flush() first.");
  if (lines.length === 0) return;
  throw new AssertionError({ message: lines.join('\n'), stackStartFn: assertRules });
}
