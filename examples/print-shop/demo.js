// What `npm start` runs: the shop under `callweave run`, and then three reports.
import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join, relative } from 'node:path';

const command = join(import.meta.dirname, '../../tools/callweave.js');
const shop = relative('.', join(import.meta.dirname, 'shop.js'));
const dir = join('.callweave', 'print-shop');

function callweave(title, ...args) {
  console.log(`\n# ${title}\n$ npx callweave ${args.join(' ')}`);
  const { status } = spawnSync(process.execPath, [command, ...args], { stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

rmSync(dir, { recursive: true, force: true });
callweave('Trace the shop', 'run', '--out', dir, '--service', 'customers', '--', 'node', shop);
callweave('The costliest request', 'tree', dir, '--sort', 'cpu', '--limit', '1');
callweave('CPU by function', 'top', dir);
callweave('Who made the renderer burn CPU?', 'top', dir, '--in', 'renderer', '--by', 'entry');
