import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { loadBlocks } from '@callweave/analyzer';
import axe from 'axe-core';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../../tools/viewer-browser.js';
import { capture } from '../support/capture.js';
import { scriptFile, text } from '../support/command.js';
import { ROOT, tempDir } from '../support/processes.js';
import { script } from '../support/script.js';
import { describeIfInstalled } from '../support/servers.js';
import { spanGraph } from '../support/spans.js';
import { orders, serve } from './support.js';

const HOTROD = join(process.env.CALLWEAVE_TEST_SHARED ?? join(ROOT, '../shared'), 'traces/hotrod');
if (!existsSync(HOTROD)) console.warn(`Skipping the viewer on HotROD: ${HOTROD} is missing.`);

/** In the order of their keys, each with something that shows once it has its data. */
const VIEWS = ['.stack', '.node', '.flame', '[aria-label=Chains]', '.lanes', '.columns', '.total'];

async function reportOf(...args) {
  const out = join(tempDir(), 'report.html');
  await text('view', ...args, '--out', out);
  return pathToFileURL(out).href;
}

const shows = (page, selector, pattern) =>
  expect
    .poll(async () =>
      (await page.locator(selector).allInnerTexts()).join(' | ').replace(/\s+/g, ' '),
    )
    .toMatch(pattern);

async function forEachView(page, visit) {
  for (const [i, ready] of VIEWS.entries()) {
    await page.keyboard.press(String(i + 1));
    await page.locator(ready).first().waitFor({ state: 'attached' });
    await visit(ready);
  }
}

