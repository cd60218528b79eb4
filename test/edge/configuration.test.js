import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { OPTIONS, OTHER_VARIABLES, variableOf } from '../../packages/core/src/options.ts';
import { REGISTER, ROOT, node, report, tempDir } from '../support/processes.js';
import { callsIn } from './run-app.js';

const read = (...path) => readFileSync(join(ROOT, ...path), 'utf8');

test('the table in the manual has each option and variable, and no others', () => {
  const rows = read('docs/configuration.md').matchAll(
    /^\| (?:`(\w+)`)? *\| (?:`(CALLWEAVE_\w+)`)? *\|/gm,
  );
  const inCode = [
    ...Object.keys(OPTIONS).map((option) => [option, variableOf(option)]),
    ...OTHER_VARIABLES.map((variable) => [undefined, variable]),
    ['sink', undefined],
  ];
  expect([...rows].map((row) => row.slice(1)).sort()).toEqual(inCode.sort());
});

test('each variable that a package names is a known one', () => {
  const named = readdirSync(join(ROOT, 'packages')).flatMap((name) =>
    readdirSync(join(ROOT, 'packages', name, 'src'), { recursive: true })
      .filter((file) => /(?<!\.test)\.ts$/.test(file))
      .flatMap(
        (file) => read('packages', name, 'src', file).match(/CALLWEAVE_[A-Z][A-Z_]+/g) ?? [],
      ),
  );
  const known = [...Object.keys(OPTIONS).map(variableOf), ...OTHER_VARIABLES];
  expect(named).toContain('CALLWEAVE_ENVELOPE');
  expect(named.filter((name) => !known.includes(name))).toEqual([]);
});

async function underRegister(code, env) {
  const dir = tempDir();
  const source = `const { createTracer } = require('callweave'); ${code}`;
  const options = { cwd: ROOT, env: { CALLWEAVE_DIR: dir, ...env } };
  const run = await node(['--require', REGISTER, '-e', source], options);
  expect(run.code).toBe(0);
  return { dir, warnings: run.stderr.match(/(?<=CallweaveWarning: ).*/g) ?? [] };
}

test('bad values and misspelt names are named at start-up, once', async () => {
  const { warnings } = await underRegister(
    'createTracer({ servce: "a" }); createTracer({ servce: "a" })',
    {
      CALLWEAVE_SAMPEL: '0.5',
      CALLWEAVE_DISTRUST: 'ture',
      CALLWEAVE_PROPAGATE_TO: 'https://shop.test',
      KUBERNETES_SERVICE_HOST: 'cluster.test',
      CALLWEAVE_COLLECTOR_PORT_80_TCP: 'tcp://collector.test:80',
    },
  );
  expect(warnings).toEqual([
    'Callweave has no variable CALLWEAVE_SAMPEL, so it is ignored. Did you mean CALLWEAVE_SAMPLE?',
    expect.stringMatching(/^CALLWEAVE_PROPAGATE_TO must be a list of hosts.*'https:\/\/shop.test'/),
    expect.stringMatching(/^CALLWEAVE_DISTRUST must be true, false or.*'ture'/),
    'Callweave has no option servce, so it is ignored. Did you mean service?',
  ]);
});

test('under register, createTracer applies what it can and warns of the rest', async () => {
  const { dir, warnings } = await underRegister(`
    const tracer = createTracer({ host: 'rack-1', ignore: ['noise'], cpu: false, runtime: true });
    for (const name of ['noise', 'orders']) tracer.startSkeleton('sqs', name, {}).end({ status: 'ok' });
    createTracer({ sample: 0 }).trace('unsampled', () => {});`);
  expect(await callsIn(dir)).toMatchObject([{ name: 'orders', host: 'rack-1' }]);
  expect(warnings).toEqual([expect.stringMatching(/option cpu is ignored.*Set CALLWEAVE_CPU/)]);
});

test('coverage does not miss an ignored route or method', async () => {
  const { dir } = await underRegister(
    `for (const name of ['GET /health', 'GET /orders']) createTracer().declare('http', name);
    createTracer().declare('grpc', 'grpc.health.v1.Health/Check');`,
    { CALLWEAVE_IGNORE: '/health,grpc.health.v1.Health/*' },
  );
  const text = JSON.stringify(await report(['coverage', dir]));
  expect(text).toContain('GET /orders');
  expect(text).not.toContain('health');
});
