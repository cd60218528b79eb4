import { setTimeout as sleep } from 'node:timers/promises';
import { createTracer } from 'callweave';

export { createTracer };
export const work = createTracer({ service: 'library' }).wrap('work', async (callback) => {
  await sleep(1);
  return callback();
});
