import { InputError, causalOrder, type Actor, type Probe } from '@callweave/analyzer';
import { actorOf, halvesOf, probesOf } from './halves.js';
import type { Job } from './job.js';
import { oneLine } from './labels.js';

/** A log begins with its parser, and then the delimiter of its runs, of which it has one. */
const HEADER = '(?<host>\\S*) (?<clock>{.*})\\n(?<event>.*)\n\n';
const PROBE_NAMES = { 1: 'stub start', 2: 'skeleton start', 3: 'skeleton end', 4: 'stub end' };

interface Event {
  call: number;
  probe: Probe;
  actor: Actor;
}

interface Host {
  name: string;
  /** Those of its logged events, ascending. */
  ticks: number[];
}

/**
 * ShiViz needs each host's counter to run 1, 2, 3, and every entry to name a logged event. Our
 * ticks have gaps, so an entry becomes the number of that actor's logged events up to it: with
 * ticks 2, 5 and 9 logged, 7 becomes 2. That keeps the order of the events that remain.
 */
export function* toShiViz(job: Job): Generator<string> {
  const { graph } = job;
  const hosts = hostsOf(job);
  const order = causalOrder(graph);
  let partial = 0;
  yield HEADER;
  for (const { call, probe, actor } of selectedEvents(job)) {
    const clock = order.clock({ call, probe });
    if (!clock) continue;
    if (!clock.complete) partial++;
    const entries: string[] = [];
    for (const [id, tick] of clock.ticks) {
      const host = hosts.get(id);
      const count = host && countUpTo(host.ticks, tick);
      if (count) entries.push(`"${host.name}":${count}`);
    }
    // The log is shown in a web page.
    const name = oneLine(graph.name(call)).replaceAll('<', '\\u003c').replaceAll('&', '\\u0026');
    yield `${hosts.get(actor.id)!.name} {${entries.join(',')}}\n`;
    yield `${PROBE_NAMES[probe]} ${name} (${graph.id(call)}:${probe})\n`;
  }
  if (partial > 0) job.warn(`${partial} events have a partial clock, so arrows may be missing`);
}

function* selectedEvents(job: Job): Generator<Event> {
  for (const half of halvesOf(job)) {
    const actor = actorOf(job.graph, half);
    for (const probe of probesOf(job.graph, half)) yield { call: half.call, probe, actor };
  }
}

/** By actor id. */
function hostsOf(job: Job): Map<string, Host> {
  const hosts = new Map<string, Host>();
  let clockless = 0;
  for (const { call, probe, actor } of selectedEvents(job)) {
    const tick = job.graph.tick(call, probe);
    if (tick === null) {
      clockless++;
      continue;
    }
    if (!hosts.has(actor.id)) {
      const service = actor.service.replace(/[^\p{L}\p{N}_-]/gu, '_');
      hosts.set(actor.id, { name: `${service}-${hosts.size + 1}`, ticks: [] });
    }
    hosts.get(actor.id)!.ticks.push(tick);
  }
  if (clockless > 0 && hosts.size === 0) {
    throw new InputError("ShiViz needs vector clocks, and other tools' traces carry none");
  }
  if (clockless > 0) job.warn(`${clockless} events of other tools have no clock, and are left out`);
  for (const { ticks } of hosts.values()) ticks.sort((a, b) => a - b);
  return hosts;
}

function countUpTo(ticks: number[], tick: number): number {
  let [low, high] = [0, ticks.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (ticks[middle]! <= tick) low = middle + 1;
    else high = middle;
  }
  return low;
}
