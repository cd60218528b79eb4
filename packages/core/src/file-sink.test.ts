import { mkdtempSync, readFileSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setImmediate as turn } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { FileSink } from './file-sink.js';

const HEADER = 'CALLWEAVE\0\0\x01';

function setUp(service: string, maxQueuedBytes?: number) {
  const dir = mkdtempSync(join(tmpdir(), 'callweave-'));
  const sink = new FileSink(dir, maxQueuedBytes);
  onTestFinished(() => {
    sink.close();
    rmSync(dir, { recursive: true });
  });
  const losses: unknown[] = [];
  const origin = { actor: 'a1', service, lost: (cause: unknown) => losses.push(cause) };
  return {
    dir,
    sink,
    losses,
    write: (text: string) => sink.write(Buffer.from(text), origin),
    content: () => readFileSync(join(dir, readdirSync(dir)[0]!), 'latin1'),
  };
}

test('drains between writes in flight leave each block once, in order', async () => {
  const { sink, write, content, losses } = setUp('app');
  const blocks = Array.from({ length: 300 }, (_, n) => `<${n}>`);
  for (const [n, block] of blocks.entries()) {
    write(block);
    if (n % 7 === 0) sink.drain();
    if (n % 3 === 0) await turn();
  }
  await expect.poll(content).toBe(HEADER + blocks.join(''));
  expect(losses).toEqual([]);
});

test("a service's name cannot lead out of the folder", () => {
  const { sink, write, dir } = setUp('../../@shop/cart');
  write('x');
  sink.drain();
  expect(readdirSync(dir)).toEqual(['shop_cart-a1.cw']);
});

test('a queue that is full refuses a block, and takes more once it is written', () => {
  const { sink, write, content } = setUp('app', 10);
  write('12345678');
  expect(() => write('abc')).toThrow('faster than they can be written');
  sink.drain();
  write('def');
  sink.drain();
  expect(content()).toBe(`${HEADER}12345678def`);
});

test.each(['in the background', 'in a drain'])(
  'a folder that was cleared is made again %s',
  async (how) => {
    const { sink, write, content, dir, losses } = setUp('app');
    write('a');
    await expect.poll(content).toBe(`${HEADER}a`);
    rmSync(dir, { recursive: true });
    write('b');
    if (how === 'in a drain') sink.drain();
    await expect.poll(content).toBe(`${HEADER}b`);
    write('c');
    await expect.poll(content).toBe(`${HEADER}bc`);
    expect(losses).toEqual([]);
  },
);

test.runIf(process.platform === 'linux')('a full disk loses each block aloud', async () => {
  const { write, dir, losses } = setUp('app');
  symlinkSync('/dev/full', join(dir, 'app-a1.cw'));
  write('a');
  write('b');
  await expect.poll(() => losses).toMatchObject([{ code: 'ENOSPC' }, { code: 'ENOSPC' }]);
});
