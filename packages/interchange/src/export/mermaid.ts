import { chainsOf, type CallGraph } from '@callweave/analyzer';
import type { Job } from './job.js';
import { calleeLabel, oneLine } from './labels.js';

/** Mermaid draws nothing longer, unless its `maxTextSize` is raised. */
const MAX_TEXT_CHARS = 50_000;

interface Arrow {
  call: number;
  reply: boolean;
  timeUs: number;
}

/** A sequence diagram with a participant for each service, and one chain after another. */
export function* toMermaid(job: Job): Generator<string> {
  let chars = 0;
  for (const line of linesOf(job)) {
    chars += line.length + 1;
    yield `${line}\n`;
  }
  if (chars <= MAX_TEXT_CHARS) return;
  job.warn(
    `the diagram has ${chars} characters, and Mermaid draws at most ${MAX_TEXT_CHARS} by default. ` +
      'Select fewer calls, such as one chain.',
  );
}

function* linesOf(job: Job): Generator<string> {
  const { graph } = job;
  const participants = new Map<string, string>();
  yield 'sequenceDiagram';
  for (const call of job.calls()) {
    for (const label of [callerLabel(graph, call), calleeLabel(graph, call)]) {
      if (participants.has(label)) continue;
      participants.set(label, `p${participants.size}`);
      yield `  participant ${participants.get(label)} as ${escape(label)}`;
    }
  }
  const everyone = participants.size > 1 ? `p0,p${participants.size - 1}` : 'p0';

  for (const { first, end } of chainsOf(graph)) {
    const arrows = arrowsOf(job, first, end);
    if (arrows.length > 0) yield `  Note over ${everyone}: chain ${graph.chain(first)}`;
    for (const { call, reply } of arrows) {
      const from = participants.get(callerLabel(graph, call));
      const to = participants.get(calleeLabel(graph, call));
      const status = graph.status(call);
      const name = escape(graph.name(call));
      if (reply) {
        yield `  ${to}${status === 'ok' ? '-->>' : '--x'}${from}: ${name} (${outcome(graph, call)})`;
      } else {
        const note = hasReply(graph, call) ? '' : ` (${outcome(graph, call)})`;
        yield `  ${from}${graph.oneWay(call) ? '-)' : '->>'}${to}: ${name}${note}`;
      }
    }
  }
}

/** By time, except that clocks which disagree never put an effect before its cause. */
function arrowsOf({ graph, selection }: Job, first: number, end: number): Arrow[] {
  const arrows: Arrow[] = [];
  const running: { call: number; startUs: number; lastUs: number }[] = [];
  function finish(): void {
    const { call, lastUs } = running.pop()!;
    const timeUs = Math.max(lastUs, graph.timeUs(call, 4) ?? graph.timeUs(call, 3) ?? lastUs);
    if (selection.includes(call) && hasReply(graph, call))
      arrows.push({ call, reply: true, timeUs });
    const parent = running.at(-1);
    const waited = parent && graph.transaction(call) !== call && graph.status(parent.call) === 'ok';
    if (waited) parent.lastUs = Math.max(parent.lastUs, timeUs);
  }
  for (let call = first; call < end; call++) {
    while (running.length > 0 && running.at(-1)!.call !== graph.parent(call)) finish();
    const startUs = Math.max(
      graph.timeUs(call, 1) ?? graph.timeUs(call, 2) ?? 0,
      running.at(-1)?.startUs ?? -Infinity,
    );
    running.push({ call, startUs, lastUs: startUs });
    if (selection.includes(call)) arrows.push({ call, reply: false, timeUs: startUs });
  }
  while (running.length > 0) finish();
  return arrows.sort((a, b) => a.timeUs - b.timeUs);
}

function hasReply(graph: CallGraph, call: number): boolean {
  return !graph.oneWay(call) && !graph.local(call) && graph.status(call) !== 'open';
}

function callerLabel(graph: CallGraph, call: number): string {
  const actor = graph.local(call) ? graph.callee(call) : graph.caller(call);
  const parent = graph.parent(call);
  return actor?.service ?? (parent < 0 ? '(outside)' : calleeLabel(graph, parent));
}

function outcome(graph: CallGraph, call: number): string {
  const ms = (us: number | null, what: string): string | false =>
    us !== null && `${Number((us / 1000).toFixed(us < 1000 ? 3 : 1))} ms${what}`;
  const parts = [
    graph.status(call),
    ms(graph.durationUs(call), ''),
    ms(graph.inclusiveCpuUs(call), ' CPU'),
  ];
  return parts.filter(Boolean).join(', ');
}

/** Mermaid gives a meaning to much punctuation, so all but a few characters become entities. */
function escape(text: string): string {
  const safe = oneLine(text).replace(
    /[^\p{L}\p{N} ,./()_-]|^ | $/gu,
    (char) => `#${char.codePointAt(0)};`,
  );
  return safe || '(no name)';
}
