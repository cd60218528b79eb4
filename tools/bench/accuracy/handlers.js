// Each handler spends `us` in four slices, with a different way of waiting between them.
import { execSync } from 'node:child_process';
import { EventEmitter } from 'node:events';
import { stat } from 'node:fs';
import { Readable } from 'node:stream';

const timer = (ms = 1) => new Promise((resolve) => setTimeout(resolve, ms));
const immediate = () => new Promise((resolve) => setImmediate(resolve));
const io = () => new Promise((resolve) => stat('.', resolve));

function waitingOn(wait) {
  return async ({ ledger, us }) => {
    for (let i = 0; i < 3; i++) await ledger.work(us / 4, wait);
    ledger.work(us / 4);
  };
}

/** Emits from outside any call, as a shared connection would. */
const shared = new EventEmitter().setMaxListeners(0);
setInterval(() => shared.emit('tick'), 1).unref();

export const WORKING = {
  timers: waitingOn(timer),
  'file I/O': waitingOn(io),
  promises: waitingOn(() => Promise.resolve()),

  streams: ({ ledger, us }) =>
    new Promise((resolve) => {
      let left = 3;
      ledger.work(us / 4, () => {
        const read = () => setImmediate(() => ledger.work(us / 4, push));
        const push = () => stream.push(--left > 0 ? 'x' : null);
        const stream = new Readable({ read }).on('end', resolve).resume();
      });
    }),

  emitters: ({ ledger, us, tracer }) =>
    new Promise((resolve) => {
      let left = 4;
      const listen = () => (--left > 0 ? shared.once('tick', listener) : resolve());
      const listener = ledger.work(us / 4, () => tracer.bind(() => ledger.work(us / 4, listen)));
      ledger.work(0, listen);
    }),

  async 'nested scopes'({ ledger, us, prepare }) {
    await ledger.work(us / 4, immediate);
    const inner = ledger.work(us / 4, () => prepare('inner scope', waitingOn(immediate)));
    await inner();
    await ledger.work(us / 4, immediate);
    ledger.work(us / 4);
  },

  async 'after the reply'({ ledger, us }) {
    await ledger.work(us / 4, timer);
    ledger.work(us / 4, () => {
      setTimeout(() => ledger.work(us / 4, () => setImmediate(() => ledger.work(us / 4))), 2);
    });
  },
};

export const WAIT_MS = 30;
const cell = new Int32Array(new SharedArrayBuffer(4));

export const WAITING = {
  'awaits a timer': ({ ledger }) => ledger.work(0, () => timer(WAIT_MS)),
  'Atomics.wait': ({ ledger }) => ledger.work(0, () => Atomics.wait(cell, 0, 0, WAIT_MS)),
  execSync: ({ ledger }) => ledger.work(0, () => execSync(`sleep ${WAIT_MS / 1000}`)),
};