describeIfInstalled('chromium', 'the page', () => {
  let browser;
  /** One serves all tests, since starting a page costs more than most of them. */
  let tab;
  beforeAll(async () => {
    browser = await launchBrowser();
    tab = await browser.newPage();
  });
  afterAll(() => browser?.close());

  /** Fails the test on an exception, a breach of the policy, or a request to anywhere else. */
  async function open(url) {
    const faults = [];
    const listeners = Object.entries({
      pageerror: (error) => faults.push(error.message),
      console: (line) => /status of 400/.test(line.text()) || faults.push(line.text()),
      request: (sent) => sent.url().startsWith(url.split('#')[0]) || faults.push(sent.url()),
    });
    for (const [event, listener] of listeners) tab.on(event, listener);
    onTestFinished(async () => {
      await tab.goto('about:blank');
      for (const [event, listener] of listeners) tab.off(event, listener);
      expect(faults).toEqual([]);
    });
    await tab.context().setOffline(url.startsWith('file:'));
    await tab.goto(url);
    return tab;
  }

  describe.each([
    ['served', async () => (await serve(loadBlocks(script(...orders())), { base: '/at/' })).url],
    ['as a report', () => reportOf(scriptFile(...orders()))],
  ])('%s', (_, urlOf) => {
    test('names the expensive caller, and carries a selection through the views', async () => {
      const page = await open(await urlOf());
      await shows(
        page,
        '.headline',
        'POST /posters causes 64.7% of all CPU, with 25.0% of the requests',
      );
      await shows(page, '[aria-label=Errors] tbody', /Render renderer ✕ 1 25.0%/);
      await page.click('[aria-label=Functions] a:has-text("Render")');
      await shows(
        page,
        '[aria-label=Causes] tbody',
        'POST /posters gateway 1 9.00 ms 9.00 ms 75.0%',
      );

      await page.keyboard.press('2');
      await page.getByLabel('Expand gateway').press('Enter');
      await page.getByLabel('gateway POST /posters: 1 call, 11.0 ms incl.').waitFor();
      expect(await page.locator('.edge-label').allTextContents()).toEqual([
        '9.00 ms1 call',
        '3.00 ms3 calls1 failed',
        '1.00 ms1 call',
      ]);
      expect(await page.locator('.node.selected').textContent()).toContain('renderer');

      await page.keyboard.press('3');
      await shows(page, '.flame .selected', /^Render 9.00 ms renderer \| Render 3.00 ms renderer$/);
      await page.getByLabel('Search frames').fill('MAIL');
      await shows(page, '[role=status]', 'Matches hold 1.00 ms, 5.9% of all');
      await page.getByLabel('gateway POST /cards: 6.00 ms').click();
      await shows(page, '.flame b', /^All CPU \| POST \/cards \| Render$/);
      await page.reload();
      await shows(page, '.flame b', /^All CPU \| POST \/cards \| Render$/);

      await page.keyboard.press('4');
      await shows(page, '[role=status]', '3 chains through gateway POST /cards');
      await page.keyboard.press('6');
      await shows(page, '.method', 'POST /cards gateway Mean 2.20 ms');
      await page.goBack();
      await shows(page, '[aria-current=page]', 'Chains');
    });

    test('filters and sorts chains, and opens one as a waterfall', async () => {
      const page = await open(`${await urlOf()}#view=chains`);
      const filter = async (expression) => {
        await page.getByLabel('Filter in CEL').fill(expression);
        await page.keyboard.press('Enter');
      };
      await filter('servce == "mailer"');
      await shows(page, '[role=alert]', 'Did you mean "service"?');
      await filter('attributes.size > 3');
      await shows(page, '.empty', 'No chain matches');
      await filter('networkUs == 200 && 4 in probes');
      await shows(page, '[role=status]', '4 chains');
      await page.click('th button:text("Errors")');
      await shows(page, 'tbody tr:first-child', /POST \/cards .* ✕ 1/);

      await page.click('tbody a:has-text("POST /posters")');
      await shows(page, '.line.derived', /^ ?mail mailer derived 1.00 ms 1.00 ms ?$/);
      const render = page.locator('.line:has-text("Render")');
      const counts = ['.probe', '.network', '.critical'].map((part) =>
        render.locator(part).count(),
      );
      expect(await Promise.all(counts)).toEqual([4, 2, 3]);
      await page.getByRole('tree').press('End');
      await shows(page, '.facts', 'Duration 9.20 ms In the callee 9.00 ms Network 200 µs');
      await page.keyboard.press('ArrowUp');
      await shows(page, '.facts', /Queue.* ~?500 µs.* 3 Callee replies [\d.]+ ms \| Status/);
      await page.click('text=Zoom to call');
      await shows(page, '.axis', /0 µs ?500 µs ?1.00 ms ?$/);
    });

    test('moves the inclusive figures with a slider', async () => {
      const page = await open(`${await urlOf()}#view=what-if&kind=host`);
      await page.getByRole('slider', { name: 'big' }).fill('0.5');
      await shows(page, '.total', '17.0 ms → 11.0 ms');
      await shows(
        page,
        '[aria-label="Entry points"] tbody',
        'POST /posters gateway 11.0 ms 6.50 ms -4.50 ms',
      );
    });
  });

  test('lights up causes and effects, and dims what was concurrent', async () => {
    const { tracer, graph } = capture();
    const [front, left, right] = ['front', 'left', 'right'].map((service) => tracer(service));
    const root = front.startSkeleton('test', 'root', {});
    const stubs = ['a', 'b'].map((name) => root.run(() => front.startStub('test', name)));
    const replies = [left, right].map((callee, i) => {
      const { traceparent, tracestate } = stubs[i];
      const skeleton = callee.startSkeleton('test', 'ab'[i], { traceparent, tracestate });
      skeleton.end({ status: 'ok' });
      return skeleton.replyClock();
    });
    for (const [i, stub] of stubs.entries()) stub.end({ status: 'ok' }, replies[i]);
    root.end({ status: 'ok' });
    const page = await open(`${(await serve(graph())).url}#view=sequence`);
    await page.getByLabel(/^a, 2 /).press('Enter');
    const relations = {
      'root, 2': 'cause',
      'a, 1': 'cause',
      'a, 3': 'effect',
      'b, 2': 'concurrent',
    };
    for (const [event, relation] of Object.entries(relations)) {
      await page.getByLabel(new RegExp(`^${event} .*: ${relation}$`)).waitFor();
    }
    const opacity = await page
      .getByLabel(/^b, 2 /)
      .evaluate((row) => globalThis.getComputedStyle(row).opacity);
    expect(Number(opacity)).toBeLessThan(0.5);
  });

  test('shows events, values over time, and methods that were never called', async () => {
    const { tracer, graph } = capture();
    const shop = tracer('shop');
    shop.declare('http', 'GET /unused');
    const call = shop.startSkeleton('http', 'POST /pay', {});
    call.run(() => shop.event('paid').record({ cents: 250 }));
    shop.counter('orders').add(7);
    call.end({ status: 'ok' });
    const page = await open(`${(await serve(graph())).url}#view=chains`);
    await page.click('tbody a');
    await page.click('.lines .event');
    await shows(page, '[aria-label=Events]', 'paid {"cents":250}');
    await page.keyboard.press('6');
    await shows(page, '.uncalled', 'GET /unused');
    await shows(page, '.plot h3', 'orders shop 7');
  });

  test('compares two captures', async () => {
    const many = (options) =>
      scriptFile(...Array.from({ length: 10 }, () => orders(options)).flat());
    const page = await open(
      `${await reportOf(many({ cardUs: 4000 }), '--baseline', many())}#view=compare`,
    );
    await shows(
      page,
      '[aria-label="Compared functions"]',
      /changed POST \/cards .* 2.00 ms → 5.00 ms ▲ 150.0%/,
    );
  });

  test('says how a report is trimmed, and keeps its sums whole', async () => {
    const file = scriptFile(...Array.from({ length: 10 }, orders).flat());
    const page = await open(await reportOf(file, '--max-calls', '12'));
    await shows(page, '.notice', /It keeps [45] of 40 chains/);
    await shows(page, '.headline', 'In all: 170 ms of CPU, 40 chains');
    await page.keyboard.press('4');
    await shows(page, '[aria-label=Chains]', /POST \/posters .* POST \/cards .* ✕ 1/);
  });

  test('keeps recorded text as text in every view', async () => {
    const markup = '</script><img src=x onerror=alert(1)><!--"&$&';
    const callee = { name: '__proto__', service: 'constructor', host: markup, cpuUs: 5 };
    const page = await open(
      await reportOf(scriptFile({ name: markup, service: markup, cpuUs: 9, calls: [callee] })),
    );
    await forEachView(page, async () => {
      expect(await page.locator('main').textContent()).toContain(markup);
      expect(await page.locator('img').count()).toBe(0);
    });
  });

  test('passes the accessibility rules, in light and in dark', async () => {
    const page = await open(await reportOf(scriptFile(...orders())));
    await page.evaluate(axe.source);
    const audit = async (view) => {
      for (const [colorScheme, rules] of [
        ['dark', ['color-contrast']],
        ['light', ['wcag2a', 'wcag2aa']],
      ]) {
        await page.emulateMedia({ colorScheme });
        const faults = await page.evaluate(async (runOnly) => {
          const { violations } = await globalThis.axe.run({ runOnly, resultTypes: ['violations'] });
          return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
        }, rules);
        expect(faults, `${view} in ${colorScheme}`).toEqual([]);
      }
    };
    await forEachView(page, audit);
    await page.keyboard.press('4');
    await page.click('[aria-label=Chains] tbody a');
    await page.getByRole('tree').press('Home');
    await audit('waterfall');
  });

  test('follows a live graph, from none', async () => {
    let current;
    const page = await open((await serve(undefined, { graph: () => current, live: true })).url);
    await shows(page, '.empty', 'No calls yet');
    current = loadBlocks(script(...orders()));
    await shows(page, '.headline', '17.0 ms of CPU');
  });

  test('draws only the rows in sight of a chain of 100,000, and says what is hidden', async () => {
    // The root has 99 children, and they share all the rest.
    const parentOf = (n) => (n < 100 ? Math.sign(n) : 1 + Math.max(1, Math.floor(n / 1000)));
    const spans = Array.from({ length: 100_000 }, (_, n) => {
      return { id: n + 1, parent: parentOf(n), name: `call ${n}`, at: 1 + n, until: 200_000 - n };
    });
    const page = await open(`${(await serve(spanGraph(spans))).url}#view=chains`);
    await page.click('tbody a');
    await shows(page, '[role=status]', '99,900 calls hidden in collapsed rows');
    await page.click('text=Expand all');
    await page.getByRole('tree').press('End');
    await shows(page, '[aria-selected=true]', 'call 99999');
    expect(await page.getByRole('treeitem').count()).toBeLessThan(50);
    await page.keyboard.press('5');
    await shows(page, '.toolbar', 'Calls 99,901 to 100,000 of 100,000');
  });

  test.skipIf(!existsSync(HOTROD))('falls back to time on HotROD, and says so', async () => {
    const page = await open(await reportOf(HOTROD));
    await forEachView(page, async () => {
      await shows(page, '.notice', 'These traces hold no CPU figures');
      expect(await page.locator('main').textContent()).not.toMatch(/NaN|undefined|Excl. CPU/);
    });
  });
});
