import { setImmediate as yieldTurn } from 'node:timers/promises';
import { serve } from '../rpc.js';

const BAND_ROWS = 48;

/** Every print is the Mandelbrot set. */
function drawBand(size, top) {
  const pixels = Buffer.alloc(size * BAND_ROWS);
  for (let i = 0; i < pixels.length; i++) {
    const cx = (3 * (i % size)) / size - 2;
    const cy = (3 * (top + Math.floor(i / size))) / size - 1.5;
    let steps = 0;
    for (let x = 0, y = 0; steps < 255 && x * x + y * y < 4; steps++) {
      const next = x * x - y * y + cx;
      y = 2 * x * y + cy;
      x = next;
    }
    pixels[i] = steps;
  }
  return pixels;
}

serve('Renderer', {
  // Pages take turns on one event loop, so a call's duration says little about its cost.
  async render(call) {
    const size = call.request.pixels;
    for (let top = 0; top < size && !call.cancelled; top += BAND_ROWS) {
      call.write({ pixels: drawBand(size, top) });
      await yieldTurn();
    }
    call.end();
  },
});
