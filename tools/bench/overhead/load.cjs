const { once } = require('node:events');
const { connect } = require('node:net');

const IN_FLIGHT = 16;
const REQUEST = Buffer.from('GET /users/42 HTTP/1.1\r\nHost: bench\r\nAccept: */*\r\n\r\n');

/** Keeps IN_FLIGHT requests going, each lane with its own `send`. Resolves to the latencies in µs. */
async function drive(requests, openLane) {
  const latencies = new Float64Array(requests);
  let next = 0;
  async function lane() {
    const send = await openLane();
    for (let i = next++; i < requests; i = next++) {
      const start = performance.now();
      await send();
      latencies[i] = (performance.now() - start) * 1000;
    }
  }
  await Promise.all(Array.from({ length: IN_FLIGHT }, lane));
  return latencies;
}

/** Raw sockets, which leave the most CPU to the servers. */
async function driveHttp(requests, port) {
  const sockets = [];
  async function openLane() {
    const socket = connect({ host: '127.0.0.1', port, noDelay: true }).setEncoding('latin1');
    sockets.push(socket);
    await once(socket, 'connect');
    let [received, done] = ['', undefined];
    socket.on('data', (text) => {
      received += text;
      if (!'HTTP/1.1 200'.startsWith(received.slice(0, 12))) throw new Error(received);
      if (!received.endsWith('"pong"}')) return;
      received = '';
      done();
    });
    return () => new Promise((resolve) => ((done = resolve), socket.write(REQUEST)));
  }
  const latencies = await drive(requests, openLane);
  for (const socket of sockets) socket.destroy();
  return latencies;
}

module.exports = { drive, driveHttp };
