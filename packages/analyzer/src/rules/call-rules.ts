import type { CallGraph } from '../call-graph.js';
import { compileBudget, endOfCallUs } from './budgets.js';
import { CallSelector, allOf, compileCallTest, partialDoubt } from './call-selector.js';
import type { Context } from './context.js';
import { durationUs, flag, optionsOf, shown, specOf, wholeNumber } from './given.js';
import type { Evidence } from './ledger.js';
import { EVERYWHERE } from './losses.js';
import { Counter } from './periods.js';
import { MAX_EVIDENCE, summarizeCall } from './result.js';
import type { CallRuleSpec } from './spec.js';

export function compileCallRule(context: Context, spec: CallRuleSpec): void {
  const { ledger, stream } = context;
  const selector = new CallSelector(context, spec.of);
  ledger.hiding = [selector.scope];
  ledger.isIdle = () => selector.matched === 0;

  switch (spec.op) {
    case 'never':
      // To find nothing is its aim. A note still says if the name is in no call.
      ledger.isIdle = () => false;
      ledger.noteIfClean = 'no call matches it';
      context.onBatch.push((batch) =>
        selector.forEach(batch, (call, doubt) => {
          ledger.violate(about(batch.graph, call, 'must never happen'), doubt);
        }),
      );
      return;
    case 'count': {
      const counter = new Counter(context, spec.bounds, 'calls');
      context.onAdvance.push(() => counter.close(stream.nowUs));
      context.onBatch.push((batch) =>
        selector.forEach(batch, (call, doubt) => {
          counter.add(endOfCallUs(batch, call), doubt, () => ({
            calls: [summarizeCall(batch.graph, call)],
          }));
        }),
      );
      return;
    }
    case 'always':
      return compileAlways(context, selector, spec.test);
    case 'latency':
    case 'inclusiveCpu':
      return compileBudget(context, selector, spec.op, spec.budget);
    case 'callsAtMost':
      return compileFanOut(context, selector, spec);
    case 'consumed':
      return compileConsumed(context, selector, spec.options);
  }
}

/** The call, after the nearest of its ancestors. */
function pathTo(graph: CallGraph, call: number, top = 0): number[] {
  const path = [];
  for (let at = call; at >= top && path.length < MAX_EVIDENCE; at = graph.parent(at)) path.push(at);
  return path.reverse();
}

function about(graph: CallGraph, call: number, what: string): () => Evidence {
  return () => ({
    message: `${graph.name(call)} ${what}`,
    calls: pathTo(graph, call).map((one) => summarizeCall(graph, one)),
  });
}

function compileAlways(context: Context, selector: CallSelector, test: unknown): void {
  const { ledger } = context;
  const conditions = compileCallTest(context, test);
  if (conditions.some(({ reachesOut }) => reachesOut)) ledger.hiding = [EVERYWHERE];
  const what = `fails ${typeof test === 'string' ? test : typeof test === 'function' ? 'the test' : shown(test)}`;
  context.onBatch.push((batch) => {
    const { graph } = batch;
    const passes = allOf(conditions, graph);
    selector.forEach(batch, (call) => {
      const doubt = partialDoubt(context, graph, call);
      if (!passes(call)) ledger.violate(about(graph, call, what), doubt);
      else if (doubt) ledger.doubt(doubt);
    });
  });
}

