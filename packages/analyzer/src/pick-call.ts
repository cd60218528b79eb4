import type { CallGraph } from './call-graph.js';
import { hasFailed } from './call-paths.js';
import { hasIdPrefix } from './chains.js';
import { InputError } from './input-error.js';
import type { Selection } from './selection.js';

/**
 * Finds one of the selected calls. `which` is `slowest`, `failed` for the slowest of those that
 * failed, or the first digits of an id. Throws an `InputError` unless that names one call.
 */
export function pickCall(graph: CallGraph, which: string, selection?: Selection): number {
  const byId = which !== 'slowest' && which !== 'failed';
  let [best, bestUs, matches] = [0, -Infinity, 0];
  for (let call = 0; call < graph.size; call++) {
    if (selection?.includes(call) === false) continue;
    if (
      byId ? !hasIdPrefix(graph.id(call), which) : which === 'failed' && !hasFailed(graph, call)
    ) {
      continue;
    }
    matches++;
    const us = graph.durationUs(call) ?? -1;
    if (us > bestUs) [best, bestUs] = [call, us];
  }
  if (byId && matches !== 1) {
    throw new InputError(
      matches === 0
        ? `no call id begins with "${which}". Give an id, slowest or failed`
        : `${matches} call ids begin with "${which}". Give more digits, or the chain`,
    );
  }
  if (matches === 0) throw new InputError(`there is no ${which === 'failed' ? 'failed ' : ''}call`);
  return best;
}
