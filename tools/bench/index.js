// Runs the benchmarks that are named, or all. docs/performance.md has the method.
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';

const BENCHMARKS = {
  overhead: async (flags) => (await import('./overhead/index.js')).benchOverhead(flags),
  'start-up': async (flags) => (await import('./overhead/start-up.js')).benchStartUp(flags),
  accuracy: async (flags) => (await import('./accuracy/index.js')).benchAccuracy(flags),
  memory: async (flags) => (await import('./overhead/memory.js')).benchMemory(flags),
  scale: async (flags) => (await import('./scale.js')).benchScale(flags),
  ingest: async (flags) => (await import('./ingest/index.js')).benchIngest(flags),
  viewer: async (flags) => (await import('./viewer.js')).benchViewer(flags),
  rules: async (flags) => (await import('./rules.js')).benchRules(flags),
};

const USAGE = `usage: npm run bench -- [${Object.keys(BENCHMARKS).join('] [')}] [options]
  --node PATH       the Node that runs the traced apps (default: this one)
  --workloads A,B   overhead: only these workloads
  --variants A,B    overhead: only these variants, beside "untraced"
  --launches N      overhead, start-up: how often each app is started afresh (default: 3, 9)
  --rounds N        overhead: rounds for each launch (default: 6)
  --calls N         accuracy, memory, scale, ingest, viewer, rules: how many calls`;

function readFlags() {
  const text = { type: 'string' };
  const names = ['node', 'workloads', 'variants', 'launches', 'rounds', 'calls'];
  const options = Object.fromEntries(names.map((name) => [name, text]));
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const unknown = positionals.find((name) => !Object.hasOwn(BENCHMARKS, name));
  if (unknown) throw new Error(`there is no benchmark "${unknown}"`);
  for (const name of ['launches', 'rounds', 'calls'].filter((name) => name in values)) {
    if (!/^[1-9]\d*$/.test(values[name])) throw new Error(`--${name} takes a whole number`);
    values[name] = Number(values[name]);
  }
  const chosen = positionals.length > 0 ? positionals : Object.keys(BENCHMARKS);
  return { chosen, flags: { node: process.execPath, ...values } };
}

let given;
try {
  given = readFlags();
} catch (error) {
  console.error(`${error.message}\n${USAGE}`);
  process.exit(2);
}

console.log(`${cpus().length} × ${cpus()[0].model}, ${process.platform}`);
for (const name of given.chosen) {
  console.log(`\n# ${name}`);
  const { checks } = await BENCHMARKS[name](given.flags);
  console.log();
  for (const { name, passed } of checks) console.log(`${passed ? 'met   ' : 'MISSED'}  ${name}`);
  if (checks.some(({ passed }) => !passed)) process.exitCode = 1;
}
