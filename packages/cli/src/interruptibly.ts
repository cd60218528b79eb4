const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** For work that has temporary files. A signal removes them, and then ends the process as usual. */
export async function interruptibly<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  const release = (): void => SIGNALS.forEach((name) => process.off(name, stop));
  function stop(signal: NodeJS.Signals): void {
    release();
    controller.abort();
    process.kill(process.pid, signal);
  }
  for (const name of SIGNALS) process.on(name, stop);
  try {
    return await work(controller.signal);
  } finally {
    release();
  }
}
