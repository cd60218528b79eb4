import { onTestFinished } from 'vitest';

/** Collects the tracer's warnings during the running test, and keeps them off the screen. */
export function watchWarnings() {
  const messages = [];
  const printers = process.listeners('warning');
  const listener = (warning) => {
    if (warning.name === 'CallweaveWarning') messages.push(warning.message);
    else for (const print of printers) print(warning);
  };
  process.removeAllListeners('warning').on('warning', listener);
  onTestFinished(() => {
    process.off('warning', listener);
    for (const print of printers) process.on('warning', print);
  });
  return messages;
}