function compileFanOut(
  context: Context,
  selector: CallSelector,
  spec: Extract<CallRuleSpec, { op: 'callsAtMost' }>,
): void {
  const { ledger } = context;
  const most = wholeNumber(spec.most, 'the first argument of callsAtMost');
  const method = most === 0 ? 'neverCalls' : 'callsAtMost';
  const callees = new CallSelector(context, specOf(spec.other, 'calls', method));
  const directly = flag(optionsOf(spec.options, method, ['directly']).directly, 'directly');
  // Any service may stand between the two.
  ledger.hiding = [EVERYWHERE];

  context.onBatch.push((batch) => {
    const { graph } = batch;
    // A subtree is a range of numbers, so running totals give its count at once.
    const hits: number[] = [];
    const [upTo, sureUpTo] = [new Int32Array(graph.size + 1), new Int32Array(graph.size + 1)];
    const sent = new Uint8Array(graph.halves.size);
    let calleeDoubt: string | undefined;
    const reached = callsUnder(graph, batch.calls);
    callees.forEach({ graph, calls: reached }, (call, doubt) => {
      // The deliveries of one message are one send.
      if (sent[graph.outer(call)]) return;
      sent[graph.outer(call)] = upTo[call + 1] = 1;
      if (doubt === undefined) sureUpTo[call + 1] = 1;
      calleeDoubt ??= doubt;
      hits.push(call);
    });
    for (let call = 0; call < graph.size; call++) {
      upTo[call + 1]! += upTo[call]!;
      sureUpTo[call + 1]! += sureUpTo[call]!;
    }

    selector.forEach(batch, (call, doubt) => {
      const end = graph.subtreeEnd(call);
      let [count, sure] = [upTo[end]! - upTo[call + 1]!, sureUpTo[end]! - sureUpTo[call + 1]!];
      if (count <= most) return;
      let found = hits.slice(upTo[call + 1], upTo[call + 1]! + Math.min(count, MAX_EVIDENCE));
      if (directly) {
        found = childrenOf(graph, call).filter((child) => upTo[child + 1]! > upTo[child]!);
        sure = found.filter((child) => sureUpTo[child + 1]! > sureUpTo[child]!).length;
        if ((count = found.length) <= most) return;
      }
      const gather = (): Evidence => {
        const listed = [call, ...pathTo(graph, found[0]!, call), ...found.slice(1, MAX_EVIDENCE)];
        const alike = found.every((one) => graph.name(one) === graph.name(found[0]!));
        const callee = `${graph.name(found[0]!)}${alike ? '' : ' and others'}`;
        const times = most === 0 && count === 1 ? '' : ` ${count} times`;
        const bound = most === 0 ? '' : `, and the most allowed is ${most}`;
        return {
          message: `${graph.name(call)} calls ${callee}${times}${bound}`,
          calls: listed.map((one) => summarizeCall(graph, one)),
        };
      };
      ledger.violate(gather, doubt ?? (sure > most ? undefined : calleeDoubt));
    });
  });
}

function childrenOf(graph: CallGraph, call: number): number[] {
  const [children, end] = [new Array<number>(), graph.subtreeEnd(call)];
  for (let child = call + 1; child < end; child = graph.subtreeEnd(child)) children.push(child);
  return children;
}

/** These calls, which are in order, and all that they caused. */
function callsUnder(graph: CallGraph, calls: Int32Array): Int32Array {
  const all = new Int32Array(graph.size);
  let [size, next] = [0, 0];
  for (const call of calls) {
    for (next = Math.max(next, call); next < graph.subtreeEnd(call); next++) all[size++] = next;
  }
  return all.subarray(0, size);
}

function compileConsumed(context: Context, selector: CallSelector, options: unknown): void {
  const { ledger, stream } = context;
  const { within } = optionsOf(options, 'consumed', ['within']);
  const withinUs = within === undefined ? undefined : durationUs(within, 'within');
  let sends = 0;
  ledger.hiding = [EVERYWHERE];
  ledger.isIdle = () => sends === 0;

  context.onBatch.push((batch) => {
    const { graph, offsetUs } = batch;
    selector.forEach(batch, (call, doubt) => {
      if (!graph.oneWay(call) || graph.caller(call) === null) return;
      if (graph.callee(call) !== null) {
        sends++;
        if ((graph.queueUs(call) ?? 0) <= (withinUs ?? Infinity)) return;
        const what = `waited over ${within as string} for its consumer`;
        return ledger.violate(about(graph, call, what), doubt);
      }
      // The sender was told that it did not go out.
      if (['error', 'cancelled'].includes(graph.status(call, 'stub'))) return;
      sends++;
      const dueUs = (graph.timeUs(call, 1) ?? 0) + offsetUs + (withinUs ?? -Infinity);
      const early = dueUs > Math.max(stream.lastUs, stream.nowUs);
      const why = early ? 'the records end before the message is due' : ledger.lossIn([EVERYWHERE]);
      ledger.violate(about(graph, call, 'was sent and never consumed'), why);
    });
  });
}
