// Two workers share one port. The primary calls until each of them has answered.
const cluster = require('node:cluster');
const { once } = require('node:events');
const http = require('node:http');
const { text } = require('node:stream/consumers');

async function main() {
  const workers = [cluster.fork(), cluster.fork()];
  const [[{ port }]] = await Promise.all(workers.map((worker) => once(worker, 'listening')));
  const pids = [];
  while (new Set(pids).size < workers.length) {
    const request = http.get({ host: '127.0.0.1', port, path: '/pid', agent: false });
    const [response] = await once(request, 'response');
    pids.push(Number(await text(response)));
  }
  console.log(JSON.stringify(pids));
  workers[0].disconnect();
  workers[1].process.kill('SIGTERM');
}

if (cluster.isPrimary) main();
else http.createServer((_, response) => response.end(`${process.pid}`)).listen(0, '127.0.0.1');
