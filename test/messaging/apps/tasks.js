import { createTracer } from 'callweave';
import { serveTasks } from 'callweave/messaging';
import burn from './burn.cjs';

const tracer = createTracer({ service: 'shop' });

export default async function print({ units }) {
  await new Promise((resolve) => setTimeout(resolve, 2));
  tracer.trace(`print ${units}`, () => burn(units || 1));
  if (units === 0) throw new RangeError('nothing to print');
  return units;
}

export const served = serveTasks(tracer, print);
export const size = (buffer) => buffer.byteLength;
