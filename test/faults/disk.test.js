// A service whose disk fails answers as if untraced, warns once, and counts every record that it loses.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { loadFiles } from '@callweave/analyzer';
import { describe, expect, onTestFinished, test } from 'vitest';
import { command } from '../support/command.js';
import { start, tempDir } from '../support/processes.js';

const SHOP = join(import.meta.dirname, 'apps/shop.js');
const QUEUE_BYTES = 32 * 2 ** 20;
/** More than the queue holds. */
const FLOOD = 560;

/** `shell` runs first, in the shell that becomes the service. */
async function openShop({ dir = tempDir(), shell = ':' } = {}) {
  const args = ['-c', `${shell}; exec "$@"`, 'sh', process.execPath, SHOP];
  const { child, output, done } = start('sh', args, { env: { CALLWEAVE_DIR: dir } });
  onTestFinished(() => (child.kill('SIGKILL'), done));
  await expect.poll(() => output.stdout).toContain('\n');
  const { port, file } = JSON.parse(output.stdout);
  let made = 0;
  const warnings = () => output.stderr.match(/CallweaveWarning.*/g) ?? [];

  return {
    path: join(dir, file),
    warned: () => expect.poll(warnings).toHaveLength(1),
    kill: () => (child.kill('SIGKILL'), done),
    async order(fills) {
      const reply = await fetch(`http://127.0.0.1:${port}/${fills}`);
      expect([reply.status, await reply.text()]).toEqual([200, `served /${fills}`]);
      made += 2 + 66 * fills;
    },
    /** Stops it, and checks that the records found and those counted as lost are all that it made. */
    async expectLoss(cause) {
      child.kill('SIGTERM');
      expect(await done).toMatchObject({ signal: 'SIGTERM' });
      expect(warnings()).toEqual([expect.stringMatching(cause)]);
      const graph = await loadFiles([dir]);
      let found = 0;
      for (const { probes, attributes } of graph.calls()) {
        found += probes.length + Object.keys(attributes).length;
      }
      expect(found).toBeLessThan(made);
      expect((await command(['top', dir])).stderr).toContain(
        `shop (pid ${child.pid}) is incomplete (lost records: ${made - found}`,
      );
    },
  };
}

describe.runIf(process.platform === 'linux')('a service', () => {
  test('whose folder cannot be made, until it can', async () => {
    const obstacle = join(tempDir(), 'file');
    fs.writeFileSync(obstacle, '');
    const shop = await openShop({ dir: join(obstacle, 'records') });
    await shop.order(3);
    await shop.warned();
    await shop.order(3);
    fs.rmSync(obstacle);
    await shop.order(1);
    await shop.expectLoss('ENOTDIR');
  });

  test('whose disk is full, until it is not', async () => {
    const shop = await openShop();
    fs.symlinkSync('/dev/full', shop.path);
    await shop.order(3);
    await shop.warned();
    await shop.order(3);
    fs.rmSync(shop.path);
    await shop.order(1);
    await shop.expectLoss('ENOSPC');
  });

  test('whose disk fills in the middle of a block, and stays full', async () => {
    // In units of 512 bytes: room for one block and a half.
    const shop = await openShop({ shell: 'ulimit -f 200' });
    await shop.order(3);
    await shop.warned();
    await shop.order(1);
    await shop.expectLoss(/no room|EFBIG/);
  });

  test('whose disk hangs holds a bounded queue, and writes it when the disk is back', async () => {
    const shop = await openShop();
    // Opening a pipe that nobody reads blocks in the kernel, as on a mount that is gone.
    execFileSync('mkfifo', [shop.path]);
    await shop.order(FLOOD);
    await shop.warned();
    await shop.order(100);

    const pipe = join(tempDir(), 'pipe');
    fs.renameSync(shop.path, pipe);
    const reader = fs.openSync(pipe, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
    onTestFinished(() => fs.closeSync(reader));
    await expect.poll(() => fs.statSync(shop.path).size).toBeGreaterThan(0.99 * QUEUE_BYTES);
    await shop.expectLoss('faster than they can be written');
    // What had not been sealed yet came on top of the queue.
    expect(fs.statSync(shop.path).size).toBeLessThan(QUEUE_BYTES + 2 ** 17);
  });

  test.each([
    ['a trickle', 0],
    ['a stream of full blocks', 1],
  ])('that is killed amid %s leaves all but its last second', async (_, fills) => {
    const shop = await openShop();
    // A hundred of these turns take a second or more, however slow the machine is.
    const turns = 120;
    for (let turn = 0; turn < turns; turn++) await Promise.all([shop.order(fills), sleep(10)]);
    expect(await shop.kill()).toMatchObject({ signal: 'SIGKILL', stderr: '' });

    const graph = await loadFiles([shop.path]);
    const orders = [...graph.calls()].filter(
      ({ name, status }) => name === 'order' && status === 'ok',
    );
    expect(orders.length).toBeGreaterThanOrEqual(turns - 100);
    expect(graph.warnings.filter((warning) => !warning.includes('an unfinished block'))).toEqual(
      [],
    );
  });
});
