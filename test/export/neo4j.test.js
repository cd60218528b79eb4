import { once } from 'node:events';
import { createServer } from 'node:net';
import { loadBlocks, selectCalls } from '@callweave/analyzer';
import { exportToNeo4j } from '@callweave/interchange';
import neo4j from 'neo4j-driver';
import { beforeAll, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { script } from '../support/script.js';
import { describeWithServer } from '../support/servers.js';
import { ODD_NAMES, SHOP, codeIn, odd, run, saved, shop } from './fixtures.js';

// A cold JVM takes seconds to plan each statement.
vi.setConfig({ testTimeout: 180_000 });

describeWithServer('neo4j', 'export neo4j', (server) => {
  let driver;
  let env;
  beforeAll(async () => {
    env = { NEO4J_USERNAME: server.user, NEO4J_PASSWORD: server.password };
    driver = neo4j.driver(server.url, neo4j.auth.basic(server.user, server.password), {
      disableLosslessIntegers: true,
    });
    // It is made first, since a change of the schema makes the server plan every statement again.
    await query('CREATE CONSTRAINT obstacle FOR (c:Call) REQUIRE (c.chain, c.name) IS UNIQUE');
    return () => driver.close();
  });

  const query = async (cypher) =>
    (await driver.executeQuery(cypher)).records.map((record) => [...record.values()]);
  const send = (graph, options) => exportToNeo4j(graph, server.url, { env, ...options });
  const clear = () => query('MATCH (n) DETACH DELETE n');
  const contents = async () => [
    await query('MATCH (n) RETURN labels(n) AS l, properties(n) ORDER BY l, n.key'),
    await query('MATCH (a)-[r]->(b) RETURN a.key, type(r) AS t, b.key ORDER BY a.key, t, b.key'),
  ];
  beforeEach(clear);

  test('writes the graph, on which the queries in the docs give the known answers', async () => {
    expect(await run(['export', 'neo4j', saved(), '--endpoint', server.url], { env })).toEqual({
      code: 0,
      stdout: '',
      stderr: `callweave: merged 4 services, 7 functions, 4 transactions, 7 calls into ${server.url}\n`,
    });
    const answers = [];
    for (const cypher of codeIn('neo4j.md', 'cypher')) answers.push(await query(cypher));
    expect(answers).toEqual([
      [
        ['bank', 'sign', 1, 400],
        ['post', 'mail', 1, 300],
        ['bank', 'charge', 1, 200],
        ['web', 'checkout', 1, 100],
        ['web', 'refund', 1, 50],
        ['bank', 'audit', 1, 0],
      ],
      [
        ['web', 'checkout', 600],
        ['web', 'refund', 0],
      ],
      [
        ['web', 'bank', 2, 0, 600],
        ['web', 'post', 1, 0, 300],
        ['web', '(untraced cdn:80)', 1, 1, 0],
      ],
      [
        ['checkout', 'post', 'mail', 1, 300],
        ['refund', 'bank', 'audit', 1, 0],
      ],
      [[['checkout', 'GET /logo'], 503, 1]],
    ]);
    const [[{ startTime, probes }]] = await query(
      'MATCH (c:Call {name: "sign"}) RETURN properties(c)',
    );
    expect([String(startTime), probes]).toEqual(['2023-11-14T22:13:20.000200000Z', [2, 3]]);
    const indexes = await query(
      'SHOW INDEXES YIELD name WHERE name STARTS WITH "callweave" RETURN name',
    );
    expect(indexes).toHaveLength(7);
  });

  test('a second run changes nothing', async () => {
    await send(shop);
    const first = await contents();
    await send(shop, { batchSize: 2 });
    expect(await contents()).toEqual(first);
    expect(first.map((list) => list.length)).toEqual([22, 28]);
  });

  test('a capture that has grown replaces what was known of it', async () => {
    await send(shop);
    const whole = await contents();
    await clear();
    for (const blocks of [2, 5, SHOP.length]) await send(loadBlocks(SHOP.slice(0, blocks)));
    expect(await contents()).toEqual(whole);
  });

  test('names stay text, however long', async () => {
    const long = 'x'.repeat(20_000);
    await send(odd);
    const names = await query(
      'MATCH (s)-[:OFFERS]->(f)<-[:RAN]-(c {depth: 1}) RETURN s.name, f.name ORDER BY c.startUs',
    );
    expect(names).toEqual(ODD_NAMES.map((name) => [name, name]));
    await send(loadBlocks(script({ name: 'long', service: long })));
    expect(
      await query('MATCH (s)-[:OFFERS]->({name: "long"}) RETURN s.name STARTS WITH "xxx"'),
    ).toEqual([[true]]);
  });

  test('takes filters, and its address from NEO4J_URI', async () => {
    const NEO4J_URI = server.url.replace('bolt', 'neo4j');
    await run(['export', 'neo4j', saved(), '--where', 'oneWay'], { env: { ...env, NEO4J_URI } });
    expect(await query('MATCH (c:Call) RETURN c.name')).toEqual([['mail']]);
    // This one's transaction begins with a call that is not selected.
    await send(shop, { selection: selectCalls(shop, { where: 'name == "sign"' }) });
    expect(
      await query('MATCH (:Call {name: "sign"})-[r]-() RETURN type(r) AS t ORDER BY t'),
    ).toEqual([['PART_OF'], ['RAN']]);
  });

  test('a run after an interruption finishes the graph', async () => {
    await send(shop);
    const whole = await contents();
    await clear();
    // The server then refuses the call `sign`, which is in the second batch.
    await query(`CREATE (:Call {chain: '${shop.chain(0)}', name: 'sign'})`);
    await expect(send(shop, { batchSize: 2 })).rejects.toThrow(/run it again to finish/);
    await query('MATCH (c:Call) WHERE c.key IS NULL DELETE c');
    expect(await query('MATCH (c:Call) RETURN count(c)')).toEqual([[2]]);
    await send(shop);
    expect(await contents()).toEqual(whole);
  });

  test.each([
    [{ NEO4J_PASSWORD: 'a-secret' }, /refused the login/],
    [{ NEO4J_PASSWORD: '' }, /asks for a login/],
    [{ NEO4J_DATABASE: 'absent' }, /absent/],
  ])('explains %j', async (change, cause) => {
    const { code, stderr } = await run(['export', 'neo4j', saved(), '--endpoint', server.url], {
      env: { ...env, ...change },
    });
    expect([code, stderr.includes('a-secret')]).toEqual([2, false]);
    expect(stderr).toMatch(cause);
  });
});

test('a server that is not Neo4j gets a clear error', async () => {
  const server = createServer((socket) => socket.destroy());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close());
  const address = `127.0.0.1:${server.address().port}`;
  const send = (url) => exportToNeo4j(shop, url, { env: {} });
  await expect(send(`bolt://${address}`)).rejects.toThrow(/cannot reach the server/);
  await expect(send(`http://${address}`)).rejects.toThrow(/neo4j:\/\/HOST:PORT/);
  await expect(send(`bolt://me:secret@${address}`)).rejects.toThrow(/^give credentials in NEO4J_/);
});
