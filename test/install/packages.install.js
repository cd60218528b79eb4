// Installs Callweave into empty folders as users do. It needs the npm registry and a few minutes.
import { copyFileSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { ROOT, start, tempDir } from '../support/processes.js';

const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const LIBRARIES = Object.keys(manifest.exports)
  .filter((path) => /^\.\/\w+$/.test(path) && path !== './register')
  .map((path) => path.slice(2));
const PACKAGES = readdirSync(join(ROOT, 'packages'));

async function run(cwd, file, ...args) {
  const { code, stdout, stderr } = await start(file, args, { cwd }).done;
  if (code !== 0)
    throw new Error(`${file} ${args.join(' ')} exited with ${code}:\n${stdout}${stderr}`);
  return stdout;
}

async function pack(...dirs) {
  const out = tempDir();
  await run(ROOT, 'npm', 'pack', '--pack-destination', out, ...dirs);
  return readdirSync(out).map((file) => join(out, file));
}

const packPackages = (names) => pack(...names.map((name) => join(ROOT, 'packages', name)));

async function install(specs) {
  const dir = tempDir();
  writeFileSync(join(dir, 'package.json'), '{ "name": "small-app", "private": true }');
  await run(dir, 'npm', 'install', '--prefer-offline', ...specs);
  return dir;
}

const PLAIN_APP = `
  const server = require('node:http').createServer((request, response) => response.end('hi'));
  server.listen(0, '127.0.0.1', async () => {
    await (await fetch('http://127.0.0.1:' + server.address().port + '/users/7')).text();
    process.exit();
  });`;

const typedUse = (prefix) => `
  ${LIBRARIES.map((name) => `import * as ${name} from '${prefix}/${name}';`).join('\n')}
  const answer: number = core.createTracer({ enabled: false }).trace('job', () => 42);
  // @ts-expect-error The types are real, not \`any\`.
  core.createTracer({ enabled: false, sample: undefined }).trace('job', () => 42).length;
  console.log(answer, [${LIBRARIES}].every((library) => Object.keys(library).length > 0));`;

test.each([
  ['the all-in-one tarball', 'callweave', () => pack(ROOT)],
  ['the git repository', 'callweave', () => [`git+${pathToFileURL(ROOT)}`]],
  ["each package's tarball", '@callweave', () => packPackages(PACKAGES)],
])('%s', async (_, prefix, specs) => {
  const dir = await install([...(await specs()), '@types/node@20', '@grpc/grpc-js']);
  const callweave = (...args) => run(dir, join(dir, 'node_modules/.bin/callweave'), ...args);
  const node = (...args) => run(dir, process.execPath, ...args);

  writeFileSync(join(dir, 'plain.cjs'), PLAIN_APP);
  await callweave('run', '--', 'node', 'plain.cjs');
  await node('--import', `${prefix}/register`, 'plain.cjs');
  const plain = { service: 'small-app', name: 'GET /users/:id', probes: [1, 2, 3, 4] };
  expect(JSON.parse(await callweave('calls', '--json'))).toMatchObject([plain, plain]);
  expect(await callweave('sql', '--query', 'select count(*) + 40 as n from calls')).toContain('42');
  expect(await callweave('top', '--by', 'entry')).toMatch(/small-app +GET \/users\/:id +2 /);
  await callweave('view', '--out', 'report.html');
  expect(readFileSync(join(dir, 'report.html'), 'utf8')).toMatch(/^<!doctype html>/);
  expect(await callweave('--version')).toBe(`${manifest.version}\n`);

  if (prefix === 'callweave') {
    copyFileSync(join(ROOT, 'examples/explicit/app.js'), join(dir, 'explicit.mjs'));
    expect(await node('explicit.mjs')).toBe('Hello, world!\n');
    expect(await callweave('top')).toMatch(/hello +greet +1 /);
  }

  for (const file of ['typed.mts', 'typed.cts']) writeFileSync(join(dir, file), typedUse(prefix));
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
  await node(tsc, '--strict', '--module', 'node16', '--target', 'es2022', 'typed.mts', 'typed.cts');
  expect([await node('typed.mjs'), await node('typed.cjs')]).toEqual(['42 true\n', '42 true\n']);
});

test('the gRPC interceptor brings in only the tracer', async () => {
  const dir = await install(await packPackages(['records', 'core', 'grpc']));
  const { packages } = JSON.parse(readFileSync(join(dir, 'package-lock.json'), 'utf8'));
  expect(Object.keys(packages).filter(Boolean)).toEqual(
    ['core', 'grpc', 'records'].map((name) => `node_modules/@callweave/${name}`),
  );

  const use = `
    const tracer = require('@callweave/core').createTracer();
    console.log(typeof require('@callweave/grpc').createClientInterceptor(tracer));
    import('@callweave/grpc').then((grpc) => console.log(typeof grpc.createServerInterceptor(tracer)));`;
  expect(await run(dir, process.execPath, '--eval', use)).toBe('function\nfunction\n');
});
