// What the manifests and the builds must hold for an install to work, checked with no registry.
import { readFileSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../support/processes.js';

const manifestIn = (dir) => JSON.parse(readFileSync(join(ROOT, dir, 'package.json'), 'utf8'));
const root = manifestIn('.');
const packages = readdirSync(join(ROOT, 'packages')).map((name) => manifestIn(`packages/${name}`));
const isOurs = ([name]) => name.startsWith('@callweave/');
const needsOf = (field) => packages.flatMap((manifest) => Object.entries(manifest[field] ?? {}));

test('packages have one version, and name it exactly, since they use each other’s internals', () => {
  const needed = needsOf('dependencies').filter(isOurs);
  const versions = [...packages.map(({ version }) => version), ...needed.map(([, range]) => range)];
  expect(new Set(versions)).toEqual(new Set([root.version]));
});

test.each(['dependencies', 'optionalDependencies'])('the root has all packages’ %s', (field) => {
  const foreign = needsOf(field).filter((need) => !isOurs(need));
  expect(Object.entries(root[field])).toEqual(expect.arrayContaining(foreign));
});

const require = createRequire(import.meta.url);
const LOADERS = { import: (specifier) => import(specifier), require };
const SPLIT = packages
  .filter(({ exports }) => exports['./internal'])
  .flatMap(({ name }) => [name, name.slice(1)])
  .flatMap((name) => Object.keys(LOADERS).map((way) => [name, way]));

test.each(SPLIT)('the two entries of %s share their values, by %s', async (name, way) => {
  const promised = await LOADERS[way](name);
  const all = await LOADERS[way](`${name}/internal`);
  expect(Object.keys(promised)).not.toEqual([]);
  expect(Object.keys(promised).filter((key) => promised[key] !== all[key])).toEqual([]);
});

test.each(['core', 'http', 'grpc', 'messaging', 'records'])('%s exports no getter', (name) => {
  const { exports } = manifestIn(`packages/${name}`);
  const descriptors = Object.values(exports)
    .filter((entry) => entry.require)
    .map((entry) => require(join(ROOT, 'packages', name, entry.require)))
    .flatMap((entry) => Object.values(Object.getOwnPropertyDescriptors(entry)));
  expect(new Set(descriptors.map(({ get }) => get))).toEqual(new Set([undefined]));
});
