import type { Job } from './job.js';
import { oneLine } from './labels.js';
import { Stacks, frameLabel } from './stacks.js';

/** One line for each stack, with its exclusive CPU in whole µs. */
export function* toFolded(job: Job): Generator<string> {
  const stacks = new Stacks(job);
  const labels = stacks.frames.map((frame) =>
    // The format has no escapes. Flame graph tools read a number before the weight as a second
    // weight, for a differential graph, so a no-break space keeps "step 2" a name.
    oneLine(frameLabel(frame))
      .replaceAll(';', '\\u003b')
      .replace(/ (?=[\d. ]*$)/g, '\u00a0'),
  );
  for (const { frames, cpuUs } of stacks) {
    const weight = Math.round(cpuUs);
    if (weight === 0) continue;
    const path = frames.reverse().map((frame) => labels[frame]);
    yield `${path.join(';')} ${weight}\n`;
  }
}
