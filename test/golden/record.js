// Records the capture of a new format version: node --expose-gc test/golden/record.js
// A version's folder is never changed afterwards, so this refuses one that exists.
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { createTracer } from '@callweave/core';
import { FORMAT_VERSION } from '@callweave/records';

const REPORTS = ['calls', 'top', 'transactions', 'critical-path', 'coverage', 'stats'];
const OK = { status: 'ok' };
const folder = join(import.meta.dirname, `v${FORMAT_VERSION}`);
const dir = join(folder, 'records');
mkdirSync(folder);

const tracer = (service, options) =>
  createTracer({ service, host: `${service}-1`, dir, runtime: false, ...options });
const web = tracer('web', { runtime: true, heap: true });
const stock = tracer('stock', { payloads: 'reserve' });
const mailer = tracer('mailer', { cpu: false });

function busy(ms) {
  const until = performance.now() + ms;
  while (performance.now() < until);
}

function call(from, to, transport, name, handler, { ending = OK, between = (s) => s } = {}) {
  const stub = from.startStub(transport, name, { peer: `${to.service}:443` });
  const skeleton = to.startSkeleton(transport, name, between(stub));
  skeleton.run(() => handler(skeleton));
  skeleton.end(ending);
  stub.end(ending, skeleton.replyClock());
}

function checkout() {
  const traffic = { requestMessages: 1, requestBytes: 2 ** 33, replyMessages: 3, replyBytes: 0 };
  const reserve = stock.wrap('reserve', (sku) => (busy(2), { sku }), { instance: 'shelf 7' });
  const paid = web.event('order.paid', { schema: { id: 'string', cents: 'number?' } });
  web.setAttributes({ customer: 'Zoë 📦', share: 0.25, member: true, gift: false });
  paid.start({ id: 'A-17', cents: 1250 });
  call(
    web,
    stock,
    'grpc',
    'shop.Stock/Take',
    () => {
      reserve('poster');
      call(stock, mailer, 'http', 'GET /quota', () => paid.middle());
    },
    { ending: { status: 'ok', code: 0, traffic } },
  );
  call(web, stock, 'grpc', 'shop.Stock/Count', () => {}, {
    ending: { status: 'error', code: 14, error: new RangeError() },
  });
  // Another vendor's tracer stands between the two.
  const between = ({ traceparent, tracestate }) => ({
    traceparent: traceparent.replace(/-\w{16}-/, '-00f067aa0ba902b7-'),
    tracestate,
  });
  call(web, mailer, 'http', 'GET /rates', () => {}, { between, ending: { status: 'cancelled' } });

  const message = web.startStub('nats', 'orders', { oneWay: true });
  message.end(OK);
  const delivery = mailer.startSkeleton('nats', 'orders', message, { oneWay: true });
  delivery.addEvent('sent', { tries: 2 }, { timeUs: Date.now() * 1000 });
  delivery.end(OK);
  paid.end({ cents: 'unknown' });
}

for (const name of ['Take', 'Count', 'Return']) stock.declare('grpc', `shop.Stock/${name}`);
const request = web.startSkeleton('http', 'POST', {});
request.nameLater(() => 'POST /checkout');
request.run(checkout);
request.end({ status: 'ok', code: 201 });
web.flush();

web.trace('watch', () => (busy(1), new Promise(() => {})));
web.event('deployed').record({ canary: true });
for (const value of [1, 4, 20]) {
  stock.counter('picked').add(value);
  stock.gauge('free').set(-value);
  stock.timer('walk').record(value);
  stock.histogram('size', { bounds: [2, 5] }).record(value);
  stock.tally('sku').add(value > 1 ? 'poster' : 'card', value);
}
busy(150);
globalThis.gc();
await sleep(100);
// The last of these is one too many, and is counted as lost.
mailer.trace('label', () => {
  for (let n = 0; n < 65; n++) mailer.setAttribute('copy', n);
});
for (const each of [web, stock, mailer]) each.close();

const command = join(import.meta.dirname, '../../tools/callweave.js');
for (const report of REPORTS) {
  const json = execFileSync(process.execPath, [command, report, dir, '--json']);
  writeFileSync(join(folder, `${report}.json`), json);
}
