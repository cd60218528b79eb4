// Runs one server for as long as the process that forked this one stays connected. The channel
// closes however that process ends, SIGKILL included, so no server or folder is left behind.
import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { serverNamed } from './catalog.js';

const KEPT_OUTPUT = 8192;

const server = serverNamed(process.argv[2]);
const dir = mkdtempSync(join(tmpdir(), `callweave-${process.argv[2]}-`));
const running = new Set();

/** All are held at once, so that they differ. */
async function freePorts(count) {
  const listen = (resolve) => {
    const listener = createServer().listen(0, '127.0.0.1', () => resolve(listener));
  };
  const listeners = await Promise.all(Array.from({ length: count }, () => new Promise(listen)));
  const ports = listeners.map((listener) => listener.address().port);
  await Promise.all(listeners.map((listener) => new Promise((done) => listener.close(done))));
  return ports;
}

function launch({ file, args, env, ready }) {
  // The user's own settings for these servers must not reach ours.
  const { PATH } = process.env;
  const child = spawn(file, args, {
    cwd: dir,
    env: { PATH, LANG: 'C.UTF-8', ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
    // Leading a process group, a start-up script takes its children with it.
    detached: true,
  });
  return new Promise((resolve, reject) => {
    let output = '';
    function read(chunk) {
      output = output.slice(-KEPT_OUTPUT) + chunk;
      if (ready.test(output)) resolve();
      else if (process.connected) process.send({ output }, () => {});
    }
    child.stdout.on('data', read);
    child.stderr.on('data', read);
    child.on('error', reject);
    if (child.pid) running.add(child);
    child.on('close', (code, signal) => {
      running.delete(child);
      reject(new Error(`${file} ended with ${signal ?? `code ${code}`}`));
    });
  });
}

/** The data is thrown away, so there is nothing to shut down gracefully. */
async function stop() {
  const ended = [...running].map((child) => new Promise((done) => child.on('close', done)));
  for (const { pid } of running) {
    try {
      process.kill(-pid, 'SIGKILL');
    } catch {
      // It has just ended by itself.
    }
  }
  await Promise.all(ended);
  rmSync(dir, { recursive: true, force: true, maxRetries: 3 });
  process.exit();
}

for (const event of ['disconnect', 'SIGTERM', 'SIGINT', 'SIGHUP']) process.on(event, stop);
if (!process.connected) await stop();

try {
  const ports = await freePorts(server.ports);
  const { address, steps } = server.plan(dir, ports);
  for (const step of steps) await launch(step);
  const pids = [...running].map(({ pid }) => pid);
  process.send({ started: { host: '127.0.0.1', port: ports[0], ...address, dir, pids } }, () => {});
} catch (error) {
  process.send({ failed: error.message }, () => {});
}
