import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { both, calls, events } from '@callweave/analyzer';
import { JSDOM } from 'jsdom';
import { expect, test } from 'vitest';
import { command, scriptFile } from '../support/command.js';
import { ROOT, callweave, tempDir } from '../support/processes.js';
import { saveBlocks, script } from '../support/script.js';
import { history, judge } from './history.js';

const query = { name: 'query', service: 'db' };
const page = { name: 'page', calls: [query, query] };
const IMPORT = "import { calls } from 'callweave/analyzer';";
const N_PLUS_ONE = "{ 'one query': calls('page').callsAtMost(1, 'query') }";

/** Saves a file in a project that has the package installed. */
function saved(name, text) {
  const dir = tempDir();
  mkdirSync(join(dir, 'node_modules'));
  symlinkSync(ROOT, join(dir, 'node_modules/callweave'), 'junction');
  writeFileSync(join(dir, name), text);
  return join(dir, name);
}

const checkWith = (name, text, ...flags) =>
  callweave(['check', scriptFile(page), '--rules', saved(name, text), ...flags]);

test.each([
  ['rules.mjs', `\ufeff${IMPORT}\r\nexport default ${N_PLUS_ONE};`],
  ['rules.cjs', `const { calls } = require('callweave/analyzer'); module.exports = ${N_PLUS_ONE};`],
  [
    'compiled.cjs',
    `Object.defineProperty(exports, '__esModule', { value: true });
     const { calls } = require('callweave/analyzer'); exports.default = ${N_PLUS_ONE};`,
  ],
])('%s loads, and a violation exits with 1', async (name, text) => {
  const { code, stdout, stderr } = await checkWith(name, text);
  expect({ code, stderr }).toEqual({ code: 1, stderr: '' });
  expect(stdout.replace(/\b[\da-f]{16,}/g, 'ID')).toBe(`\
VIOLATED: one query (1 found, 3 checked)
  page calls query 2 times, and the most allowed is 1
    chain ID
      call ID app page (ok, 0.003 ms, CPU 0 ms)
      call ID db query (ok, 0.001 ms, CPU 0 ms)
      call ID db query (ok, 0.001 ms, CPU 0 ms)

1 rule: 1 violated
`);
});

test('TypeScript loads where Node can load it, and else the error says what to do', async () => {
  const text = `${IMPORT} import type { Rules } from 'callweave/analyzer';
    export default ${N_PLUS_ONE} satisfies Rules;`;
  expect(await checkWith('rules.mts', text)).toMatchObject(
    process.features.typescript
      ? { code: 1, stdout: expect.stringContaining('VIOLATED: one query') }
      : { code: 2, stderr: expect.stringMatching(/does not load TypeScript\. Use Node 22\.18/) },
  );
});

test.each([
  ['export const x = 1;', 'it has no default export'],
  ['export default {};', 'there is no rule to check'],
  [`${IMPORT}\nexport default { x: calls().nevr() };`, 'TypeError at line 2: '],
  [
    `${IMPORT} export default { x: calls({ servce: 'db' }).never() };`,
    'rule "x": a call has no field "servce". Did you mean "service"?',
  ],
])('a bad module exits with 2 before any input is read: %s', async (text, message) => {
  const path = saved('rules.mjs', text);
  expect(await callweave(['check', 'no-such-input', '--rules', path])).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining(`${path}: ${message}`),
  });
});

test.each([
  [[], 'nothing to check'],
  [['--rules', 'no-such-rules.js'], 'no-such-rules.js: no such file'],
  [['--never', 'durationMs > 5'], 'no field "durationMs". Did you mean "durationUs"?'],
  [['--never', 'oneWay', '--window', 'soon'], 'the window must be a duration'],
])('check %j exits with 2', async (flags, message) => {
  const { code, stderr } = await command(['check', 'no-such-input', ...flags]);
  expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
});

