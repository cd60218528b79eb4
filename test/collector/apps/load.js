// Usage: load.js [CHAINS_AT_A_TIME]. Makes chains of three calls until stdin ends, and prints how many.
import { createTracer } from '@callweave/core';

const tracer = createTracer();
const burst = Number(process.argv[2] ?? 20);
let chains = 0;

function work() {
  for (let i = 0; i < burst; i++, chains++) {
    tracer.trace('order', () => {
      tracer.trace('price', () => {});
      tracer.trace('stock', () => {});
    });
  }
}

work();
const timer = setInterval(work, 20);
process.stdin.resume().on('end', () => {
  clearInterval(timer);
  console.log(chains);
});
