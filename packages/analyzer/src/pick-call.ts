import type { CallGraph } from './call-graph.js';
import { hasFailed } from './call-paths.js';
import { NONE } from './columns.js';
import { callsWithId } from './id-prefix.js';
import { InputError } from './input-error.js';
import type { Selection } from './selection.js';

/**
 * Finds one of the selected calls. `which` is `slowest`, `failed` for the slowest of those that
 * failed, or the first digits of an id. Throws an `InputError` unless that names one call.
 */
export function pickCall(graph: CallGraph, which: string, selection?: Selection): number {
  const isChosen = (call: number): boolean => selection?.includes(call) !== false;
  if (which !== 'slowest' && which !== 'failed') {
    const calls = callsWithId(graph, which, isChosen);
    if (calls.length === 1) return calls[0]!;
    throw new InputError(
      calls.length === 0
        ? `no call id begins with "${which}". Give an id, slowest or failed`
        : `${calls.length} call ids begin with "${which}". Give more digits, or the chain`,
    );
  }
  let [best, bestUs] = [NONE, -Infinity];
  for (let call = 0; call < graph.size; call++) {
    if (!isChosen(call) || (which === 'failed' && !hasFailed(graph, call))) continue;
    const us = graph.durationUs(call) ?? -1;
    if (us > bestUs) [best, bestUs] = [call, us];
  }
  if (best === NONE) throw new InputError(`there is no ${which === 'failed' ? 'failed ' : ''}call`);
  return best;
}
