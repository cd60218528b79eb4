import type { Capture } from './capture.js';
import { NONE } from './columns.js';
import { STARTED, State } from './halves.js';
import type { JoinedCalls } from './join.js';

/** A list in which an item is further out of place than this gets a proper sort. */
const FARTHEST_INSERTION = 16;

/**
 * Renumbers calls depth first, with chains and siblings in the order in which they began.
 * A subtree is then a range of numbers, and so is a chain, and no analysis needs a stack.
 */
export function toPreorder(capture: Capture, calls: JoinedCalls): JoinedCalls {
  breakCycles(capture, calls);
  const { size, parent } = calls;

  // Children by parent, in one array. The roots are the children of the extra call `size`.
  const first = new Int32Array(size + 3);
  const above = (call: number): number => (parent[call] === NONE ? size : parent[call]!);
  for (let call = 0; call < size; call++) first[above(call) + 2]!++;
  for (let i = 2; i < first.length; i++) first[i]! += first[i - 1]!;
  const children = new Int32Array(size);
  for (let call = 0; call < size; call++) children[first[above(call) + 1]!++] = call;

  const byStart = startOrder(capture, calls);
  for (let call = 0; call < size; call++)
    sortRange(children, first[call]!, first[call + 1]!, byStart);
  sortRange(children, first[size]!, size, byStart);
  gatherChains(capture, calls, children.subarray(first[size]));

  const ordered: JoinedCalls = {
    size,
    stub: new Int32Array(size),
    skeleton: new Int32Array(size),
    parent: new Int32Array(size),
  };
  const renumbered = new Int32Array(size);
  const stack = new Int32Array(size + 1);
  stack[0] = size;
  for (let height = 1, next = 0; height > 0;) {
    const call = stack[--height]!;
    for (let i = first[call + 1]! - 1; i >= first[call]!; i--) stack[height++] = children[i]!;
    if (call === size) continue;
    ordered.stub[next] = calls.stub[call]!;
    ordered.skeleton[next] = calls.skeleton[call]!;
    ordered.parent[next] = parent[call] === NONE ? NONE : renumbered[parent[call]!]!;
    renumbered[call] = next++;
  }
  return ordered;
}

/** Only damaged or forged input has one. The earliest call of each cycle becomes a root. */
function breakCycles(capture: Capture, calls: JoinedCalls): void {
  const { size, parent } = calls;
  const byStart = startOrder(capture, calls);
  const reachedFrom = new Int32Array(size).fill(NONE);
  let cycles = 0;
  for (let start = 0; start < size; start++) {
    let call = start;
    for (; call !== NONE && reachedFrom[call] === NONE; call = parent[call]!) {
      reachedFrom[call] = start;
    }
    if (call === NONE || reachedFrom[call] !== start) continue;
    let earliest = call;
    for (let other = parent[call]!; other !== call; other = parent[other]!) {
      if (byStart(other, earliest) < 0) earliest = other;
    }
    parent[earliest] = NONE;
    cycles++;
  }
  if (cycles > 0) {
    capture.warnings.push(`calls are their own ancestors in ${cycles} places, which were cut`);
  }
}

function startOrder(
  { halves, actors }: Capture,
  { stub, skeleton }: JoinedCalls,
): (a: number, b: number) => number {
  const outer = (call: number): number => (stub[call] === NONE ? skeleton[call]! : stub[call]!);
  const inner = (call: number): number => (skeleton[call] === NONE ? stub[call]! : skeleton[call]!);
  const compareRows = (a: number, b: number): number => {
    const ticked = halves.actor[a] === halves.actor[b] && !(halves.state[a]! & State.Imported);
    if (ticked) return halves.startTick[a]! - halves.startTick[b]!;
    return (
      wallUs(a) - wallUs(b) || halves.startNs[a]! - halves.startNs[b]! || halves.compareIds(a, b)
    );
  };
  const wallUs = (row: number): number =>
    actors[halves.actor[row]!]!.originUs +
    (halves.state[row]! & STARTED ? halves.startUs[row]! : halves.endUs[row]!);
  return (a, b) => compareRows(outer(a), outer(b)) || compareRows(inner(a), inner(b));
}

/** Most lists are short, and long ones mostly arrive in order. */
function sortRange(
  list: Int32Array,
  from: number,
  to: number,
  compare: (a: number, b: number) => number,
): void {
  for (let i = from + 1; i < to; i++) {
    const item = list[i]!;
    let at = i;
    for (; at > from && compare(list[at - 1]!, item) > 0; at--) list[at] = list[at - 1]!;
    list[at] = item;
    if (i - at <= FARTHEST_INSERTION) continue;
    list.subarray(from, to).sort(compare);
    return;
  }
}

/** A chain with lost links has several roots. They move up to just behind its first. */
function gatherChains({ halves, chains }: Capture, calls: JoinedCalls, roots: Int32Array): void {
  const chainOf = (call: number): number =>
    halves.chain(calls.stub[call] === NONE ? calls.skeleton[call]! : calls.stub[call]!);
  const counts = new Int32Array(chains.size);
  for (const root of roots) counts[chainOf(root)]!++;
  const next = new Int32Array(chains.size).fill(NONE);
  let free = 0;
  for (const root of roots.slice()) {
    const chain = chainOf(root);
    if (next[chain] === NONE) {
      next[chain] = free;
      free += counts[chain]!;
    }
    roots[next[chain]!++] = root;
  }
}
