import { join } from 'node:path';
import { expect, test } from 'vitest';
import { capture } from '../support/capture.js';
import { json, text } from '../support/command.js';
import { tempDir } from '../support/processes.js';
import { saveBlocks } from '../support/script.js';

function save(run) {
  const { tracer, graph, sink } = capture();
  run(tracer('shop'), tracer('printer'));
  graph();
  return saveBlocks(join(tempDir(), 'records'), sink.blocks);
}

function shopAndPrinter(shop, printer) {
  shop.event('ready').record();
  shop.trace('checkout', () => shop.event('paid').start({ cents: 250 }));
  printer.trace('print', () => printer.event('paid').record());
  for (const [tracer, pages] of [
    [shop, 3],
    [printer, 40],
  ]) {
    tracer.counter('pages').add(pages);
    tracer.histogram('job.pages', { bounds: [1, 10] }).record(pages);
    tracer.tally('paper').add('A4\n', pages);
  }
}

test('stats shows each type, merged across actors', async () => {
  const output = await text('stats', save(shopAndPrinter));
  expect(output).toMatch(/^paid +printer, shop +2 +2 +0 +1$/m);
  expect(output).toMatch(/^pages +printer, shop +2 +43$/m);
  expect(output).toMatch(/^ {2}1 to 10 +1 +50.0% +█+\n {2}10 and over +1 /m);
  expect(output).toMatch(/^ {2}A4\\u000a +43 +100.0% /m);
});

test("a filter chooses its calls' events, and their actors' aggregates", async () => {
  const { instruments } = await json('stats', save(shopAndPrinter), '--where', 'name == "print"');
  expect(instruments).toMatchObject([
    { name: 'job.pages', count: 1 },
    { name: 'pages', total: 40 },
    { name: 'paid', count: 1, ranges: null },
    { name: 'paper', total: 40 },
  ]);
});

test('stats needs no calls', async () => {
  const file = save((shop) => shop.gauge('queue').set(4));
  expect(await text('stats', file)).toMatch(/^queue +shop +1 +4 +4 +4 +1$/m);
});

test('events are rows of the records table', async () => {
  const query = `SELECT name, probe, event, mark, fields ->> 'cents' AS cents FROM records
    WHERE service = 'shop' ORDER BY tick`;
  const rows = await json('sql', save(shopAndPrinter), '--query', query);
  expect(rows.map(Object.values)).toEqual([
    [null, null, 'ready', null, null],
    ['checkout', 2, null, null, null],
    ['checkout', null, 'paid', 'start', '250'],
    ['checkout', 3, null, null, null],
  ]);
});

async function spansOf(file) {
  const { resourceSpans } = JSON.parse(await text('export', 'otlp', file));
  return resourceSpans.flatMap(({ scopeSpans }) => scopeSpans[0].spans);
}

test('events go out as span events', async () => {
  const span = (await spansOf(save(shopAndPrinter))).find(({ name }) => name === 'checkout');
  const attributes = [
    { key: 'cents', value: { intValue: '250' } },
    { key: 'callweave.mark', value: { stringValue: 'start' } },
  ];
  expect(span.events).toMatchObject([{ name: 'paid', attributes }]);
  const timeNs = BigInt(span.events[0].timeUnixNano);
  expect(timeNs).toBeGreaterThanOrEqual(BigInt(span.startTimeUnixNano));
  expect(timeNs).toBeLessThanOrEqual(BigInt(span.endTimeUnixNano));
});

test('a span counts the events that it has no room for', async () => {
  const file = save((shop) => {
    shop.trace('long', () => {
      for (let i = 0; i < 500; i++) shop.event('line').record({ text: 'x'.repeat(1000) });
    });
  });
  const [{ events, droppedEventsCount }] = await spansOf(file);
  expect(droppedEventsCount).toBeGreaterThan(0);
  expect(events.length + droppedEventsCount).toBe(500);
});
