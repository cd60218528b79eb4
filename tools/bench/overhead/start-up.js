// How much later a traced app listens than an untraced one.
import { versionOf, withTempDir } from '../children.js';
import { median, printTable, quantile } from '../figures.js';
import { VARIANTS, WORKLOADS, startSystem } from './systems.js';

export async function benchStartUp({ node, launches = 9 }) {
  const times = new Map(Object.keys(VARIANTS).map((variant) => [variant, []]));
  await withTempDir(async (parentDir) => {
    for (let i = 0; i < launches; i++) {
      for (const [variant, list] of times) {
        const system = await startSystem({ node, workload: WORKLOADS.express, variant, parentDir });
        list.push(system.startMs);
        await system.stop();
      }
    }
  });
  console.log(`\nThe Express app, Node ${versionOf(node)}, from its launch until it listens:`);
  printTable(
    [...times].map(([variant, list]) => ({
      Variant: variant,
      'Median ms': median(list).toFixed(0),
      Quartiles: [0.25, 0.75].map((share) => quantile(list, share).toFixed(0)).join(' to '),
    })),
  );
  return { checks: [] };
}
