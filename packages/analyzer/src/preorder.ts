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
  const ordered = walk(calls, childrenOf(capture, calls));
  if (ordered.size === calls.size) return ordered;
  // No root leads to the calls that are left.
  breakCycles(capture, calls);
  return walk(calls, childrenOf(capture, calls));
}

// Each pass over the calls is a function of its own. V8 optimizes a long loop while it runs, and
// throws that code away at the next loop, of which it knows nothing yet.

/** Those of a call are in `list` from its `first` up to the next call's. The roots come last. */
interface Children {
  first: Int32Array;
  list: Int32Array;
}

function childrenOf(capture: Capture, calls: JoinedCalls): Children {
  const first = countChildren(calls);
  sumUp(first);
  const children = { first, list: listChildren(calls, first) };
  sortSiblings(children, startOrder(capture, calls));
  gatherChains(capture, calls, children.list.subarray(first[calls.size]));
  return children;
}

/** The roots are the children of the extra call `size`. Each count stands two places on. */
function countChildren({ size, parent }: JoinedCalls): Int32Array {
  const counts = new Int32Array(size + 3);
  for (let call = 0; call < size; call++) {
    counts[(parent[call] === NONE ? size : parent[call]!) + 2]!++;
  }
  return counts;
}

function sumUp(counts: Int32Array): void {
  for (let i = 1; i < counts.length; i++) counts[i]! += counts[i - 1]!;
}

/** Filling a range moves its start on to the next one's, which brings `first` into place. */
function listChildren({ size, parent }: JoinedCalls, first: Int32Array): Int32Array {
  const list = new Int32Array(size);
  for (let call = 0; call < size; call++) {
    list[first[(parent[call] === NONE ? size : parent[call]!) + 1]!++] = call;
  }
  return list;
}

function sortSiblings({ first, list }: Children, compare: (a: number, b: number) => number): void {
  for (let call = 0; call <= list.length; call++) {
    if (first[call + 1]! - first[call]! > 1)
      sortRange(list, first[call]!, first[call + 1]!, compare);
  }
}

/** Its `size` counts the calls that it came to. */
function walk(calls: JoinedCalls, { first, list }: Children): JoinedCalls {
  const { size } = calls;
  const [stub, skeleton, parent] = [
    new Int32Array(size),
    new Int32Array(size),
    new Int32Array(size),
  ];
  const ordered = { size: 0, stub, skeleton, parent };
  /** For each level: the parent's new number, its next child in `list`, and where they end. */
  const stack = new Int32Array(3 * size);
  let [above, at, end] = [NONE, first[size]!, first[size + 1]!];
  for (let height = 0; at < end || height > 0;) {
    if (at === end) {
      end = stack[--height]!;
      at = stack[--height]!;
      above = stack[--height]!;
      continue;
    }
    const call = list[at++]!;
    const number = ordered.size++;
    stub[number] = calls.stub[call]!;
    skeleton[number] = calls.skeleton[call]!;
    parent[number] = above;
    if (first[call] === first[call + 1]) continue;
    stack[height++] = above;
    stack[height++] = at;
    stack[height++] = end;
    above = number;
    at = first[call]!;
    end = first[call + 1]!;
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
  capture.warnings.push(`calls are their own ancestors in ${cycles} places, which were cut`);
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
  if (roots.filter((root) => counts[chainOf(root)]!++ > 0).length === 0) return;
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
