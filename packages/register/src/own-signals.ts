import { constants } from 'node:os';
import { yieldSignal } from '@callweave/core/internal';
import { patch } from './patch.js';

/** A process that signals itself must die on that line, as it would without our listener. */
export function flushBeforeOwnSignals(): void {
  patch(process, 'kill', (kill) => (...args) => {
    const [pid, signal = 'SIGTERM'] = args;
    if (pid === process.pid || pid === 0 || pid === -process.pid) {
      const names = Object.keys(constants.signals) as NodeJS.Signals[];
      const name = names.find((known) => known === signal || constants.signals[known] === signal);
      if (name) yieldSignal(name);
    }
    return kill.apply(process, args);
  });
}
