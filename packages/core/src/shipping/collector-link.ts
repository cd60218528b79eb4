import type { Agent } from 'node:http';
import { performance } from 'node:perf_hooks';
import { clearInterval, setInterval } from 'node:timers';
import { BLOCKS_CONTENT_TYPE, CollectorPath, type ErrorReply } from '@callweave/records/internal';
import type { Courier, Shipment } from './courier.js';
import { postNow } from './post-now.js';

/** Waits are counted in ticks, so that a stall of the app's own loop is not taken for silence. */
const TICK_MS = 500;
/** Short, since a connection that is being made keeps its process alive. */
const CONNECT_TICKS = 4;
const ANSWER_TICKS = 10;
/** A slow link gets more time for a large body. */
const BYTES_A_TICK = 100_000;
/** How long a backup is used before the first address is tried again. */
const FAIL_BACK_MS = 30_000;
const MAX_REPLY_BYTES = 1e6;
const TOO_LARGE = 413;

class Refused extends Error {
  tooLarge = false;
}

/** A service's connection to the first of its collectors that answers. */
export class CollectorLink implements Courier {
  readonly #urls: string[];
  readonly #token: string;
  readonly #agents = new Map<string, Agent>();
  #current = 0;
  #switchedMs = 0;
  /** Those that last kept silent. A dying process does not wait for them. */
  readonly #silent = new Set<string>();

  constructor(urls: string[], token: string) {
    this.#urls = urls;
    this.#token = token;
  }

  async deliver({ blocks }: Shipment): Promise<void> {
    await this.post(CollectorPath.Blocks, BLOCKS_CONTENT_TYPE, Buffer.concat(blocks));
  }

  deliverNow({ blocks }: Shipment, withinMs: number): boolean {
    return this.postNow(CollectorPath.Blocks, BLOCKS_CONTENT_TYPE, Buffer.concat(blocks), withinMs);
  }

  close(): void {
    for (const agent of this.#agents.values()) agent.destroy();
  }

  /** Resolves to the reply's JSON. Rejects once every address has failed. */
  async post(path: string, type: string, body: Buffer): Promise<unknown> {
    if (performance.now() - this.#switchedMs > FAIL_BACK_MS) this.#current = 0;
    const causes: string[] = [];
    let tooLarge = false;
    for (const url of this.#inTurn()) {
      try {
        const reply = await this.#request(url, path, type, body);
        const index = this.#urls.indexOf(url);
        if (causes.length > 0) [this.#current, this.#switchedMs] = [index, performance.now()];
        return reply;
      } catch (error) {
        const refusal = error as Refused & { code?: string };
        causes.push(`${url} (${refusal.message || refusal.code})`);
        tooLarge ||= refusal.tooLarge;
      }
    }
    throw Object.assign(new Refused(`cannot ship to ${causes.sort().join(', or ')}`), { tooLarge });
  }

  postNow(path: string, type: string, body: Buffer, withinMs: number): boolean {
    const urls = this.#inTurn().flatMap((url) => (this.#silent.has(url) ? [] : url + path));
    const headers = this.#headers(type, body);
    const proof = path === CollectorPath.Blocks ? '"accepted"' : '';
    return urls.length > 0 && withinMs > 0 && postNow({ urls, headers, body, proof }, withinMs);
  }

  #inTurn(): string[] {
    return [...this.#urls.slice(this.#current), ...this.#urls.slice(0, this.#current)];
  }

  #headers(type: string, body: Buffer): Record<string, string> {
    const headers = { 'content-type': type, 'content-length': String(body.length) };
    return this.#token ? { ...headers, authorization: `Bearer ${this.#token}` } : headers;
  }

  #request(url: string, path: string, type: string, body: Buffer): Promise<unknown> {
    return new Promise((resolve, reject) => {
      // Tracers wrap `request`, and not the class behind it.
      const { ClientRequest } = process.getBuiltinModule('node:http');
      const options = { method: 'POST', headers: this.#headers(type, body) };
      const request = Reflect.construct(ClientRequest, [
        url + path,
        { ...options, agent: this.#agentFor(url) },
      ]) as InstanceType<typeof ClientRequest>;
      request.on('socket', (socket) => socket.unref());
      request.on('error', reject);
      let ticks = 0;
      const watch = setInterval(() => {
        const connecting = request.socket?.connecting;
        if (++ticks < (connecting ? CONNECT_TICKS : ANSWER_TICKS + body.length / BYTES_A_TICK))
          return;
        this.#silent.add(url);
        request.destroy(new Error('it does not answer'));
      }, TICK_MS).unref();
      request.on('close', () => clearInterval(watch));
      request.on('response', (response) => {
        let text = '';
        this.#silent.delete(url);
        response.on('error', reject);
        response.setEncoding('utf8').on('data', (chunk: string) => {
          if ((text += chunk).length > MAX_REPLY_BYTES)
            request.destroy(new Error('its reply is too long'));
        });
        response.on('end', () => {
          const { statusCode: status = 0 } = response;
          const reply = parseObject(text);
          // Any web server may say 200, and the spool would then be lost to it.
          const ours = reply && (path !== CollectorPath.Blocks || 'accepted' in reply);
          if (status === 200 && ours) return resolve(reply);
          const { error } = (reply ?? {}) as Partial<ErrorReply>;
          const cause =
            typeof error === 'string' ? error : `status ${status}, and not from a collector`;
          reject(Object.assign(new Refused(cause), { tooLarge: status === TOO_LARGE }));
        });
      });
      request.end(body);
    });
  }

  #agentFor(url: string): Agent {
    let agent = this.#agents.get(url);
    if (agent === undefined) {
      const module = url.startsWith('https:')
        ? process.getBuiltinModule('node:https')
        : process.getBuiltinModule('node:http');
      this.#agents.set(url, (agent = new module.Agent({ keepAlive: true })));
    }
    return agent;
  }
}

function parseObject(text: string): object | undefined {
  try {
    const value: unknown = JSON.parse(text);
    return typeof value === 'object' && value !== null ? value : undefined;
  } catch {
    return undefined;
  }
}
