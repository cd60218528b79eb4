import { StartFlag } from '@callweave/records';
import type { Capture } from './capture.js';
import { NONE } from './columns.js';
import { type Halves } from './halves.js';
import { resolveSpanIds } from './span-ids.js';

/** Calls in no particular order. Each cell is a row of `Halves` or another call, or NONE. */
export interface JoinedCalls {
  size: number;
  stub: Int32Array;
  skeleton: Int32Array;
  parent: Int32Array;
}

/** Every skeleton is a call, with its stub if that is there. So is every stub that none names. */
export function joinHalves(capture: Capture): JoinedCalls {
  const { halves } = capture;
  const merged = resolveSpanIds(capture);
  const isMerged = (row: number): boolean => merged.size > 0 && merged.has(row);
  const stub = new Int32Array(halves.size);
  const skeleton = new Int32Array(halves.size);
  /** For a stub that was delivered several times, one of its calls. */
  const callOf = new Int32Array(halves.size).fill(NONE);

  let size = 0;
  for (let row = 0; row < halves.size; row++) {
    if (halves.isStub(row) || isMerged(row)) continue;
    const sender = senderOf(halves, row);
    if (sender !== NONE) {
      const rival = callOf[sender]!;
      if (rival === NONE || halves.compareIds(row, skeleton[rival]!) < 0) callOf[sender] = size;
    }
    stub[size] = sender;
    skeleton[size] = row;
    callOf[row] = size++;
  }
  for (let row = 0; row < halves.size; row++) {
    if (callOf[row] !== NONE || isMerged(row)) continue;
    stub[size] = row;
    skeleton[size] = NONE;
    callOf[row] = size++;
  }

  const parent = new Int32Array(size);
  for (let call = 0; call < size; call++) {
    const row = stub[call] === NONE ? skeleton[call]! : stub[call]!;
    let above = linked(halves, row);
    if (above === NONE && stub[call] === NONE) {
      above = halves.find(halves.chain(row), halves.viaHi[row]!, halves.viaLo[row]!);
    }
    parent[call] = above === NONE ? NONE : callOf[above]!;
  }
  return { size, stub, skeleton, parent };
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
