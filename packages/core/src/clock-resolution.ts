import { bestCpuClock, wallUs } from './cpu-clock.js';

const STEPS = 21;

export interface CpuClockTrial {
  /** False when the clock counts the other threads of the process too. */
  perThread: boolean;
  /** The median step between two readings that differ. Null if it never moved. */
  resolutionUs: number | null;
}

/** Tries the clock that the meter would use here. It keeps the thread busy for up to `withinMs`. */
export function tryCpuClock(withinMs: number): CpuClockTrial {
  const clock = bestCpuClock();
  const stepsUs: number[] = [];
  const untilUs = wallUs() + 1000 * withinMs;
  for (let lastUs = clock.readUs(); stepsUs.length < STEPS && wallUs() < untilUs;) {
    const nowUs = clock.readUs();
    if (nowUs !== lastUs) stepsUs.push(nowUs - lastUs);
    lastUs = nowUs;
  }
  const resolutionUs = stepsUs.sort((a, b) => a - b)[stepsUs.length >> 1] ?? null;
  return { perThread: clock.perThread, resolutionUs };
}
