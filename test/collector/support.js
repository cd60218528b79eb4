import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { startCollector } from '@callweave/collector';
import { BlockScanner, decodeBlock, streamOf } from '@callweave/records/internal';
import { generate } from 'selfsigned';
import { expect, onTestFinished } from 'vitest';
import { command } from '../support/command.js';
import { COMMAND, cleanEnv, start, tempDir } from '../support/processes.js';

/** What a test can ask of a collector at `url`. */
function clientOf(url, dir) {
  async function ask(method, path, body, headers) {
    const isJson = body !== undefined && !Buffer.isBuffer(body);
    const reply = await fetch(url + path, {
      method,
      body: isJson ? JSON.stringify(body) : body,
      headers: { ...(isJson && { 'content-type': 'application/json' }), ...headers },
    });
    const text = await reply.text();
    const typed = reply.headers.get('content-type') === 'application/json';
    return { status: reply.status, headers: reply.headers, body: typed ? JSON.parse(text) : text };
  }
  return {
    url,
    dir,
    ask,
    send: (blocks) => ask('POST', '/api/v1/blocks', Buffer.concat(blocks)),
    status: async () => (await ask('GET', '/api/v1/status')).body,
    logs: (...args) => command(['logs', ...args], { env: { CALLWEAVE_COLLECTOR: url } }),
  };
}

/** One in the test's own process. `lines` gathers what it reports. */
export async function collectorHere({ dir = tempDir(), ...options } = {}) {
  const lines = [];
  const report = (line) => lines.push(line);
  const { url, close } = await startCollector({ dir, port: 0, report, ...options });
  onTestFinished(close);
  return { ...clientOf(url, dir), close, lines };
}

/** `callweave collect` as a process. `shell` runs first, in the shell that becomes it. */
export async function collectorProcess({ dir = tempDir(), port = 0, args = [], shell, env } = {}) {
  const line = [process.execPath, COMMAND, 'collect', '--dir', dir, '--port', port, ...args];
  const [file, ...rest] = shell ? ['sh', '-c', `${shell}; exec "$@"`, 'sh', ...line] : line;
  const { child, output, done } = start(file, rest.map(String), { env });
  const kill = (signal = 'SIGKILL') => (child.kill(signal), done);
  onTestFinished(() => kill());
  await expect.poll(() => output.stdout || child.exitCode !== null).toBeTruthy();
  const [url] = /http\S+/.exec(output.stdout) ?? expect.fail(output.stderr);
  return { ...clientOf(url, dir), port: new URL(url).port, output, kill };
}

/** Runs one of `apps`. `stop` lets it end, and resolves to how many chains it made. */
export function load(env, app = 'load.js', ...args) {
  const child = spawn(process.execPath, [join(import.meta.dirname, 'apps', app), ...args], {
    env: { ...cleanEnv, CALLWEAVE_SERVICE: 'shop', ...env },
  });
  const output = { stdout: '', stderr: '' };
  for (const name of Object.keys(output)) child[name].on('data', (text) => (output[name] += text));
  const closed = once(child, 'close');
  onTestFinished(() => (child.kill('SIGKILL'), closed));
  async function stop() {
    child.stdin.end();
    expect(await closed, output.stderr).toEqual([0, null]);
    return Number(output.stdout);
  }
  return { child, output, closed, stop };
}

/** A port of the test's own that stands for a collector that is down. By default it hangs up. */
export async function deadAddress(greet = (socket) => socket.resetAndDestroy()) {
  const server = createServer((socket) => greet(socket.on('error', () => {}).resume())).listen(
    0,
    '127.0.0.1',
  );
  await once(server, 'listening');
  onTestFinished(() => server.close());
  return `http://127.0.0.1:${server.address().port}`;
}

/** For 127.0.0.1. `authority` is the file that a client must trust. */
export async function certificate() {
  const extensions = [{ name: 'subjectAltName', altNames: [{ type: 7, ip: '127.0.0.1' }] }];
  const options = { keyType: 'ec', algorithm: 'sha256', extensions };
  const { cert, private: key } = await generate([{ name: 'commonName', value: 'test' }], options);
  const authority = join(tempDir(), 'cert.pem');
  writeFileSync(authority, cert);
  return { tls: { cert, key }, authority };
}

export function filesIn(dir) {
  const names = readdirSync(dir, { recursive: true }).filter((name) => name.endsWith('.cw'));
  return names.sort().map((name) => join(dir, name));
}

/** Names each block on disk, repeats included, which a report would fold into one. */
export function blocksOnDisk(dir) {
  const names = [];
  for (const file of filesIn(dir)) {
    const block = (bytes) => names.push(nameOf(decodeBlock(bytes)));
    new BlockScanner({ block, damage() {} }).push(readFileSync(file));
  }
  return names;
}

const nameOf = (block) => `${streamOf(block)} ${block.sequence}`;

/** The count of calls of each name, and what the report warned of. */
export async function countsIn(...inputs) {
  const { stdout, stderr } = await command(['top', ...inputs, '--json']);
  const rows = JSON.parse(stdout || '[]');
  return { counts: Object.fromEntries(rows.map(({ name, count }) => [name, count])), stderr };
}

export const whole = (chains) => ({
  counts: { order: chains, price: chains, stock: chains },
  stderr: '',
});
