import { versionOf, withTempDir } from '../children.js';
import { median, printTable, quantile } from '../figures.js';
import { VARIANTS, WORKLOADS, startSystem } from './systems.js';

/** V8 goes on compiling for the first 15,000 requests or so, on threads that the process pays for. */
const WARM_UP_ROUNDS = 10;
/** The turns that each variant takes in a round. */
const TURNS = 5;
const TARGET_RATIO = 0.35;
const TARGET_BYTES = 128;

function choose(list, known) {
  const names = list?.split(',') ?? Object.keys(known);
  const unknown = names.find((name) => !Object.hasOwn(known, name));
  if (unknown) throw new Error(`"${unknown}" is not one of: ${Object.keys(known).join(', ')}`);
  return names;
}

/** All variants are up at once and take turns, so that the machine's drift falls on all alike. */
async function launch(results, { rounds, ...setUp }) {
  const systems = [];
  for (const [variant, result] of results) {
    systems.push({ variant, result, system: await startSystem({ ...setUp, variant }) });
  }
  const { requests } = setUp.workload;
  const readCpu = () => Promise.all(systems.map(({ system }) => system.cpuUs()));
  for (let round = -WARM_UP_ROUNDS; round < rounds; round++) {
    const beforeUs = await readCpu();
    for (let turn = 0; turn < TURNS * systems.length; turn++) {
      // The order shifts, so that no variant always follows the same one.
      const { system, result } =
        systems[(turn + Math.floor(turn / systems.length)) % systems.length];
      const latencies = await system.load(requests / TURNS);
      if (round >= 0) result.latencies.push(...latencies);
    }
    for (const [i, us] of (await readCpu()).entries()) {
      if (round >= 0) systems[i].result.cpuUs.push((us - beforeUs[i]) / requests);
    }
  }
  await Promise.all(systems.map(({ system }) => system.stop()));
  for (const { variant, system, result } of systems) {
    if (VARIANTS[variant].records) result.bytes = await system.bytesPerCall();
  }
}

function summarize(results) {
  const baseUs = results.get('untraced').cpuUs;
  const addedUs = (variant) => results.get(variant)?.cpuUs.map((us, round) => us - baseUs[round]);
  return [...results].map(([variant, { cpuUs, latencies, bytes }]) => {
    const added = addedUs(variant);
    const ratio = median(added) / median(addedUs('opentelemetry') ?? [NaN]);
    const [low, high] = [0.25, 0.75].map((share) => quantile(added, share).toFixed(0));
    const traced = variant !== 'untraced';
    const row = {
      Variant: variant,
      'CPU µs': median(cpuUs).toFixed(0),
      'Added µs (quartiles)': traced ? `${median(added).toFixed(1)} (${low} to ${high})` : '',
      'Of OTel': traced && !Number.isNaN(ratio) ? ratio.toFixed(2) : '',
      'p50 ms': (median(latencies) / 1000).toFixed(2),
      'p99 ms': (quantile(latencies, 0.99) / 1000).toFixed(1),
      'Bytes a call': bytes?.toFixed(0) ?? '',
    };
    return { variant, ratio, bytes, row };
  });
}

export async function benchOverhead({ node, workloads, variants, launches = 3, rounds = 6 }) {
  const checks = [];
  const chosen = [...new Set(['untraced', ...choose(variants, VARIANTS)])];
  for (const name of choose(workloads, WORKLOADS)) {
    const workload = WORKLOADS[name];
    const results = new Map(chosen.map((v) => [v, { cpuUs: [], latencies: [] }]));
    for (let i = 0; i < launches; i++) {
      await withTempDir((parentDir) => launch(results, { node, workload, parentDir, rounds }));
    }
    const summary = summarize(results);
    console.log(`\n${workload.title}, Node ${versionOf(node)}, for each request:`);
    printTable(summary.map(({ row }) => row));

    const { ratio, bytes } = summary.find(({ variant }) => variant === 'callweave') ?? {};
    if (ratio === undefined || name === 'promises') continue;
    checks.push({
      name: `${name}: at most ${TARGET_BYTES} bytes a call`,
      passed: bytes <= TARGET_BYTES,
    });
    if (Number.isNaN(ratio)) continue;
    const target = `${name}: at most ${TARGET_RATIO} of the CPU that OpenTelemetry adds`;
    checks.push({ name: target, passed: ratio <= TARGET_RATIO });
  }
  return { checks };
}
