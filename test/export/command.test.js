import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { selectCalls } from '@callweave/analyzer';
import { EXPORT_FORMATS, exportCalls, exportToFile } from '@callweave/interchange/internal';
import { describe, expect, test } from 'vitest';
import { COMMAND, node, start, tempDir } from '../support/processes.js';
import { script } from '../support/script.js';
import { bytesOf, deepChain, readPage, run, saved, shop } from './fixtures.js';

const FORMATS = Object.keys(EXPORT_FORMATS);

function goodFile() {
  const path = join(tempDir(), 'out');
  fs.writeFileSync(path, 'good', { mode: 0o600 });
  return path;
}

function expectUntouched(path) {
  expect(fs.readFileSync(path, 'utf8')).toBe('good');
  expect(fs.readdirSync(dirname(path))).toEqual(['out']);
}

describe.each(FORMATS)('%s', (format) => {
  test('takes the filters of a report, and is in the docs', async () => {
    const out = goodFile();
    const flags = ['--chain', shop.chain(0), '--since', '+1ms', '--where', 'oneWay'];
    expect(await run(['export', format, saved(), '--out', out, ...flags])).toEqual({
      code: 0,
      stdout: '',
      stderr: '',
    });
    const selection = selectCalls(shop, { where: 'name == "mail"' });
    expect(fs.readFileSync(out)).toEqual(await bytesOf(shop, format, { selection }));
    expect(fs.readFileSync(out)).not.toEqual(await bytesOf(shop, format));
    expect(readPage('exporting.md')).toContain(`| \`${format}\``);
  });

  test('warns of an empty selection', async () => {
    const result = await run(['export', format, saved(), '--where', 'false']);
    expect(result).toMatchObject({
      code: 0,
      stderr: 'callweave: warning: no call passes the filters\n',
    });
  });
});

describe('a chain 100,000 deep', () => {
  const graph = deepChain(100_000);
  const selection = selectCalls(graph, { where: 'inclusiveCpuUs < 3 || parent == null' });

  test.each(['chrome', 'folded', 'mermaid', 'csv'])('%s reaches its end', async (format) => {
    const lines = (await bytesOf(graph, format, { selection })).toString().split('\n');
    expect(lines.filter((line) => /\bf\b/.test(line))).toHaveLength(format === 'folded' ? 2 : 3);
  });

  test.each(['otlp', 'otlp-protobuf', 'zipkin', 'csv'])(
    '%s is made as it is read',
    async (format) => {
      let done;
      const chunks = exportCalls(graph, format, { onProgress: (count) => (done = count) });
      await chunks.next();
      await chunks.next();
      await chunks.return();
      expect(done).toBeLessThan(10_000);
    },
  );
});

describe('the file', () => {
  test('is gzipped by its name', async () => {
    const out = join(tempDir(), 'trace.json.gz');
    await run(['export', 'chrome', saved(), '--out', out]);
    expect(gunzipSync(fs.readFileSync(out))).toEqual(await bytesOf(shop, 'chrome'));
  });

  test('keeps its mode, and a link to it', async () => {
    const out = goodFile();
    fs.symlinkSync(out, `${out}.link`);
    await exportToFile(shop, 'folded', `${out}.link`);
    expect(fs.readFileSync(out, 'utf8')).toContain('web: refund 50');
    expect(fs.statSync(out).mode & 0o777).toBe(0o600);
  });

  test('outlasts an export that fails', async () => {
    const out = goodFile();
    const input = saved(script({ name: 'a', cpuUs: null }));
    expect((await run(['export', 'pprof', input, '--out', out])).code).toBe(2);
    expectUntouched(out);
  });

  test('outlasts an export that is stopped halfway', async () => {
    const out = goodFile();
    const controller = new AbortController();
    const onProgress = (done) => done > 0 && controller.abort();
    const exporting = exportToFile(deepChain(10_000), 'csv', out, {
      signal: controller.signal,
      onProgress,
    });
    await expect(exporting).rejects.toThrow(/aborted/);
    expectUntouched(out);
  });
});

test('a long export shows its progress on a terminal, and clears it', async () => {
  const input = join(tempDir(), 'spans.json');
  const span = (_, at) => ({
    traceId: 'a'.repeat(16),
    id: String(at + 1).padStart(16, '0'),
    name: 'f',
  });
  fs.writeFileSync(input, JSON.stringify(Array.from({ length: 20_000 }, span)));
  const { stderr } = await run(['export', 'zipkin', input, '--out', goodFile()], { isTTY: true });
  expect(stderr.split('\r\x1b[K').slice(-2)).toEqual(['callweave: 81 % of 20,000 calls', '']);
});

describe('as a process', () => {
  test('a signal ends a long query, and leaves no temporary file', async () => {
    const dir = tempDir();
    const query = 'SELECT sum(range) FROM calls, range(10000000000000)';
    const { child, done } = start(process.execPath, [COMMAND, 'sql', saved(), '--query', query], {
      env: { TMPDIR: dir },
    });
    await expect.poll(() => fs.readdirSync(dir)).toHaveLength(1);
    child.kill('SIGINT');
    expect(await done).toMatchObject({ signal: 'SIGINT', stderr: '' });
    expect(fs.readdirSync(dir)).toEqual([]);
  });

  test('ends quietly when its reader goes away', async () => {
    const input = saved(script(...Array.from({ length: 3000 }, () => ({ name: 'a' }))));
    const { child, done } = start(process.execPath, [COMMAND, 'export', 'zipkin', input]);
    child.stdout.once('data', () => child.stdout.destroy());
    expect(await done).toMatchObject({ code: 0, stderr: '' });
  });

  test('needs DuckDB only for SQL and Parquet', async () => {
    const hook = `export function resolve(name, context, next) {
      return next(name.startsWith('@duckdb/') ? 'not-installed' : name, context);
    }`;
    const toUrl = (code) => `data:text/javascript,${encodeURIComponent(code)}`;
    const register = `(await import('node:module')).register(${JSON.stringify(toUrl(hook))})`;
    const without = (...args) => node(['--import', toUrl(register), COMMAND, ...args, saved()]);
    const [csv, sql] = await Promise.all([
      without('export', 'csv'),
      without('sql', '-q', 'SELECT 1'),
    ]);
    expect(csv.code).toBe(0);
    expect(sql).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('need the optional package'),
    });
  });
});

test.each([
  [(input) => ['csv', input, '--out', input], /it is an input/],
  [(input) => ['csv', dirname(input), '--out', input], /it is a record file/],
  [(input) => ['csv', input, '--out', dirname(input)], /it is a folder/],
  [(input) => ['csv', input, '--out', join(dirname(input), 'a/b')], /no such folder/],
  [(input) => ['csv', input, '--out', ''], /--out is empty/],
  [(input) => ['jaeger', input], /Allowed choices are otlp, /],
  [(input) => ['zipkin', input, '--table', 'calls'], /--table is for csv and parquet/],
  [(input) => ['pprof', input], /pprof is binary/],
  [(input) => ['neo4j', input], /Name it with --endpoint/],
  [(input) => ['otlp', input, '--endpoint', 'collector'], /is an http:\/\/ or https:\/\/ URL/],
])('bad usage %# names its cause and leaves the input', async (argsFor, cause) => {
  const input = saved();
  const before = fs.readFileSync(input);
  const { code, stdout, stderr } = await run(['export', ...argsFor(input)], { isTTY: true });
  expect([code, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(cause);
  expect(fs.readFileSync(input)).toEqual(before);
});
