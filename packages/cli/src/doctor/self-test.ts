export type Verdict = 'pass' | 'fail' | 'inconclusive' | 'timed out';

export interface Outcome {
  verdict: Verdict;
  detail: string;
  /** What to try. Only a pass has none. */
  repair: string | null;
}

export interface SelfTest {
  name: string;
  /** For a test that throws, or does not end in time. */
  repair: string;
  /** It lets go of all that it holds once `signal` aborts, which it does at the end in any case. */
  run(signal: AbortSignal): Promise<Outcome> | Outcome;
}

export interface TestResult extends Outcome {
  name: string;
  durationUs: number;
}

export const pass = (detail: string): Outcome => ({ verdict: 'pass', detail, repair: null });
export const fail = (detail: string, repair: string): Outcome => ({
  verdict: 'fail',
  detail,
  repair,
});
export function inconclusive(detail: string, repair: string): Outcome {
  return { verdict: 'inconclusive', detail, repair };
}

export async function runTest(
  { name, repair, run }: SelfTest,
  timeoutMs: number,
): Promise<TestResult> {
  const ending = new AbortController();
  const startMs = performance.now();
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<Outcome>((resolve) => {
    const detail = `no result within ${timeoutMs / 1000} s`;
    timer = setTimeout(resolve, timeoutMs, { verdict: 'timed out', detail, repair });
  });
  const attempt = async (): Promise<Outcome> => {
    try {
      return await run(ending.signal);
    } catch (error) {
      const { message, code } = error as NodeJS.ErrnoException;
      return fail(message || String(code), repair);
    }
  };
  const outcome = await Promise.race([attempt(), late]);
  clearTimeout(timer);
  ending.abort();
  return { name, ...outcome, durationUs: Math.round(1000 * (performance.now() - startMs)) };
}