const paid = events('paid');
test.each([
  [paid.where({ ordr: 1 }).never(), 'paid has no field "ordr". Did you mean "order"?'],
  [paid.andThen(paid, { by: 'ordr' }).never(), 'paid has no field "ordr"'],
  [paid.always(({ fields }) => fields.ordr > 0), 'paid has no field "ordr"'],
  [paid.always((match) => match.order > 0), 'a match has no field "order"'],
  [calls().always((call) => call.duration < 5), 'Did you mean "durationUs"?'],
  [calls().always(async () => true), 'must not be async'],
  [calls({ status: 'eror' }).never(), 'Did you mean "error"?'],
  [calls({ code: '500' }).never(), 'code must be a number'],
  [calls().latency({ p99: 250 }), "p99 must be a duration such as '250ms'"],
  [calls().latency({ p101: '1s' }), 'no limit "p101"'],
  [calls().count({ min: 2, max: 1 }), 'above its max'],
  [both(paid, paid, { whithin: '1s' }).never(), 'no option "whithin". Did you mean "within"?'],
  [paid.andThen(calls()).never(), 'Add .starts() or .ends()'],
  [paid.andThen(paid), 'End it with what must hold'],
  [events('loop').emit('loop').never(), 'is made of itself'],
])('a bad rule is refused: %#', (rule, message) => {
  const steps = [{ name: 'paid', fields: { order: 1 } }];
  const blocks = [...history(steps), ...script(page)];
  expect(() => judge(blocks, rule)).toThrow(message);
});

test('--never is the one-line form', async () => {
  const args = ['check', scriptFile(page), '--never', 'status == "error"'];
  expect(await command(args)).toMatchObject({
    code: 0,
    stdout:
      'passed: never status == "error" (3 checked)\n  note: no call matches it\n\n1 rule: 1 passed\n',
  });
  const { code, stdout } = await command([...args, '--never', 'service == "db"', '--json', '-n1']);
  expect([code, JSON.parse(stdout)]).toMatchObject([
    1,
    [{ verdict: 'passed' }, { verdict: 'violated', violations: 2, counterexamples: [{}] }],
  ]);
});

test('a pattern that is broken says what is missing', () => {
  const rule = paid.notFollowedBy(events('shipped'), { within: '5us' }).never();
  expect(judge('paid shipped', rule).counterexamples).toMatchObject([
    { message: 'paid is not followed by shipped within 5us' },
  ]);
});

test('inconclusive exits with 1, unless it is allowed', async () => {
  const input = saveBlocks(join(tempDir(), 'records'), script(page).toSpliced(3, 1));
  const args = ['check', input, '--never', 'status == "error"'];
  expect(await command(args)).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/^INCONCLUSIVE.*\n {2}note: db \(pid 2\) lacks blocks: 1/),
  });
  expect((await command([...args, '--allow-inconclusive'])).code).toBe(0);
  expect((await command([...args, '--format', 'junit'])).stdout).toContain('<error message=');
});

test.each([
  [
    'is inconclusive with a file of which no block is whole',
    'torn.cw',
    (bytes) => bytes.subarray(0, 30),
    1,
  ],
  ['passes beside a file that is only named as if it were', 'damaged-notes', () => 'hello', 0],
])('a rule %s', async (_, name, contentOf, code) => {
  const file = scriptFile(page);
  const dir = join(file, '..');
  writeFileSync(join(dir, name), contentOf(readFileSync(file)));
  writeFileSync(join(dir, 'notes'), 'hello');
  expect((await command(['check', dir, '--never', 'status == "error"'])).code).toBe(code);
});

test('a rule that matched nothing exits with 0, unless that is refused', async () => {
  const text = `${IMPORT} export default { x: calls('pgae').always({ status: 'ok' }) };`;
  const stdout = expect.stringMatching(/^matched nothing: x .*\n.*Did you mean "page"/);
  expect(await checkWith('rules.mjs', text)).toMatchObject({ code: 0, stdout });
  expect(await checkWith('rules.mjs', text, '--fail-unmatched')).toMatchObject({ code: 1, stdout });
});

test('names stay text in every format', async () => {
  const name = '</failure><b a="&">]]>\n\u001b[2J\uffff';
  const args = ['check', scriptFile({ name }), '--never', 'name != "<&>"', '--never', 'oneWay'];
  const [text, json, junit] = await Promise.all(
    ['text', 'json', 'junit'].map(async (to) => (await command([...args, '--format', to])).stdout),
  );
  expect(text).toContain(']]>\\u000a\\u001b[2J');
  expect(JSON.parse(json)[0].counterexamples[0].calls[0].name).toBe(name);

  const { document } = new JSDOM(junit, { contentType: 'text/xml' }).window;
  expect([...document.querySelectorAll('testcase')].map((one) => one.getAttribute('name'))).toEqual(
    ['never name != "<&>"', 'never oneWay'],
  );
  expect(document.querySelector('testsuite').getAttribute('failures')).toBe('1');
  expect(document.querySelector('failure').textContent).toContain('</failure><b a="&">]]>');
});
