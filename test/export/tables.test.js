import { loadBlocks } from '@callweave/analyzer';
import { TABLE_NAMES, querySql } from '@callweave/interchange/internal';
import { parse } from 'csv-parse/sync';
import { parquetReadObjects } from 'hyparquet';
import { describe, expect, test } from 'vitest';
import { capture } from '../support/capture.js';
import { ORIGIN_US, script } from '../support/script.js';
import { ODD_NAMES, bytesOf, codeIn, odd, readPage, run, saved, shop, textOf } from './fixtures.js';

const rowsOf = async (graph, sql) => [...(await querySql(graph, sql)).rows()];

describe('csv', () => {
  const read = async (graph, options) =>
    parse(await textOf(graph, 'csv', options), { columns: true });

  test('has a row for each call, and an empty cell for what was not measured', async () => {
    const rows = await read(shop);
    expect(rows).toHaveLength(7);
    expect(rows[1]).toMatchObject({
      name: 'charge',
      parent: rows[0].id,
      probes: '[1,2,3,4]',
      inclusiveCpuUs: '600',
      oneWay: 'false',
      startTime: '2023-11-14T22:13:20.000100Z',
    });
    expect(rows[3]).toMatchObject({ name: 'GET /logo', service: '', exclusiveCpuUs: '' });
    expect((await read(shop, { table: 'records' }))[0].timeNs).toBe(`${ORIGIN_US}000`);
  });

  test('holds no formula', async () => {
    const expected = ODD_NAMES.map((name, at) => (at < 3 ? `'${name}` : name));
    const rows = (await read(odd)).slice(1);
    expect(rows.map(({ name }) => name)).toEqual(expected);
    expect(rows.map(({ service }) => service)).toEqual(expected);
  });
});

test('parquet has typed columns, and names as they are', async () => {
  const read = async (graph, options) =>
    parquetReadObjects({ file: new Uint8Array(await bytesOf(graph, 'parquet', options)).buffer });
  const rows = await read(shop);
  expect(rows[1]).toMatchObject({
    probes: [1, 2, 3, 4],
    inclusiveCpuUs: 600,
    oneWay: false,
    startTime: new Date(ORIGIN_US / 1000),
    code: null,
  });
  expect((await read(shop, { table: 'transactions' })).map(({ calls }) => calls)).toEqual([
    4, 1, 1, 1,
  ]);
  expect((await read(odd)).slice(1).map(({ name }) => name)).toEqual(ODD_NAMES);
});

describe('sql', () => {
  test('joins calls, transactions and records', async () => {
    const sql = `SELECT t.name, count(DISTINCT c.id), count(*) FROM transactions t
      JOIN calls c ON c.transaction = t.id JOIN records r ON r.call = c.id GROUP BY ALL ORDER BY 1`;
    expect(await rowsOf(shop, sql)).toEqual([
      ['audit', 1, 2],
      ['checkout', 4, 10],
      ['mail', 1, 3],
      ['refund', 1, 2],
    ]);
  });

  test('keeps names, attributes and large numbers exact', async () => {
    expect((await rowsOf(odd, 'SELECT name FROM calls OFFSET 1')).flat()).toEqual(ODD_NAMES);
    expect(await rowsOf(shop, 'SELECT min(timeNs), 1.50, [2::BIGINT] FROM records')).toEqual([
      [`${ORIGIN_US}000`, 1.5, [2]],
    ]);
    const { tracer, graph } = capture();
    const app = tracer('app');
    app.trace('job', () => app.setAttribute('user.id', 'a"b'));
    const sql = `SELECT attributes ->> '$."user.id"', attributes FROM calls`;
    expect(await rowsOf(graph(), sql)).toEqual([['a"b', { 'user.id': 'a"b' }]]);
    const nul = loadBlocks(script({ name: 'a\0b' }));
    expect(await rowsOf(nul, 'SELECT name FROM calls')).toEqual([['a\0b']]);
  });

  test('prints a table or JSON, of the selected calls', async () => {
    const args = [
      'sql',
      saved(),
      '--where',
      'caller == "web"',
      '--query',
      'SELECT name, inclusiveCpuUs AS us FROM calls LIMIT 2',
    ];
    expect((await run(args)).stdout).toBe('name         us\ncharge      600\nGET /logo  NULL\n');
    expect(JSON.parse((await run([...args, '--json'])).stdout)).toEqual([
      { name: 'charge', us: 600 },
      { name: 'GET /logo', us: null },
    ]);
    expect((await run([...args, '--limit', '1'])).stdout).toContain('Showing 1 of 2 rows');
  });

  test.each([
    ['SELECT nmae FROM calls', /"nmae" not found.*"name"/],
    ['SELEC 1', /syntax error/],
    ['SELECT * FROM cals', /Did you mean "calls"/],
    ['SELECT name::INTEGER FROM calls', /Could not convert/],
    [' ; ', /the query is empty/],
    ['-- nothing', /the query is empty/],
  ])('%s is one line of error', async (sql, cause) => {
    const { code, stdout, stderr } = await run(['sql', saved(), '--query', sql]);
    expect([code, stdout, stderr.split('\n').length]).toEqual([2, '', 2]);
    expect(stderr).toMatch(cause);
  });

  test.each(TABLE_NAMES)('the docs list the columns of %s', async (table) => {
    const section = readPage('sql.md')
      .split(/^#+ /m)
      .find((text) => text.startsWith(`\`${table}\``));
    const documented = [...section.matchAll(/^\| (`.*?`) +\| (\S+)/gm)].flatMap(([, names, type]) =>
      names.split(', ').map((name) => `${name.slice(1, -1)} ${type}`),
    );
    const actual = (await rowsOf(shop, `DESCRIBE ${table}`)).map(
      ([name, type]) => `${name} ${type}`,
    );
    expect(documented.sort()).toEqual(actual.sort());
  });

  test('the queries in the docs find rows', async () => {
    const queries = codeIn('sql.md', 'sql');
    expect(queries.length).toBeGreaterThan(3);
    for (const sql of queries) expect(await rowsOf(shop, sql), sql).not.toEqual([]);
  });
});
