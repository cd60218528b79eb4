// What `npm start` runs: the shop under `callweave run`, three reports, and one for the browser.
// Usage: node demo.js [BROKER_URL]
import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join, relative } from 'node:path';
import { loadFiles, top } from 'callweave/analyzer';

const command = join(import.meta.dirname, '../../tools/callweave.js');
const shop = relative('.', join(import.meta.dirname, 'shop.js'));
const dir = join('.callweave', 'print-shop');

function callweave(title, ...args) {
  // A broker's URL may hold a password.
  console.log(`\n# ${title}\n$ npx callweave ${args.join(' ').replace(/\/\/\S*@/, '//…@')}`);
  const { status } = spawnSync(process.execPath, [command, ...args], { stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

rmSync(dir, { recursive: true, force: true });
const run = ['--out', dir, '--service', 'customers', '--', 'node', shop, ...process.argv.slice(2)];
callweave('Warm the shop up, and trace it', 'run', ...run);

const graph = await loadFiles([dir]);
const posters = [...graph.calls()]
  .filter(({ name, status }) => name === 'POST /orders/posters' && status === 'ok')
  .sort((a, b) => a.inclusiveCpuUs - b.inclusiveCpuUs);
const median = posters[posters.length >> 1];
callweave('A typical poster order', 'tree', dir, '--chain', median.chain.slice(0, 8));
callweave('CPU by function', 'top', dir);
callweave('Who makes the renderer burn CPU?', 'top', dir, '--in', 'renderer', '--by', 'entry');

const { rows, totalCpuUs } = top(graph, { in: 'renderer', by: 'entry' });
const [poster, card] = ['posters', 'cards'].map((product) =>
  rows.find(({ name }) => name === `POST /orders/${product}`),
);
const percent = (part, whole) => `${Math.round((100 * part) / whole)}%`;
const ratio = poster.inclusiveCpuUs / poster.count / (card.inclusiveCpuUs / card.count);
console.log(`
Posters are ${percent(poster.count, poster.count + card.count)} of the orders and \
${percent(poster.inclusiveCpuUs, totalCpuUs)} of the renderer's CPU: \
one costs it as much as ${Math.round(ratio)} cards.
The renderer cannot tell: it has one method, and one caller.

The shop also has two planted bugs. To catch them:
$ npx callweave check ${dir} --rules ${relative('.', join(import.meta.dirname, 'rules.js'))}`);

callweave('Open this file in a browser', 'view', dir, '--out', `${dir}.html`);
