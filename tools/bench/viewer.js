// Times the served page in Chromium: on a million calls, and on one chain of 100,000.
import { execFileSync, spawn } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { launchBrowser } from '../viewer-browser.js';
import { cleanEnv, withTempDir } from './children.js';
import { printTable } from './figures.js';

const COMMAND = join(import.meta.dirname, '../callweave.js');
const FIRST_PAINT_MS = 2000;
const CHAIN_CALLS = 100_000;

const byKey = (key) => (page) => page.keyboard.press(key);
/** A step is its name, what starts it, and what shows when it is done. */
const MANY_CHAINS = [
  ['call graph', byKey('2'), '.node'],
  ['flame graph', byKey('3'), '.flame'],
  ['chains', byKey('4'), '[aria-label=Chains]'],
  [
    'CEL filter',
    async (page) => {
      await page.fill('.expression', 'name == "GET /route7/:id"');
      await page.press('.expression', 'Enter');
      await page.locator('tbody :text("route1")').first().waitFor({ state: 'detached' });
      await page.locator('.expression').blur();
    },
    'tbody :text("route7")',
  ],
  ['sequence', byKey('5'), '.lanes'],
  ['interfaces', byKey('6'), '.columns'],
  ['what if', byKey('7'), '.total'],
  ['a slider', (page) => page.locator('[type=range]').first().fill('0.5'), '.better'],
];
const ONE_CHAIN = [
  ['chains', byKey('4'), '[aria-label=Chains]'],
  ['waterfall', (page) => page.click('tbody a'), '#call-0'],
  ['expand all', (page) => page.click('text=Expand all'), '#call-2'],
  ['to the last call', (page) => page.press('.lines', 'End'), `#call-${CHAIN_CALLS - 1}`],
  ['sequence', byKey('5'), '.lanes'],
];

/** Zipkin spans, each with ten children. */
function writeChain(path) {
  const idOf = (n) => (n + 1).toString(16).padStart(16, '0');
  const spans = Array.from({ length: CHAIN_CALLS }, (_, n) => ({
    traceId: idOf(0),
    id: idOf(n),
    parentId: n > 0 ? idOf(Math.floor((n - 1) / 10)) : undefined,
    name: `step ${n % 50}`,
    timestamp: 1.7e15 + n,
    duration: 2 * (CHAIN_CALLS - n),
    localEndpoint: { serviceName: `service ${n % 7}` },
  }));
  writeFileSync(path, JSON.stringify(spans));
}

/** The clock starts when the command has loaded its input, and so before it sums anything. */
async function timeSteps(browser, input, steps) {
  const page = await browser.newPage();
  const stdio = ['ignore', 'pipe', 'inherit'];
  const server = spawn(process.execPath, [COMMAND, 'view', input], { env: cleanEnv, stdio });
  try {
    const { value: url } = await createInterface(server.stdout)[Symbol.asyncIterator]().next();
    if (url === undefined) throw new Error('callweave view ended before it served');
    const rows = [];
    for (const [step, act, done] of [['first paint', () => page.goto(url), '.stack'], ...steps]) {
      const startMs = performance.now();
      await act(page);
      await page.locator(done).first().waitFor({ state: 'attached' });
      // The second frame begins after the first was painted.
      await page.evaluate(
        'new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))',
      );
      rows.push({ step, ms: Math.round(performance.now() - startMs) });
    }
    return rows;
  } finally {
    server.kill();
    await page.close();
  }
}

export function benchViewer({ calls = 1_000_000 } = {}) {
  return withTempDir(async (dir) => {
    const [many, chain] = [join(dir, 'many'), join(dir, 'chain.json')];
    execFileSync(process.execPath, [
      join(import.meta.dirname, 'scale/write-records.js'),
      many,
      String(calls),
    ]);
    writeChain(chain);
    const browser = await launchBrowser();
    const checks = [];
    try {
      for (const [name, input, steps] of [
        [`${calls} calls`, many, MANY_CHAINS],
        [`one chain of ${CHAIN_CALLS}`, chain, ONE_CHAIN],
      ]) {
        const rows = await timeSteps(browser, input, steps);
        printTable(rows.map(({ step, ms }) => ({ [name]: step, ms })));
        checks.push({
          name: `first paint of ${name} within ${FIRST_PAINT_MS} ms`,
          passed: rows[0].ms <= FIRST_PAINT_MS,
        });
      }
    } finally {
      await browser.close();
    }
    return { checks };
  });
}
