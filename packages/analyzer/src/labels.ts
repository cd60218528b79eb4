// How calls and recorded text are worded, in the terminal and in the browser alike.
import type { Call } from './call.js';
import type { GroupKey } from './grouping.js';

/** Recorded text must not move the cursor, start a line or turn the line around. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Enough of an id to find it by. Other tools' shorter ids are padded with zeros. */
export function shortId(id: string): string {
  return id.replace(/^(0{8})+(?=.)/, '').slice(0, 8);
}

/** Stands for the service of a callee that left no record. */
export function untracedLabel({ peer, calledFrom }: GroupKey): string {
  return peer ? `(untraced ${peer})` : calledFrom ? `(called from ${calledFrom})` : '(unknown)';
}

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
