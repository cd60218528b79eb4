// Packs each package as npm would publish it, and has publint and attw judge the tarball.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './freshness.js';

const out = join(root, '.build/packed');
const shell = process.platform === 'win32';
const dirs = ['.', ...readdirSync(join(root, 'packages')).map((name) => `./packages/${name}`)];

function passes(tool, ...args) {
  const file = join(root, 'tools/node_modules/.bin', tool);
  const { status, stdout, stderr, error } = spawnSync(file, args, { encoding: 'utf8', shell });
  if (status !== 0) console.error(error ?? stdout + stderr);
  return status === 0;
}

rmSync(out, { recursive: true, force: true });
mkdirSync(out, { recursive: true });
const pack = ['pack', '--json', '--pack-destination', out, ...dirs];
const packed = JSON.parse(execFileSync('npm', pack, { cwd: root, shell, maxBuffer: Infinity }));

for (const [index, { name, filename }] of packed.entries()) {
  const tarball = join(out, filename);
  const { types } = JSON.parse(readFileSync(join(root, dirs[index], 'package.json'), 'utf8'));
  const results = [passes('publint', 'run', '--strict', tarball)];
  // attw passes a package that has no types at all, so one that names them must hold them.
  if (types) {
    results.push(packed[index].files.some(({ path }) => `./${path}` === types));
    results.push(passes('attw', '--no-definitely-typed', tarball));
  }
  const ok = results.every(Boolean);
  console.log(`${ok ? 'ok    ' : 'FAILED'} ${name}`);
  if (!ok) process.exitCode = 1;
}
