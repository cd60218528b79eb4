import { randomFillSync } from 'node:crypto';

const pool = new Int32Array(1024);
let next = pool.length;

/** Never 0, so an id made of these words is never the invalid one. */
export function randomWord(): number {
  if (next === pool.length) {
    randomFillSync(pool);
    next = 0;
  }
  return pool[next++] || 1;
}
