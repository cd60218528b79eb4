import { Piscina } from 'piscina';
import { createTracer } from 'callweave';
import { submitTasks } from 'callweave/messaging';

const tracer = createTracer({ service: 'shop' });
const { explicit, ...options } = JSON.parse(process.argv[2]);
const filename = new URL('tasks.js', import.meta.url).href;
const pool = new Piscina({ filename, minThreads: 2, maxThreads: 2, ...options });
const run = explicit
  ? submitTasks(tracer, 'tasks.js', (task) => pool.run(task, { name: 'served' }))
  : (task) => pool.run(task);

async function order(units) {
  const result = await run({ units }).catch((error) => error.message);
  // The reply brings the worker's clock.
  return [result, units === 0 || Object.keys(tracer.current().clock).length > 1];
}
const sizes = [40, 1, 2, 0, 3, 4];
console.log(
  JSON.stringify(await Promise.all(sizes.map((n) => tracer.trace(`order ${n}`, () => order(n))))),
);
const moved = await pool.run(Piscina.move(new ArrayBuffer(8)), { name: 'size' });
console.log(moved);
await pool.destroy();
