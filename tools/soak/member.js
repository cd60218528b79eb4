import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { cleanEnv } from '../bench/children.js';

const STOP_MS = 30_000;

/** A process of the soak through all its restarts, each of which takes the same ports again. */
export class Member {
  address = {};
  /** The halves that it made in all its lives, by its own count. */
  made = {};
  /** Its memory in the last part of the run. */
  samples = [];
  starts = 0;
  cpuUs = 0;
  #child;
  #output;
  #exit;

  /** With `env`, it runs under `register`. */
  constructor(name, role, settings, env) {
    Object.assign(this, { name, role, settings, env });
  }

  async start() {
    const args = [this.role, JSON.stringify({ ...this.settings, ...this.address })];
    this.#child = fork(join(import.meta.dirname, 'service.cjs'), args, {
      cwd: import.meta.dirname,
      env: { ...cleanEnv, ...this.env },
      execArgv: ['--expose-gc', ...(this.env ? ['--import', 'callweave/register'] : [])],
      stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
    });
    this.#output = text(this.#child.stdout);
    this.#exit = once(this.#child, 'exit');
    this.address = await this.#reply();
    this.starts++;
  }

  meet(other) {
    return this.#ask({ peer: other.address });
  }

  async sample() {
    this.samples.push(await this.#ask({}));
  }

  async stop() {
    this.#child.kill('SIGTERM');
    const deadline = setTimeout(() => this.kill(), STOP_MS);
    const [code, signal] = await this.#exit;
    clearTimeout(deadline);
    if (code !== 0) throw new Error(`${this.name} ended with ${code ?? signal}`);
    const { made, cpuUs } = JSON.parse(await this.#output);
    for (const half in made) this.made[half] = (this.made[half] ?? 0) + made[half];
    this.cpuUs += cpuUs;
  }

  async kill() {
    this.#child?.kill('SIGKILL');
    await this.#exit;
  }

  #ask(message) {
    this.#child.send(message, () => {});
    return this.#reply();
  }

  async #reply() {
    const [message] = await Promise.race([once(this.#child, 'message'), this.#exit]);
    if (typeof message === 'object' && message !== null) return message;
    throw new Error(`${this.name} ended by itself`);
  }
}
