import { onTestFinished, vi } from 'vitest';

/** Collects the running test's warnings, in place of printing them. */
export function catchWarnings() {
  const warnings = [];
  const spy = vi.spyOn(process, 'emitWarning').mockImplementation((text) => warnings.push(text));
  onTestFinished(() => spy.mockRestore());
  return warnings;
}
