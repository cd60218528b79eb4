import type { Actor } from '@callweave/analyzer';
import { jsonItems } from './batches.js';
import type { Job } from './job.js';
import { attributesOf, kindOf } from './spans.js';
import { NONE, Timeline } from './timeline.js';

/** One for all: Chrome's DevTools binds an arrow only to slices of its own category. */
const CATEGORY = 'callweave';

/** Chrome's trace event format: a process for each actor, and a thread for each of its lanes. */
export function toChromeTrace(job: Job): Iterable<string> {
  const metadata = JSON.stringify({ source: 'callweave', originUs: job.graph.originUs });
  return jsonItems(`{"metadata":${metadata},"traceEvents":[`, eventsOf(job), ']}');
}

function* eventsOf(job: Job): Generator<object> {
  const { graph } = job;
  const timeline = new Timeline(job);
  const { order, startNs, endNs, lane, cause, nested } = timeline;
  const hasArrow = (slice: number): boolean => cause[slice] !== NONE && !nested[slice];

  // The arrows that leave each slice, as linked lists.
  const firstEffect = new Int32Array(cause.length).fill(NONE);
  const nextEffect = new Int32Array(cause.length);
  for (const slice of order.filter(hasArrow)) {
    nextEffect[slice] = firstEffect[cause[slice]!]!;
    firstEffect[cause[slice]!] = slice;
  }

  // Real pids collide across hosts, and viewers expect no tid in two processes.
  const processes = new Map<Actor, { pid: number; tids: number[] }>();
  let nextId = 1;
  for (const [done, slice] of order.entries()) {
    job.progress(done, order.length);
    const actor = timeline.actor(slice);
    if (!processes.has(actor)) {
      processes.set(actor, { pid: nextId, tids: [] });
      yield name('process_name', nextId++, 0, actorLabel(actor));
    }
    const { pid, tids } = processes.get(actor)!;
    if (lane[slice] === tids.length) {
      tids.push(nextId);
      yield name('thread_name', pid, nextId++, `lane ${tids.length}`);
    }

    const half = timeline.half(slice);
    const { call } = half;
    const [tid, ts] = [tids[lane[slice]!], startNs[slice]! / 1000];
    yield {
      ph: 'X',
      cat: CATEGORY,
      name: graph.name(call),
      pid,
      tid,
      ts,
      dur: (endNs[slice]! - startNs[slice]!) / 1000,
      args: {
        kind: kindOf(graph, half),
        chain: graph.chain(call),
        call: graph.id(call),
        status: graph.status(call, half.side),
        attributes: Object.fromEntries(attributesOf(graph, half)),
      },
    };
    // An arrow's end binds to the innermost slice at its time, so each follows its slice's start.
    const flow = { cat: CATEGORY, name: 'caused', pid, tid, ts };
    if (hasArrow(slice)) yield { ph: 'f', bp: 'e', id: slice + 1, ...flow };
    for (let effect = firstEffect[slice]!; effect !== NONE; effect = nextEffect[effect]!) {
      yield { ph: 's', id: effect + 1, ...flow };
    }
  }
}

function name(what: string, pid: number, tid: number, text: string): object {
  return { ph: 'M', cat: '__metadata', name: what, pid, tid, ts: 0, args: { name: text } };
}

function actorLabel({ service, host, pid, thread }: Actor): string {
  const place = [host, pid && `pid ${pid}`, thread && `thread ${thread}`].filter(Boolean);
  return place.length > 0 ? `${service} (${place.join(', ')})` : service;
}
