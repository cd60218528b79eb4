import { createHash, randomBytes } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { QUICK_START, classPath, findJava, fromMaven } from './java.js';

const VERSION = '5.26.30';
const HASH_ROUNDS = 1024;

const installation = fromMaven(`neo4j-${VERSION}`, [`org.neo4j:neo4j:${VERSION}`]);

/** Writes what `neo4j-admin dbms set-initial-password` would, without a JVM's start-up. */
function setInitialPassword(dir, user, password) {
  const salt = randomBytes(32);
  let hash = Buffer.concat([salt, Buffer.from(password)]);
  for (let round = 0; round < HASH_ROUNDS; round++) {
    hash = createHash('sha256').update(hash).digest();
  }
  const credential = ['SHA-256', hash.toString('hex'), salt.toString('hex'), HASH_ROUNDS];
  mkdirSync(join(dir, 'data/dbms'), { recursive: true });
  writeFileSync(join(dir, 'data/dbms/auth.ini'), `${user}:${credential.join(',')}:\n`);
}

function configure(dir, port) {
  const settings = {
    'server.default_listen_address': '127.0.0.1',
    'server.default_advertised_address': '127.0.0.1',
    'server.bolt.enabled': true,
    'server.bolt.listen_address': `127.0.0.1:${port}`,
    'server.bolt.advertised_address': `127.0.0.1:${port}`,
    'server.http.enabled': false,
    'server.https.enabled': false,
    'dbms.security.auth_enabled': true,
    // Nothing leaves the machine. Neo4j refuses to start if it does not know one of these names.
    'dbms.usage_report.enabled': false,
    'server.bolt.telemetry.enabled': false,
    'client.allow_telemetry': false,
    'internal.dbms.usage_report.udc_network_enabled': false,
    'server.memory.pagecache.size': '32m',
    'db.tx_log.preallocate': false,
    // Tests fill and empty the graph, and a cold JVM takes long to plan a statement again.
    'dbms.cypher.min_replan_interval': '1h',
  };
  const lines = Object.entries(settings).map(([name, value]) => `${name}=${value}\n`);
  writeFileSync(join(dir, 'neo4j.conf'), lines.join(''));
}

export const neo4j = {
  ...installation,
  ports: 1,
  plan(dir, [port]) {
    const user = 'neo4j';
    const password = randomBytes(12).toString('hex');
    setInitialPassword(dir, user, password);
    configure(dir, port);
    const args = [
      ...QUICK_START,
      '-Xmx512m',
      ...['java.nio', 'java.io', 'sun.nio.ch'].map((p) => `--add-opens=java.base/${p}=ALL-UNNAMED`),
      ...classPath(installation.home),
      'org.neo4j.server.CommunityEntryPoint',
      `--home-dir=${dir}`,
      `--config-dir=${dir}`,
      '--console-mode',
    ];
    return {
      address: { url: `bolt://127.0.0.1:${port}`, user, password },
      steps: [{ file: findJava(), args, ready: /INFO +Started\./ }],
    };
  },
};
