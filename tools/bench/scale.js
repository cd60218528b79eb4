// Times `top` against JSON.parse of the same calls as OTLP lines, and then on ten times the calls.
// It needs about 3.5 GB in the temporary folder for each million calls.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { withTempDir } from './children.js';
import { median, printTable } from './figures.js';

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

async function measure(dir, calls, rounds) {
  const [few, many, lines, lean] = ['few', 'many', 'lines', 'lean'].map((name) => join(dir, name));
  const runs = { exported: [], lean: [], few: [], many: [] };
  await run(script('write-records.js'), few, calls);
  await run(COMMAND, 'export', 'otlp-lines', few, '--out', lines);
  await run(script('write-lean-otlp.js'), few, lean);
  await run(script('write-records.js'), many, LARGER * calls);
  // They take turns, so that a busy spell of the machine falls on all alike.
  for (let round = 1; round <= rounds; round++) {
    runs.exported.push(await parseLines(lines));
    runs.few.push(await top(few, calls));
    runs.lean.push(await parseLines(lean));
    if (round === Math.ceil(rounds / 2)) runs.many.push(await top(many, LARGER * calls));
  }
  return runs;
}

export async function benchScale({ calls = 1_000_000, rounds = 3 }) {
  if (calls % 10 !== 0) throw new RangeError('--calls must be a multiple of 10');
  const { exported, lean, few, many } = await withTempDir((dir) => measure(dir, calls, rounds));
  const seconds = (runs, key = 'wallMs') => median(runs.map((one) => one[key])) / 1000;
  const megabytes = (runs) => Math.max(...runs.map((one) => one.megabytes ?? NaN));
  const row = (Run, Calls, runs) => ({
    Run,
    Calls,
    'Wall s': seconds(runs).toFixed(2),
    'CPU s': seconds(runs, 'cpuMs').toFixed(2),
    'Times top': (seconds(runs) / seconds(few)).toFixed(1),
    'Peak MB': Math.round(megabytes(runs)) || '',
  });
  printTable([
    row('top', calls, few),
    row('JSON.parse of exported OTLP', calls, exported),
    row('JSON.parse of lean OTLP', calls, lean),
    row('top', LARGER * calls, many),
  ]);

  const { speedUp, growth, largerMegabytes } = TARGETS;
  const checks = [
    [
      `${speedUp} times as fast as parsing exported OTLP`,
      seconds(exported) >= speedUp * seconds(few),
    ],
    [`${speedUp} times as fast as parsing lean OTLP`, seconds(lean) >= speedUp * seconds(few)],
    [`within ${TARGETS.megabytes} MB`, megabytes(few) <= TARGETS.megabytes],
    [`at most ${growth} times as long on more calls`, seconds(many) <= growth * seconds(few)],
    [`within ${largerMegabytes} MB on more calls`, megabytes(many) <= largerMegabytes],
  ];
  return { checks: checks.map(([name, passed]) => ({ name, passed })) };
}
