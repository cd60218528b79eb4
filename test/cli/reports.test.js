import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { describe, expect, test } from 'vitest';
import { capture } from '../support/capture.js';
import { command, json, scriptFile, text } from '../support/command.js';
import { COMMAND, ROOT, start, tempDir } from '../support/processes.js';
import { saveBlocks } from '../support/script.js';

const ORDER = {
  name: 'POST /orders',
  service: 'web',
  cpuUs: 1500,
  calls: [
    { name: 'Charge', service: 'bank', cpuUs: 300, networkUs: 50, status: 'error', code: 14 },
    { name: 'GET', untraced: true, peer: 'cdn:443', cpuUs: 100 },
    { name: 'orders', service: 'mail', cpuUs: 2000, networkUs: 700, oneWay: true },
  ],
};
const HEALTH = { name: 'GET /health', service: 'web', at: 5e6, cpuUs: 20 };
const shop = () => scriptFile(ORDER, HEALTH);
const lines = async (...args) => (await text(...args)).trimEnd().split('\n');

/** Each verb's arguments, given its input. */
const VERBS = Object.entries({
  calls: (file) => [file],
  tree: (file) => [file],
  top: (file) => [file],
  graph: (file) => [file],
  transactions: (file) => [file],
  'what-if': (file) => [file, '--scale', 'web=0.5'],
  latency: (file) => [file],
  'critical-path': (file) => [file],
  concurrency: (file) => [file],
  diff: (file) => [file, file, '--all'],
});

describe.each(VERBS)('%s', (verb, argsFor) => {
  test('takes every filter, as text and as JSON', async () => {
    const file = shop();
    const { chain } = (await json('calls', file)).at(-1);
    for (const format of [[], ['--json']]) {
      const print = (...filter) => text(verb, ...argsFor(file), ...format, ...filter);
      expect(await print()).toContain('POST /orders');
      for (const filter of [
        ['--where', 'name.endsWith("health")'],
        ['--since', '+1s'],
        ['--chain', chain],
      ]) {
        const output = await print(...filter);
        expect(output).toContain('GET /health');
        expect(output).not.toContain('POST /orders');
      }
      expect(await print('--until', '+1s')).not.toContain('GET /health');
    }
  });

  test('prints valid JSON, and warns, when no call passes', async () => {
    const result = await command([verb, ...argsFor(shop()), '--where', 'false', '--json']);
    expect(result).toMatchObject({ code: 0, stderr: expect.stringContaining('no call passes') });
    expect(JSON.stringify(JSON.parse(result.stdout))).not.toContain('name');
  });

  test('has colour only on a terminal, and the same layout with it', async () => {
    const args = [verb, ...argsFor(shop())];
    const { stdout: plain } = await command(args);
    const { stdout: coloured } = await command(args, { isTTY: true });
    expect(coloured).not.toBe(plain);
    expect(stripVTControlCharacters(coloured)).toBe(plain);
    expect((await command(args, { isTTY: true, env: { NO_COLOR: '1' } })).stdout).toBe(plain);
  });

  test('does not let a name move the cursor', async () => {
    const file = scriptFile({ name: 'a\x1b[2J\rb', service: 'web', cpuUs: 5 });
    expect(await text(verb, ...argsFor(file))).toContain('a\\u001b[2J\\u000db');
  });

  test('gives one line and exit code 2 for a missing, empty or foreign input', async () => {
    const path = (name) => join(dir, name);
    const dir = tempDir();
    writeFileSync(path('empty'), '');
    writeFileSync(path('foreign'), 'Dear diary\n');
    mkdirSync(path('folder'));
    for (const name of ['missing', 'empty', 'foreign', 'folder']) {
      const { code, stdout, stderr } = await command([verb, ...argsFor(path(name))]);
      expect([code, stdout]).toEqual([2, '']);
      expect(stderr).toMatch(new RegExp(`^callweave: .*${name}: .+\n$`));
    }
  });
});

test.each([...VERBS.map(([verb]) => verb), 'coverage'])('%s has an example', async (verb) => {
  expect(await text(verb, '--help')).toContain(`  $ callweave ${verb}`);
});

test('a misspelt field is refused before any input is read', async () => {
  expect(await command(['top', 'absent', '--where', 'servce == "a"'])).toEqual({
    code: 2,
    stdout: '',
    stderr: 'callweave: bad filter: a call has no field "servce". Did you mean "service"?\n',
  });
});

test('the default input is CALLWEAVE_DIR', async () => {
  const { stdout } = await command(['top'], { env: { CALLWEAVE_DIR: join(shop(), '..') } });
  expect(stdout).toContain('CPU: 3.82 ms');
});

