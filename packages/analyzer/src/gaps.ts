import type { Call } from './call.js';

/** What is missing or inferred about a call, in words. */
export function gapsOf(call: Call): string[] {
  const { probes, missingParent, caller, service } = call;
  const gaps: string[] = [];
  if (service === null) gaps.push('callee untraced or lost');
  if (missingParent) {
    const cause =
      caller === null && call.transport !== 'local' ? 'caller untraced or lost' : 'parent missing';
    gaps.push(`${cause} (${missingParent})`);
  }
  if (call.gap) gaps.push('parent inferred across a gap');
  const lostStart =
    (caller !== null && !probes.includes(1)) || (service !== null && !probes.includes(2));
  if (lostStart) gaps.push('start lost');
  const batchSize = call.attributes['batch.size'];
  if (typeof batchSize === 'number' && batchSize > 1 && call.exclusiveCpuUs !== null) {
    gaps.push(`CPU is an even share of a batch of ${batchSize}`);
  }
  return gaps;
}
