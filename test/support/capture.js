import { loadBlocks } from '@callweave/analyzer';
import { createMemorySink, createTracer } from '@callweave/core';
import { expect, onTestFinished } from 'vitest';

/** Real tracers that share a memory sink for the running test. Each is an actor of its own. */
export function capture() {
  const sink = createMemorySink();
  const tracers = [];
  onTestFinished(() => tracers.forEach((tracer) => tracer.close()));

  function graph() {
    for (const tracer of tracers) tracer.flush();
    return loadBlocks(sink.blocks);
  }
  const calls = () => [...graph().calls()];

  return {
    sink,
    graph,
    calls,
    tracer(service, options) {
      tracers.push(createTracer({ service, sink, signals: false, ...options }));
      return tracers.at(-1);
    },
    /** Waits until there are `count` calls and every half has ended. Fails on a loss. */
    async settled(count) {
      const unfinished = ({ probes, status }) =>
        status === 'open' || (probes.includes(2) && !probes.includes(3));
      await expect
        .poll(() => ({ count: calls().length, unfinished: calls().filter(unfinished) }))
        .toEqual({ count, unfinished: [] });
      expect(graph().warnings).toEqual([]);
      return calls();
    },
  };
}

/** Keeps the thread busy until the process has used `ms` more of CPU. */
export function burn(ms) {
  const start = process.cpuUsage();
  for (let used = 0; used < ms * 1000;) {
    const { user, system } = process.cpuUsage(start);
    used = user + system;
  }
}