describe('tree', () => {
  test('draws the slowest chains, and says what it left out', async () => {
    expect(await lines('tree', shop(), '--limit', '1')).toEqual([
      expect.stringMatching(/^Chain \w{32}: 4 calls, 2.00 ms, 3.80 ms CPU$/),
      'CALL          SERVICE              START  QUEUED  DURATION  EXCL CPU  INCL CPU  NOTES',
      'POST /orders  web                   0 µs           2.00 ms   1.50 ms   3.80 ms',
      '├─ Charge     bank                  0 µs            400 µs    300 µs    300 µs  error 14',
      '├─ GET        (untraced cdn:443)  400 µs            100 µs         -         -  callee untraced or lost',
      '└─ orders     mail                500 µs  700 µs   2.00 ms   2.00 ms   2.00 ms  not waited for',
      '',
      'Showing 1 of 2 chains; 1 left out. --limit all shows them.',
    ]);
  });

  test('keeps the costliest calls of a large chain', async () => {
    const output = await text('tree', shop(), '--limit', '1', '--max-calls', '2');
    expect(output).toMatch(/2 calls below not shown\n└─ orders .*\nLeft out: the 2 calls/);
    const { chains } = await json('tree', shop(), '--max-calls', '2');
    expect(chains[0].calls.map(({ name }) => name)).toEqual(['POST /orders', 'orders']);
  });

  test('stops indenting a deep chain', async () => {
    let call = { name: 'leaf' };
    for (let i = 0; i < 50; i++) call = { name: 'f', calls: [call] };
    const file = scriptFile(call);
    expect((await lines('tree', file)).at(-1)).toMatch(/^ {69}\[50\] leaf/);
    expect((await json('tree', file)).chains[0].calls.at(-1).depth).toBe(50);
  });
});

test('top answers who made a service burn CPU', async () => {
  expect(await lines('top', shop(), '--in', 'mail', '--by', 'entry')).toEqual([
    'CPU in mail: 2.00 ms',
    'SERVICE  ENTRY         CALLS  INCL CPU   SHARE  PER CALL',
    'web      POST /orders      1   2.00 ms  100.0%   2.00 ms',
  ]);
});

test('top splits CPU by host group', async () => {
  const calls = ['db-1', 'db-2'].map((host) => ({ name: 'q', service: 'db', host, cpuUs: 40 }));
  const flags = ['--vector', 'group', '--host-group', 'data=db-*', '-n', '1'];
  expect(
    (await lines('top', scriptFile({ name: 'f', cpuUs: 20, calls }), ...flags)).slice(1, 3),
  ).toEqual([
    'SERVICE  FUNCTION  CALLS  EXCL CPU  INCL CPU   SHARE  PER CALL   data   host',
    'app      f             1     20 µs    100 µs  100.0%    100 µs  80 µs  20 µs',
  ]);
});

test('what-if prints before, after and the difference', async () => {
  expect(await lines('what-if', shop(), '--scale', 'service:mail=0.5')).toEqual([
    'CPU in all: 3.82 ms → 2.82 ms (-26.2%)',
    'SERVICE  FUNCTION      CALLS  INCL BEFORE  INCL AFTER  DIFFERENCE  CHANGE',
    'web      POST /orders      1      3.80 ms     2.80 ms    -1.00 ms  -26.3%',
    'mail     orders            1      2.00 ms     1.00 ms    -1.00 ms  -50.0%',
  ]);
});

test('transactions puts each derived one under its origin', async () => {
  const m4 = { name: 'm4' };
  const m3 = { name: 'm3', calls: [m4] };
  const sent = [{ name: 'm2', calls: [m3] }, m3, m4].map((call) => ({ ...call, oneWay: true }));
  const file = scriptFile({ name: 'm1', calls: sent.map((call) => ({ ...call, service: 'b' })) });
  const rows = await json('transactions', file);
  expect(rows.map(({ name, calls, derivedFrom }) => [name, calls, derivedFrom])).toEqual([
    ['m1', 1, null],
    ['m2', 3, rows[0].id],
    ['m3', 2, rows[0].id],
    ['m4', 1, rows[0].id],
  ]);
  expect(await text('transactions', file)).toContain('↳ m2');
});

test('critical-path --json has service, name and us', async () => {
  expect(await json('critical-path', shop(), '--until', '+1s')).toEqual([
    { service: 'web', name: 'POST /orders', us: 1500 },
    { service: 'bank', name: 'Charge', us: 400 },
    { service: null, name: 'GET', peer: 'cdn:443', us: 100 },
  ]);
  const steps = await json('critical-path', shop(), '--steps');
  expect(steps.map(({ us }) => us)).toEqual([50, 300, 50, 100, 1500]);
  const longest = await json('critical-path', shop(), '--steps', '--limit', '2');
  expect(longest.map(({ us }) => us)).toEqual([300, 1500]);
});

