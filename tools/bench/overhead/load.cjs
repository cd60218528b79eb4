const { once } = require('node:events');
const { connect } = require('node:net');

const IN_FLIGHT = 16;
const REQUEST = Buffer.from('GET /users/42 HTTP/1.1\r\nHost: bench\r\nAccept: */*\r\n\r\n');

/** Keeps one request going in each lane, which is a function that sends one. Resolves to the latencies in µs. */
async function drive(requests, lanes) {
  const latencies = new Float64Array(requests);
  let next = 0;
  async function keepBusy(send) {
    for (let i = next++; i < requests; i = next++) {
      const start = performance.now();
      await send();
      latencies[i] = (performance.now() - start) * 1000;
    }
  }
  await Promise.all(lanes.map(keepBusy));
  return latencies;
}

/** A raw socket, which leaves the most CPU to the servers. It closes with the server. */
async function openLane(port) {
  const socket = connect({ host: '127.0.0.1', port, noDelay: true }).setEncoding('latin1');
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

const openLanes = (port) => Promise.all(Array.from({ length: IN_FLIGHT }, () => openLane(port)));

module.exports = { IN_FLIGHT, drive, openLanes };
