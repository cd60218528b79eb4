// Finds the critical path of one chain: back from each call's reply, through the child that it
// waited for last, then the one that had ended before that one began, and so on.
import type { CallGraph } from './call-graph.js';
import type { ChainRange } from './chains.js';

/** A stretch of a critical path that is one call's own. */
export interface Stretch {
  call: number;
  us: number;
  /** Between the caller's probes and the callee's, rather than in the callee. */
  network: boolean;
}

/** The part of a call that its parent can have waited for. All spans are on the root's clock. */
interface Span {
  call: number;
  fromUs: number;
  toUs: number;
  /** Brings the times of the call's outer probes to the root's clock. */
  shiftUs: number;
}

/** Other tools' timestamps are coarse, so their sequential calls may overlap by this part of the parent. */
const OVERLAP_TOLERANCE = 0.01;

/** Visits the stretches in order. They add up to the root's duration. False if no root has ended. */
export function walkPath(
  graph: CallGraph,
  chain: ChainRange,
  visit: (stretch: Stretch) => void,
): boolean {
  const todo: (Span | Stretch)[] = lastToFirst(graph, rootSpans(graph, chain), 0);
  if (todo.length === 0) return false;
  for (let next = todo.pop(); next !== undefined; next = todo.pop()) {
    if ('us' in next) visit(next);
    else unfold(graph, next, todo);
  }
  return true;
}

/** A call whose parent is lost was somewhere under the true root, if the chain has one. */
function rootSpans(graph: CallGraph, { first, end }: ChainRange): Span[] {
  const roots: number[] = [];
  for (let call = first; call < end; call = graph.subtreeEnd(call)) roots.push(call);
  const trueRoots = roots.length > 1 ? roots.filter((call) => !graph.missingParent(call)) : [];
  return (trueRoots.length > 0 ? trueRoots : roots)
    .map((call) => spanOf(graph, call, 0))
    .filter((span): span is Span => span !== undefined && span.toUs < Infinity);
}

function spanOf(graph: CallGraph, call: number, shiftUs: number): Span | undefined {
  const sentUs = graph.oneWay(call) ? null : graph.timeUs(call, 1);
  const fromUs = sentUs ?? graph.timeUs(call, 2);
  if (fromUs === null) return undefined;
  const toUs = graph.timeUs(call, 4) ?? graph.timeUs(call, 3) ?? Infinity;
  return { call, fromUs: fromUs + shiftUs, toUs: Math.max(fromUs, toUs) + shiftUs, shiftUs };
}

/** Pushes what a span consists of, last first. */
function unfold(graph: CallGraph, span: Span, todo: (Span | Stretch)[]): void {
  const { call } = span;
  const shiftUs = span.shiftUs + calleeShiftUs(graph, call);
  const clip = (us: number): number => Math.min(Math.max(us + shiftUs, span.fromUs), span.toUs);
  const replyUs = graph.timeUs(call, 3) ?? graph.timeUs(call, 4) ?? Infinity;
  const fromUs = clip(graph.timeUs(call, 2) ?? -Infinity);
  const toUs = Math.max(fromUs, clip(replyUs));

  const candidates: Span[] = [];
  const end = graph.subtreeEnd(call);
  for (let child = call + 1; child < end; child = graph.subtreeEnd(child)) {
    const waited = spanOf(graph, child, shiftUs);
    if (!waited || !wasWaitedFor(graph, waited, replyUs + shiftUs)) continue;
    if (waited.fromUs >= toUs || waited.toUs <= fromUs) continue;
    waited.fromUs = Math.max(waited.fromUs, fromUs);
    waited.toUs = Math.min(waited.toUs, toUs);
    candidates.push(waited);
  }
  const children = lastToFirst(graph, candidates, OVERLAP_TOLERANCE * (toUs - fromUs));
  const gapsUs = gapsAround(children, fromUs, toUs);

  if (span.toUs > toUs) todo.push({ call, us: span.toUs - toUs, network: true });
  for (const [i, us] of gapsUs.entries()) {
    todo.push({ call, us, network: false });
    if (i < children.length) todo.push(children[i]!);
  }
  if (fromUs > span.fromUs) todo.push({ call, us: fromUs - span.fromUs, network: true });
}

/** Whatever the clocks say, the callee ran inside its caller's wait. If not, it is centred there. */
function calleeShiftUs(graph: CallGraph, call: number): number {
  const sentUs = graph.timeUs(call, 1);
  const receivedUs = graph.timeUs(call, 2);
  if (sentUs === null || receivedUs === null || graph.oneWay(call)) return 0;
  const outUs = receivedUs - sentUs;
  const networkUs = graph.networkUs(call);
  if (networkUs === null) return Math.max(0, -outUs);
  return outUs < 0 || outUs > networkUs + 0.001 ? networkUs / 2 - outUs : 0;
}

/**
 * Our records say whether a call was waited for. Other tools' spans often end a little after a
 * parent that did wait, so one counts if at least half of it is inside, or if the parent gave up.
 */
function wasWaitedFor(graph: CallGraph, { call, fromUs, toUs }: Span, replyUs: number): boolean {
  const joined = graph.transaction(call) !== call;
  if (!isImported(graph, call)) return joined;
  if (graph.oneWay(call) || toUs === Infinity) return false;
  return joined || replyUs - fromUs >= toUs - replyUs || graph.status(graph.parent(call)) !== 'ok';
}

function isImported(graph: CallGraph, call: number): boolean {
  return (graph.caller(call) ?? graph.callee(call))!.imported;
}

/** The span that ends last, then the last to end before that one begins, and so on. */
function lastToFirst(graph: CallGraph, spans: Span[], toleranceUs: number): Span[] {
  if (spans.length < 2) return spans;
  spans.sort((a, b) => b.toUs - a.toUs || a.fromUs - b.fromUs);
  const chosen = [spans[0]!];
  for (const span of spans.slice(1)) {
    const later = chosen.at(-1)!;
    const overlapUs = span.toUs - later.fromUs;
    const shorterUs = Math.min(span.toUs - span.fromUs, later.toUs - later.fromUs);
    const slight = overlapUs <= toleranceUs && overlapUs < shorterUs / 2;
    if (overlapUs <= 0 || (slight && isImported(graph, span.call))) chosen.push(span);
  }
  return chosen;
}

/**
 * The parent's own time after each child, and lastly before the first. Where two children overlap,
 * both keep their full time and the parent pays, as far as it can: in a parent from 0 to 1000,
 * children from 10 to 210 and from 209 to 309 leave it 700.
 */
function gapsAround(children: Span[], fromUs: number, toUs: number): number[] {
  let spareUs = children.reduce((us, child) => us - (child.toUs - child.fromUs), toUs - fromUs);
  const gapsUs: number[] = [];
  let cursorUs = toUs;
  for (const child of children) {
    const cutUs = Math.max(0, Math.min(child.toUs - cursorUs, -spareUs));
    child.toUs -= cutUs;
    spareUs += cutUs;
    gapsUs.push(cursorUs - child.toUs);
    cursorUs = child.fromUs;
  }
  gapsUs.push(cursorUs - fromUs);
  return gapsUs.map((gapUs) => {
    const us = Math.max(0, Math.min(gapUs, spareUs));
    spareUs -= us;
    return us;
  });
}
