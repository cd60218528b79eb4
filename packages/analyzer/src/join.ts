import { StartFlag } from '@callweave/records/internal';
import type { Capture } from './capture.js';
import { NONE } from './columns.js';
import type { Halves } from './halves.js';
import { resolveSpanIds } from './span-ids.js';

/** Calls in no particular order. Each cell is a row of `Halves` or another call, or NONE. */
export interface JoinedCalls {
  size: number;
  stub: Int32Array;
  skeleton: Int32Array;
  parent: Int32Array;
}

/** Marks a row in `callOf` that is no call, since it is another half's span. */
const MERGED = -2;

/** Every skeleton is a call, with its stub if that is there. So is every stub that none names. */
export function joinHalves(capture: Capture): JoinedCalls {
  const { halves } = capture;
  const column = (): Int32Array => new Int32Array(halves.size);
  const calls = { size: 0, stub: column(), skeleton: column(), parent: column() };
  /** By row. For a stub that was delivered several times, one of its calls. */
  const callOf = column().fill(NONE);
  for (const row of resolveSpanIds(capture)) callOf[row] = MERGED;
  addSkeletons(halves, calls, callOf);
  addLoneStubs(calls, callOf);
  findParents(halves, calls, callOf);
  return calls;
}

function addSkeletons(halves: Halves, calls: JoinedCalls, callOf: Int32Array): void {
  const { stub, skeleton } = calls;
  for (let row = 0; row < halves.size; row++) {
    if (halves.isStub(row) || callOf[row] === MERGED) continue;
    const call = calls.size++;
    const sender = senderOf(halves, row);
    if (sender !== NONE) {
      const rival = callOf[sender]!;
      if (rival < 0 || halves.compareIds(row, skeleton[rival]!) < 0) callOf[sender] = call;
    }
    stub[call] = sender;
    skeleton[call] = row;
    callOf[row] = call;
  }
}

function addLoneStubs(calls: JoinedCalls, callOf: Int32Array): void {
  for (let row = callOf.indexOf(NONE); row >= 0; row = callOf.indexOf(NONE, row + 1)) {
    calls.stub[calls.size] = row;
    calls.skeleton[calls.size] = NONE;
    callOf[row] = calls.size++;
  }
}

function findParents(halves: Halves, calls: JoinedCalls, callOf: Int32Array): void {
  const { size, stub, skeleton, parent } = calls;
  for (let call = 0; call < size; call++) {
    const row = stub[call] === NONE ? skeleton[call]! : stub[call]!;
    let above = linked(halves, row);
    if (above === NONE && stub[call] === NONE) {
      above = halves.find(halves.chain(row), halves.viaHi[row]!, halves.viaLo[row]!);
    }
    parent[call] = above === NONE ? NONE : Math.max(callOf[above]!, NONE);
  }
}

function senderOf(halves: Halves, row: number): number {
  if (halves.startFlags[row]! & StartFlag.Local) return NONE;
  // A Zipkin server has its client's id.
  const shared = halves.twin[row] ? halves.twins(row).findLast((r) => halves.isStub(r)) : undefined;
  const sender = shared ?? linked(halves, row);
  return sender !== NONE && halves.isStub(sender) ? sender : NONE;
}

/** The half that a row names. Of several with that id, a skeleton in the row's own actor is best. */
function linked(halves: Halves, row: number): number {
  const found = halves.find(halves.chain(row), halves.linkHi[row]!, halves.linkLo[row]!);
  if (found === NONE || halves.twin[found] === 0) return found;
  const skeletons = halves.twins(found).filter((twin) => !halves.isStub(twin));
  return (
    skeletons.find((twin) => halves.actor[twin] === halves.actor[row]) ?? skeletons[0] ?? found
  );
}
