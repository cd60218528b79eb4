import { versionOf, withTempDir } from '../children.js';
import { printTable } from '../figures.js';
import { WORKLOADS, startSystem } from './systems.js';

const STEPS = 5;
/** A leak of one pointer a request would be eight times this. */
const MAX_BYTES_PER_REQUEST = 1;

/** The live heap of a traced Express server, after a full collection, as requests add up. */
export function benchMemory({ node, calls = 1_000_000 }) {
  return withTempDir(async (parentDir) => {
    const setUp = { node, parentDir, workload: WORKLOADS.express, nodeArgs: ['--expose-gc'] };
    const system = await startSystem({ ...setUp, variant: 'callweave' });
    const step = Math.ceil(calls / STEPS);
    const heaps = [];
    await system.load(20_000);
    heaps.push(await system.heapBytes());
    for (let i = 0; i < STEPS; i++) {
      await system.load(step);
      heaps.push(await system.heapBytes());
    }
    await system.stop();
    await system.bytesPerCall();

    console.log(`\nNode ${versionOf(node)}, after 20,000 requests to warm up:`);
    printTable(
      heaps.map((bytes, i) => ({ Requests: i * step, 'Heap MB': (bytes / 1e6).toFixed(2) })),
    );
    const passed = heaps.at(-1) - heaps[0] <= MAX_BYTES_PER_REQUEST * calls;
    return { checks: [{ name: 'the heap grows by at most one byte a request', passed }] };
  });
}
