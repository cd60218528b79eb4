import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { beforeClosing, connect, serve } from '../rpc.js';

const LARGE_FORMAT_PIXELS = 256;

const renderer = connect('Renderer');
const presses = new Set();

/** The customer does not wait for the press. */
function sendToPress(pixels, width) {
  const press = new Worker(new URL('press.js', import.meta.url), { workerData: { pixels, width } });
  presses.add(press.on('exit', () => presses.delete(press)));
}

async function renderSide(width) {
  const bands = [];
  for await (const band of renderer.render({ pixels: width })) bands.push(band.pixels);
  const pixels = Buffer.concat(bands);
  if (width >= LARGE_FORMAT_PIXELS) sendToPress(pixels, width);
  return createHash('sha256').update(pixels).digest('hex').slice(0, 8);
}

serve('Layout', {
  compose({ request: { pixels, sides } }, reply) {
    Promise.all(Array.from({ length: sides }, () => renderSide(pixels))).then(
      (checksums) => reply(null, { checksum: checksums.join('-') }),
      reply,
    );
  },
});
beforeClosing(() => Promise.all([...presses].map((press) => once(press, 'exit'))));
