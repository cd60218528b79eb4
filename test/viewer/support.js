import { once } from 'node:events';
import { createServer } from 'node:http';
import { createViewer } from '@callweave/viewer';
import { onTestFinished } from 'vitest';

/** Mounts a viewer in a server of the running test's own, which answers 418 to all else. */
export async function serve(graph, options = {}) {
  const viewer = createViewer({ graph: () => graph, ...options });
  const server = createServer((request, response) => {
    if (!viewer(request, response)) response.writeHead(418).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const { port } = server.address();
  const url = `http://127.0.0.1:${port}${options.base ?? '/'}`;
  const ask = async (question, params = {}) =>
    (await fetch(`${url}api/${question}?${new URLSearchParams(params)}`)).json();
  return { port, url, ask };
}

/**
 * One poster and three cards, for a `script`. The renderer burns 9 ms for the poster and 1 ms for
 * each card; with the gateway's and the mailer's, all CPU is 11 + 3 × 2 = 17 ms.
 */
export function orders({ cardUs = 1000 } = {}) {
  const render = { name: 'Render', service: 'renderer', host: 'big', networkUs: 100 };
  const order = (name, calls) => ({ name, service: 'gateway', cpuUs: 1000, calls });
  const mail = { name: 'mail', service: 'mailer', cpuUs: 1000, oneWay: true, networkUs: 500 };
  return [
    order('POST /posters', [mail, { ...render, cpuUs: 9000 }]),
    order('POST /cards', [{ ...render, cpuUs: cardUs }]),
    order('POST /cards', [{ ...render, cpuUs: cardUs }]),
    order('POST /cards', [{ ...render, cpuUs: cardUs, status: 'error' }]),
  ];
}
