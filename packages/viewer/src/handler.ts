import { randomUUID } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { GraphLoader, InputError, type CallGraph } from '@callweave/analyzer/internal';
import { pageDocument } from './document.js';
import { answer, isQuestion } from './questions/index.js';
import { Subject, type SubjectOptions } from './subject.js';

const LOOPBACK = ['localhost', '127.0.0.1', '[::1]'];

export interface ViewerOptions extends SubjectOptions {
  /** Asked on every request for data. Give the same object until there is a newer graph. */
  graph: () => CallGraph | undefined | Promise<CallGraph | undefined>;
  /** The page asks every two seconds whether the graph is another one, and then redraws. */
  live?: boolean | undefined;
  /** The path of the page. The default is `/`. */
  base?: string | undefined;
  /** Host names to answer for, beside those of loopback. */
  hosts?: readonly string[] | ((hostname: string) => boolean) | undefined;
}

/** False if the request is not for the viewer's path, and is still to be answered. */
export type Viewer = (request: IncomingMessage, response: ServerResponse) => boolean;

function send(response: ServerResponse, status: number, body: string, headers = {}): void {
  response.writeHead(status, {
    'content-type': 'application/json; charset=utf-8',
    'content-length': Buffer.byteLength(body),
    'content-security-policy': "default-src 'none'",
    'cache-control': 'no-store',
    'cross-origin-resource-policy': 'same-origin',
    'referrer-policy': 'no-referrer',
    'x-content-type-options': 'nosniff',
    ...headers,
  });
  response.end(body);
}

function refuse(response: ServerResponse, status: number, error: string, headers = {}): void {
  send(response, status, JSON.stringify({ error }), headers);
}

/** A handler for `node:http` that serves the page and its data. It does no authentication. */
export function createViewer(options: ViewerOptions): Viewer {
  const { hosts = [] } = options;
  const base = `/${options.base ?? ''}/`.replace(/\/+/g, '/');
  const { html, policy } = pageDocument(options.live ? 'live' : 'served');
  let current: { graph: CallGraph | undefined; version: string; subject?: Subject } | undefined;

  /** Else any site could point a name of its own at this machine, and read the traces. */
  function isOwnHost(header = ''): boolean {
    const name = /^(\[[\da-f:.]+\]|[\w.-]+)(?::\d+)?$/.exec(header.toLowerCase())?.[1];
    if (name === undefined) return false;
    if (LOOPBACK.includes(name)) return true;
    if (typeof hosts !== 'function') return hosts.some((host) => host.toLowerCase() === name);
    try {
      return hosts(name);
    } catch {
      // It must not take down the server that the viewer is mounted in.
      return false;
    }
  }

  async function ask(name: string, query: string, response: ServerResponse): Promise<void> {
    if (name !== 'version' && !isQuestion(name)) return refuse(response, 404, 'Not found.');
    const graph = await options.graph();
    if (current === undefined || current.graph !== graph) {
      current = { graph, version: randomUUID() };
    }
    if (name === 'version') return send(response, 200, JSON.stringify(current.version));
    current.subject ??= new Subject(graph ?? new GraphLoader().finish(), options);
    const params = Object.fromEntries(new URLSearchParams(query));
    send(response, 200, JSON.stringify(answer(current.subject, name, params)));
  }

  return (request, response) => {
    const [, path = '', query = ''] = /^([^?]*)\??(.*)$/s.exec(request.url ?? '')!;
    if (!`${path}/`.startsWith(base)) return false;
    const rest = path.slice(base.length);
    if (!isOwnHost(request.headers.host)) {
      refuse(response, 403, 'This server does not answer for that Host. Open it as localhost.');
    } else if (request.method !== 'GET' && request.method !== 'HEAD') {
      refuse(response, 405, 'Only GET and HEAD are served.', { allow: 'GET, HEAD' });
    } else if (path.length < base.length) {
      send(response, 308, '', { location: base });
    } else if (rest === '') {
      send(response, 200, html, {
        'content-type': 'text/html; charset=utf-8',
        'content-security-policy': `${policy}; frame-ancestors 'none'`,
      });
    } else if (!rest.startsWith('api/')) {
      refuse(response, 404, 'Not found.');
    } else if (/^(cross|same)-site$/.test(String(request.headers['sec-fetch-site']))) {
      // It could not read the answer, but it could keep the server busy.
      refuse(response, 403, 'Another site may not ask for data.');
    } else {
      ask(rest.slice('api/'.length), query, response).catch((error: unknown) => {
        const message = error instanceof Error ? error.message : String(error);
        if (!response.headersSent)
          refuse(response, error instanceof InputError ? 400 : 500, message);
      });
    }
    return true;
  };
}