test('concurrency --call says what else ran', async () => {
  const file = scriptFile({ name: 'slow', until: 900 }, { name: 'hog', at: 50, cpuUs: 800 });
  expect(await text('concurrency', file, '--call', 'slowest')).toContain(
    '1 other call, 800 µs CPU',
  );
  expect(await json('concurrency', file, '--call', 'slowest')).toMatchObject({
    call: { name: 'slow' },
    others: [{ name: 'hog', cpuUs: 800 }],
  });
});

describe('columns', () => {
  test.each(['calls', 'tree', 'top', 'graph', 'transactions'])(
    '%s has CPU and heap only where they were measured',
    async (verb) => {
      const { tracer, sink } = capture();
      const app = tracer('app', { heap: true });
      app.trace('f', () => new Array(10_000).fill(1));
      app.flush();
      const measured = saveBlocks(join(tempDir(), 'records'), sink.blocks);
      expect(await text(verb, measured)).toMatch(/INCL CPU.*INCL HEAP/);
      const bare = scriptFile({ name: 'f', cpuUs: null });
      expect(await text(verb, bare)).not.toMatch(/INCL|QUEUED|ERRORS/);
    },
  );

  test.each(['calls', 'transactions', 'latency'])('%s shows queue time', async (verb) => {
    expect(await text(verb, shop())).toMatch(/QUEUED[^]*orders.* 700 µs/);
  });

  test('line up around wide characters, and a very long name loses its middle', async () => {
    const names = ['日本語', 'abcdef'];
    const [, , a, b] = await lines('top', scriptFile(...names.map((name) => ({ name }))));
    expect(a.replace(...names)).toBe(b);
    const long = scriptFile({ name: `SELECT ${'x, '.repeat(60)}y FROM t` });
    expect(await text('top', long)).toMatch(/ SELECT .{43}….{41}y FROM t /);
  });
});

test('calls prints every call as JSON, and ends quietly when its reader does', async () => {
  const file = scriptFile({ name: 'root', calls: Array(2000).fill({ name: 'f' }) });
  expect(await json('calls', file)).toHaveLength(2001);
  expect((await lines('calls', file)).at(-1)).toContain('Showing 50 of 2,001 calls');

  const { child, done } = start(process.execPath, [COMMAND, 'calls', file, '--json']);
  child.stdout.once('data', () => child.stdout.destroy());
  expect(await done).toMatchObject({ code: 0, stderr: '' });
});

test('the manual names every field of a call', async () => {
  const manual = readFileSync(join(ROOT, 'docs/commands.md'), 'utf8');
  const [call] = await json('calls', shop());
  expect(Object.keys(call).filter((field) => !manual.includes(`\`${field}\``))).toEqual([]);
});

test.each([
  ['stdout', ['--help'], 0],
  ['stderr', ['top', 'absent'], 2],
])('a closed %s changes no exit code', async (stream, args, code) => {
  const { child, done } = start(process.execPath, [COMMAND, ...args]);
  child[stream].destroy();
  expect(await done).toMatchObject({ code, stderr: '' });
});

test.each([
  [['top', ''], "an input's name is empty"],
  [['coverage', '--proto', ''], '--proto needs the name of a file'],
  [['diff', 'a', 'b', '--min-calls', 'all'], 'Give a number from 1 up.'],
  [['check', '--never', 'gap', '--json', '--format', 'junit'], 'cannot be used with'],
  [['graph', '--json', '--format', 'dot'], 'cannot be used with'],
])('%j is refused', async (args, cause) => {
  expect(await command(args)).toMatchObject({ code: 2, stderr: expect.stringContaining(cause) });
});

test.each([['graph'], ['check', '--never', 'gap']])('%s has --format json', async (...args) => {
  const file = shop();
  expect(JSON.parse(await text(...args, file, '--format', 'json'))).toEqual(
    await json(...args, file),
  );
});

test('view does not write over its input or its baseline', async () => {
  const [file, baseline] = [shop(), shop()];
  for (const out of [file, baseline]) {
    const before = readFileSync(out);
    expect(await command(['view', file, '--baseline', baseline, '--out', out])).toMatchObject({
      code: 2,
      stderr: `callweave: cannot write ${out}: it is an input\n`,
    });
    expect(readFileSync(out)).toEqual(before);
  }
});

test('a report beside the records is passed over in silence', async () => {
  const dir = join(shop(), '..');
  await text('view', dir, '--out', join(dir, 'report.html'));
  expect(await command(['top', dir])).toMatchObject({ code: 0, stderr: '' });
});

test('string() of a figure that was not measured is no error', async () => {
  const { stdout, stderr } = await command(['calls', shop(), '--where', 'string(code) == "14"']);
  expect([stdout, stderr]).toEqual([expect.stringContaining('Charge'), '']);
});
