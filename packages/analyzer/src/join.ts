import { StartFlag } from '@callweave/records';
import { NONE } from './columns.js';
import { IS_STUB, type Halves } from './halves.js';

/** Calls in no particular order. Each cell is a row of `Halves` or another call, or NONE. */
export interface JoinedCalls {
  size: number;
  stub: Int32Array;
  skeleton: Int32Array;
  parent: Int32Array;
}

/** Every skeleton is a call, with its stub if that is there. So is every stub that none names. */
export function joinHalves(halves: Halves): JoinedCalls {
  const stub = new Int32Array(halves.size);
  const skeleton = new Int32Array(halves.size);
  /** For a stub that was delivered several times, one of its calls. */
  const callOf = new Int32Array(halves.size).fill(NONE);
  const isStub = (row: number): boolean => (halves.state[row]! & IS_STUB) !== 0;
  const linked = (row: number): number =>
    halves.find(halves.chain(row), halves.linkHi[row]!, halves.linkLo[row]!);

  let size = 0;
  for (let row = 0; row < halves.size; row++) {
    if (isStub(row)) continue;
    let sender = halves.startFlags[row]! & StartFlag.Local ? NONE : linked(row);
    if (sender !== NONE && !isStub(sender)) sender = NONE;
    if (sender !== NONE) {
      const rival = callOf[sender]!;
      if (rival === NONE || halves.compareIds(row, skeleton[rival]!) < 0) callOf[sender] = size;
    }
    stub[size] = sender;
    skeleton[size] = row;
    callOf[row] = size++;
  }
  for (let row = 0; row < halves.size; row++) {
    if (callOf[row] !== NONE) continue;
    stub[size] = row;
    skeleton[size] = NONE;
    callOf[row] = size++;
  }

  const parent = new Int32Array(size);
  for (let call = 0; call < size; call++) {
    const row = stub[call] === NONE ? skeleton[call]! : stub[call]!;
    let above = linked(row);
    if (above === NONE && stub[call] === NONE) {
      above = halves.find(halves.chain(row), halves.viaHi[row]!, halves.viaLo[row]!);
    }
    parent[call] = above === NONE ? NONE : callOf[above]!;
  }
  return { size, stub, skeleton, parent };
}
