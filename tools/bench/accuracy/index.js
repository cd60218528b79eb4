import { execFile, spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { booksOf, loadFiles } from 'callweave/analyzer';
import { cleanEnv, versionOf, withTempDir } from '../children.js';
import { median, percent, printTable, quantile, sum } from '../figures.js';

const WAITERS = ['awaits a timer', 'Atomics.wait', 'execSync'];
const CONDITIONS = [
  { title: 'quiet', limits: { median: 0.05, p95: 0.25, total: 0.03 } },
  { title: 'thread pool saturated', limits: { median: 0.08, p95: 0.3 }, args: ['pool'] },
  { title: 'another process on the core', limits: { median: 0.08, p95: 0.3 }, rival: true },
];

/** Resolves to the calls, each with what it truly cost, and to the actor's books. */
async function measure(node, calls, { args = [], rival }, dir) {
  const core = /Cpus_allowed_list:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1];
  const pinned = ['taskset', '-c', core];
  const app = [node, join(import.meta.dirname, 'app.js'), String(calls), ...args];
  const [file, ...rest] = rival ? [...pinned, ...app] : app;
  // The rival stops by itself once its parent is gone.
  const spin =
    'for (const parent = process.ppid; process.ppid === parent; ) for (let i = 0; i < 1e8; i++);';
  const other = rival && spawn(pinned[0], [...pinned.slice(1), node, '-e', spin]);
  try {
    const env = { ...cleanEnv, CALLWEAVE_DIR: dir };
    const { stdout } = await promisify(execFile)(file, rest, { env, maxBuffer: Infinity });
    const truth = JSON.parse(stdout);
    const graph = await loadFiles([dir]);
    const all = [...graph.calls()].map((call) => ({ ...call, trueUs: truth[call.instance] }));
    return { measured: all.filter(({ trueUs }) => trueUs !== null), books: booksOf(graph)[0] };
  } finally {
    if (other) other.kill();
  }
}

function errorsOf(calls) {
  const errors = calls.map((call) => Math.abs(call.exclusiveCpuUs / call.trueUs - 1));
  const total = sum(calls.map((c) => c.exclusiveCpuUs)) / sum(calls.map((c) => c.trueUs)) - 1;
  return { calls: calls.length, median: median(errors), p95: quantile(errors, 0.95), total };
}

function report({ title, limits }, { measured, books }) {
  const named = (name) => measured.filter((call) => call.name === name);
  const working = measured.filter(({ name }) => !WAITERS.includes(name));
  const byName = [...new Set(working.map(({ name }) => name))].sort().map((name) => ({
    name,
    ...errorsOf(named(name)),
  }));
  const all = { name: 'all', ...errorsOf(working) };
  printTable(
    [...byName, all].map(({ name, calls, median, p95, total }) => ({
      Handler: name,
      Calls: calls,
      'Median error': percent(median),
      'p95 error': percent(p95),
      'Error of the total': percent(total),
    })),
  );

  const waits = WAITERS.map((name) => {
    const [wallUs, trueUs, chargedUs] = ['durationUs', 'trueUs', 'exclusiveCpuUs'].map((field) =>
      Math.round(median(named(name).map((call) => call[field]))),
    );
    return {
      'A call that waits': name,
      'Took µs': wallUs,
      'True µs': trueUs,
      'Charged µs': chargedUs,
    };
  });
  printTable(waits);
  const costs = working.map(({ trueUs }) => trueUs);
  const range = [0.05, 0.5, 0.95].map((share) => Math.round(quantile(costs, share)));
  console.log(`\nTrue µs of a working call, at p5, p50 and p95: ${range.join(', ')}`);
  const shares = ['calls', 'tracing', 'unattributed'].map(
    (part) => `${part} ${percent(books[`${part}CpuUs`] / books.threadCpuUs)}`,
  );
  console.log(`The thread's CPU: ${shares.join(', ')}`);

  const worstTotal = Math.max(...byName.map(({ total }) => Math.abs(total)));
  const figures = { median: all.median, p95: all.p95, total: worstTotal };
  return [
    ...Object.entries(limits).map(([figure, limit]) => ({
      name: `${title}: ${figure} error at most ${percent(limit)}`,
      passed: figures[figure] <= limit,
    })),
    {
      name: `${title}: under 1 % of a wait is charged`,
      passed: waits.every((wait) => wait['Charged µs'] - wait['True µs'] < wait['Took µs'] / 100),
    },
  ];
}

export async function benchAccuracy({ node, calls = 3000 }) {
  if (process.platform !== 'linux') {
    console.log("Skipped: the independent measure is Linux's account of a thread's CPU.");
    return { checks: [] };
  }
  const checks = [];
  for (const condition of CONDITIONS) {
    const result = await withTempDir((dir) => measure(node, calls, condition, dir));
    console.log(`\nNode ${versionOf(node)}, ${condition.title}:`);
    checks.push(...report(condition, result));
  }
  return { checks };
}
