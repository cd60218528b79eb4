// Usage: node tools/bench/scale.js [CALLS]. Times `top` on CALLS calls (a million by default)
// against JSON.parse of the same calls as OTLP lines, and then on ten times as many.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';

const COMMAND = join(import.meta.dirname, '../callweave.js');
const script = (name) => join(import.meta.dirname, 'scale', name);

const LARGER = 10;
const TARGETS = { speedUp: 3, megabytes: 600, growth: 12, largerMegabytes: 3000 };

/** Runs Node, and measures the whole process from its start to its exit. */
async function run(...args) {
  const startMs = performance.now();
  const child = spawn(process.execPath, ['--require', script('report-usage.cjs'), ...args], {
    stdio: ['ignore', 'pipe', 'inherit', 'pipe'],
  });
  const [stdout, usage, [code, signal]] = await Promise.all([
    text(child.stdout),
    text(child.stdio[3]),
    once(child, 'exit'),
  ]);
  if (code !== 0) throw new Error(`node ${args.join(' ')} ended with ${code ?? signal}`);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(usage);
  return {
    stdout,
    wallMs: performance.now() - startMs,
    cpuMs: (userCPUTime + systemCPUTime) / 1000,
    megabytes: (maxRSS * 1024) / 1e6,
  };
}

async function top(dir, calls) {
  const { stdout, ...measured } = await run(COMMAND, 'top', dir, '--json');
  const counted = JSON.parse(stdout).reduce((sum, { count }) => sum + count, 0);
  if (counted !== calls) throw new Error(`top counted ${counted} calls, and not ${calls}`);
  return measured;
}

async function parseLines(file) {
  return JSON.parse((await run(script('parse-lines.js'), file)).stdout);
}

/** The median times, and the highest memory. */
function summarize(name, calls, runs) {
  const median = (key) => runs.map((one) => one[key]).sort((a, b) => a - b)[runs.length >> 1];
  const peaks = runs.flatMap(({ megabytes }) => megabytes ?? []);
  const megabytes = peaks.length > 0 ? Math.max(...peaks) : null;
  return { name, calls, wallMs: median('wallMs'), cpuMs: median('cpuMs'), megabytes };
}

function check(name, value, bound, limit, cpuValue = null) {
  const passed = bound === 'at least' ? value >= limit : value <= limit;
  return { name, value, cpuValue, target: `${bound} ${limit}`, passed };
}

/**
 * `rows` are `{ name, calls, wallMs, cpuMs, megabytes }`. `checks` are `{ name, value, target,
 * passed }`; a ratio is of wall times, and has the same ratio of CPU times as `cpuValue`.
 * The target's OTLP lines are those of `export otlp-lines`. The lean ones, which leave out most
 * attributes, are a harder baseline, and only a row. It needs about 3.5 GB in the temporary folder for each million `calls`.
 */
export async function benchScale({ calls = 1_000_000, rounds = 3, log = () => {} } = {}) {
  if (!(calls > 0 && calls % 10 === 0)) throw new RangeError('calls must be a multiple of 10');
  const dir = mkdtempSync(join(tmpdir(), 'callweave-scale-'));
  const [few, many, lines, lean] = ['few', 'many', 'lines', 'lean'].map((name) => join(dir, name));
  const runs = { parse: [], lean: [], few: [], many: [] };
  try {
    log('writing the inputs');
    await run(script('write-records.js'), few, calls);
    await run(COMMAND, 'export', 'otlp-lines', few, '--out', lines);
    await run(script('write-lean-otlp.js'), few, lean);
    await run(script('write-records.js'), many, LARGER * calls);
    // They take turns, so that a busy spell of the machine falls on all alike.
    for (let round = 1; round <= rounds; round++) {
      log(`round ${round} of ${rounds}`);
      runs.parse.push(await parseLines(lines));
      runs.few.push(await top(few, calls));
      runs.lean.push(await parseLines(lean));
      if (round === Math.ceil(rounds / 2)) runs.many.push(await top(many, LARGER * calls));
    }
  } finally {
    rmSync(dir, { recursive: true, force: true });
  }

  const parse = summarize('JSON.parse of OTLP lines', calls, runs.parse);
  const parseLean = summarize('JSON.parse of lean OTLP lines', calls, runs.lean);
  const small = summarize('top', calls, runs.few);
  const large = summarize('top', LARGER * calls, runs.many);
  const ratio = (name, a, b, bound, limit) =>
    check(name, a.wallMs / b.wallMs, bound, limit, a.cpuMs / b.cpuMs);
  return {
    rows: [parse, parseLean, small, large],
    checks: [
      ratio('times as fast as JSON.parse', parse, small, 'at least', TARGETS.speedUp),
      check('MB', small.megabytes, 'at most', TARGETS.megabytes),
      ratio(`times as long on ${LARGER} times the calls`, large, small, 'at most', TARGETS.growth),
      check(`MB on ${LARGER} times the calls`, large.megabytes, 'at most', TARGETS.largerMegabytes),
    ],
  };
}

if (process.argv[1] && realpathSync(process.argv[1]) === import.meta.filename) {
  const calls = Number(process.argv[2] ?? 1_000_000);
  const { rows, checks } = await benchScale({ calls, log: console.error });
  const rounded = (_, value) => (typeof value === 'number' ? Number(value.toFixed(2)) : value);
  for (const list of [rows, checks]) console.table(JSON.parse(JSON.stringify(list, rounded)));
  if (checks.some(({ passed }) => !passed)) process.exitCode = 1;
}
