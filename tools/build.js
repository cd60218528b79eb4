// Builds each package into its own dist/, then gathers them in the root's dist/.
// It needs only the root's devDependencies, because npm also runs it when installing from git.
import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { build } from 'esbuild';
import { buildPage } from './build-page.js';
import { root, unlessFresh } from './freshness.js';

/** Leaves out the type check and the declarations, which take nine tenths of the time. */
const quick = process.argv.includes('--quick');

/** esbuild exports through getters, which the tracer's packages would call at every probe. */
const PLAIN_EXPORTS =
  "module.exports = Object.defineProperty({ ...module.exports }, '__esModule', { value: true });";

const BUNDLING = {
  absWorkingDir: root,
  bundle: true,
  packages: 'external',
  platform: 'node',
  target: 'node20.19',
  tsconfig: 'tsconfig.base.json',
};
const ONLY_LOOK = { write: false, metafile: true };

process.chdir(root);
const packages = fs.readdirSync('packages').filter((name) => fs.existsSync(`packages/${name}/src`));
const manifestOf = (dir) => JSON.parse(fs.readFileSync(join(dir, 'package.json'), 'utf8'));
const filesIn = (dir) =>
  fs.readdirSync(dir, { recursive: true }).filter((file) => fs.statSync(join(dir, file)).isFile());

function copyText(from, to, edit = (text) => text) {
  fs.mkdirSync(dirname(to), { recursive: true });
  fs.writeFileSync(to, edit(fs.readFileSync(from, 'utf8')), { mode: fs.statSync(from).mode });
}

function emitDeclarations() {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const args = [tsc, '--declaration', '--emitDeclarationOnly', '--outDir', '.build/types'];
  if (spawnSync(process.execPath, args, { stdio: [0, 2, 2] }).status !== 0) process.exit(1);
}

const hasInternal = (name) => fs.existsSync(`packages/${name}/src/internal.ts`);

/** Our packages load each other's bundles directly, and spare a traced app the files in front. */
const straightToBundles = {
  name: 'straight-to-bundles',
  setup(bundler) {
    bundler.onResolve({ filter: /^@callweave\/\w+$/ }, ({ path }) => ({
      path: hasInternal(basename(path)) ? `${path}/internal` : path,
      external: true,
    }));
  },
};

/** The public entry in front of an internal one, so that the two share one copy of everything. */
async function writeFronts(dir) {
  const entryPoints = [`${dir}/src/index.ts`];
  const { metafile } = await build({ ...BUNDLING, entryPoints, format: 'esm', ...ONLY_LOOK });
  const names = Object.values(metafile.outputs)[0].exports;
  fs.writeFileSync(
    `${dir}/dist/index.js`,
    `export { ${names.join(', ')} } from './internal.js';\n`,
  );
  const lines = [
    "'use strict';",
    "const all = require('./internal.cjs');",
    "Object.defineProperty(exports, '__esModule', { value: true });",
    ...names.map((name) => `exports.${name} = all.${name};`),
  ];
  fs.writeFileSync(`${dir}/dist/index.cjs`, `${lines.join('\n')}\n`);
}

function copyDeclarations(name, extension) {
  const types = `.build/types/${name}/src`;
  for (const file of filesIn(types)) {
    const target = file.replace(/ts$/, extension.replace('js', 'ts'));
    copyText(join(types, file), `packages/${name}/dist/${target}`, (text) =>
      text.replace(/(['"]\.[^'"]*)\.js(['"])/g, `$1.${extension}$2`),
    );
  }
}

/** One bundle for each format that the manifest names: fewer files make a traced app start sooner. */
async function buildPackage(name) {
  const dir = `packages/${name}`;
  const { exports, bin } = manifestOf(dir);
  const named = JSON.stringify([exports, bin]);
  const entry = hasInternal(name) ? 'internal' : 'index';
  const page = name === 'viewer' ? await buildPage() : {};
  for (const [format, extension] of Object.entries({ esm: 'js', cjs: 'cjs' })) {
    if (!named.includes(`/index.${extension}"`)) continue;
    await build({
      ...BUNDLING,
      entryPoints: [`${dir}/src/${entry}.ts`],
      outfile: `${dir}/dist/${entry}.${extension}`,
      format,
      plugins: [straightToBundles],
      footer: format === 'cjs' ? { js: PLAIN_EXPORTS } : {},
      define: { ...page, ...(format === 'cjs' && { 'import.meta.filename': '__filename' }) },
    });
    if (!bin && !quick) copyDeclarations(name, extension);
  }
  if (hasInternal(name)) await writeFronts(dir);
  fs.copyFileSync('LICENSE', `${dir}/dist/LICENSE`);
}

/** In the all-in-one package, `@callweave/x` is the package's own subpath `callweave/x`. */
function gather(name) {
  const dist = `packages/${name}/dist`;
  for (const file of filesIn(dist).filter((file) => file !== 'LICENSE')) {
    copyText(join(dist, file), join('dist', name, file), (text) =>
      text.replace(/(['"])@callweave\//g, '$1callweave/'),
    );
  }
}

const inputs = ['tools/build.js', 'tools/build-page.js', 'tsconfig.base.json', 'tsconfig.json'];
for (const name of packages) {
  const sources = filesIn(`packages/${name}/src`).filter((file) => !file.endsWith('.test.ts'));
  inputs.push(`packages/${name}/package.json`, ...sources.map((f) => `packages/${name}/src/${f}`));
}
const outputs = ['dist', ...packages.map((name) => `packages/${name}/dist`)];
if (!outputs.every((dir) => fs.existsSync(dir))) fs.rmSync('.build/stamp', { force: true });

async function buildAll() {
  for (const dir of [...outputs, '.build/types', '.build/stamp']) {
    fs.rmSync(dir, { recursive: true, force: true });
  }
  if (!quick) emitDeclarations();
  await Promise.all(packages.map(buildPackage));
  packages.forEach(gather);
}

await (quick ? buildAll() : unlessFresh('.build/stamp', inputs, buildAll));
