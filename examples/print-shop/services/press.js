// A worker thread that turns a poster's greys into dots of ink, by error diffusion.
import { workerData } from 'node:worker_threads';

const { pixels, width } = workerData;
const greys = Float32Array.from(pixels);
for (let i = 0; i < greys.length - width; i++) {
  const ink = greys[i] < 128 ? 0 : 255;
  const error = (greys[i] - ink) / 2;
  greys[i] = ink;
  greys[i + 1] += error;
  greys[i + width] += error;
}
