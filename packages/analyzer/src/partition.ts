import { NONE } from './columns.js';

/** For each row, its calls in order. `rowOf` holds each call's row, or NONE to leave it out. */
export function partition(rowOf: Int32Array, rows: number): (row: number) => Int32Array {
  const first = new Int32Array(rows + 2);
  for (const row of rowOf) if (row !== NONE) first[row + 2]!++;
  for (let i = 2; i < first.length; i++) first[i]! += first[i - 1]!;
  const calls = new Int32Array(first[rows + 1]!);
  for (let call = 0; call < rowOf.length; call++) {
    if (rowOf[call] !== NONE) calls[first[rowOf[call]! + 1]!++] = call;
  }
  return (row) => calls.subarray(first[row], first[row + 1]);
}

/** One figure of each call, less those that were not measured. */
export function measured(calls: Int32Array, figure: (call: number) => number | null): Float64Array {
  const values = new Float64Array(calls.length);
  let size = 0;
  for (const call of calls) {
    const value = figure(call);
    if (value !== null) values[size++] = value;
  }
  return values.subarray(0, size);
}
