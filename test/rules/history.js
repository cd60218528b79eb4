// Writes events with exact times and a chosen causal order, one block for each.
import { checkRules, loadBlocks } from '@callweave/analyzer';
import { RecordWriter } from '@callweave/records/internal';
import { ORIGIN_US } from '../support/script.js';

/**
 * A step is `{ name, at, actor, fields, mark, hears, statedUs }`, where `hears` is the index of an earlier
 * step whose clock it receives. `at` is in µs, and 10 after the step before by default.
 */
export function history(steps) {
  const actors = new Map();
  const clocks = [];
  let timeUs = 0;
  return steps.map((step) => {
    const { name, at, actor: service = 'app', fields = {}, mark = null, hears, statedUs } = step;
    if (!actors.has(service)) {
      const pid = actors.size + 1;
      const info = { service, host: 'host', pid, thread: 0, originUs: ORIGIN_US };
      const writer = new RecordWriter({ hi: (1000 + pid) << 20, lo: pid << 16 });
      actors.set(service, { info, writer, clock: new Map() });
    }
    const { info, writer, clock } = actors.get(service);
    const tick = writer.tick + 1;
    const entries = (ticks) => [...ticks].map(([id, tick]) => ({ ...id, tick }));
    let place;
    if (hears !== undefined && clocks[hears].id !== writer.actor) {
      const { id: sender, tick: senderTick, heard } = clocks[hears];
      const advanced = [...heard].filter(
        ([id, tick]) => id !== writer.actor && tick > (clock.get(id) ?? 0),
      );
      for (const [id, tick] of advanced) clock.set(id, tick);
      clock.set(sender, Math.max(senderTick, clock.get(sender) ?? 0));
      const chain = { w0: 1, w1: 1, w2: 1, w3: 1, block: 0, slot: 0 };
      const receipt = { flags: 0, sender, senderTick, advanced: entries(advanced) };
      place = { chain, half: { hi: 1, lo: 1 }, receipt };
    }
    clocks.push({ id: writer.actor, tick, heard: new Map(clock) });
    timeUs = at ?? timeUs + 10;
    writer.event(tick, timeUs, { name, mark, statedUs, fields: Object.entries(fields) }, place);
    return writer.seal(info, 0, { tick, partial: false, others: entries(clock) });
  });
}

/** `a b:x@5` is an `a` in the actor `app`, and then a `b` in the actor `x` at 5 µs. */
export function parse(text) {
  return text.split(' ').map((word) => {
    const [, name, actor, at] = /^(\w+)(?::(\w+))?(?:@(\d+))?$/.exec(word);
    return { name, actor, at: at && Number(at) };
  });
}

/** The result of one rule, on steps, their short form, blocks or a graph. */
export function judge(given, rule, options) {
  const steps = typeof given === 'string' ? parse(given) : given;
  const isSteps = Array.isArray(steps) && !Buffer.isBuffer(steps[0]);
  const records = isSteps ? history(steps) : steps;
  const graph = Array.isArray(records) ? loadBlocks(records) : records;
  return checkRules(graph, { rule }, { limit: Infinity, ...options })[0];
}

export const verdict = (...args) => judge(...args).verdict;

/** Each match of a pattern, as the times of its events. */
export function matches(given, pattern) {
  return judge(given, pattern.never()).counterexamples.map(({ events }) =>
    events.map(({ timeUs }) => timeUs - ORIGIN_US),
  );
}

/** Each of a set of intervals, as `[start, end]`. */
export function spans(given, intervals) {
  return judge(given, intervals.never())
    .counterexamples.map(({ intervals: [{ startUs, endUs }] }) => [
      startUs - ORIGIN_US,
      endUs && endUs - ORIGIN_US,
    ])
    .sort((a, b) => a[0] - b[0] || a[1] - b[1]);
}
