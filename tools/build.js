// Builds each package into its own dist/, then gathers them in the root's dist/.
// It needs only the root's devDependencies, because npm also runs it when installing from git.
import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import { buildPage } from './build-page.js';
import { root, unlessFresh } from './freshness.js';

/** Leaves out the type check and the declarations, which take nine tenths of the time. */
const quick = process.argv.includes('--quick');

/** esbuild exports through getters, which the tracer's packages would call at every probe. */
const PLAIN_EXPORTS =
  "module.exports = Object.defineProperty({ ...module.exports }, '__esModule', { value: true });";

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

/** One file for each format that the manifest names: fewer files make a traced app start sooner. */
async function buildPackage(name) {
  const dir = `packages/${name}`;
  const { exports, bin } = manifestOf(dir);
  const named = JSON.stringify([exports, bin]);
  const page = name === 'viewer' ? await buildPage() : {};
  for (const [format, extension] of Object.entries({ esm: 'js', cjs: 'cjs' })) {
    if (!named.includes(`/index.${extension}"`)) continue;
    await build({
      entryPoints: [`${dir}/src/index.ts`],
      outfile: `${dir}/dist/index.${extension}`,
      format,
      bundle: true,
      packages: 'external',
      footer: format === 'cjs' ? { js: PLAIN_EXPORTS } : {},
      platform: 'node',
      target: 'node20.19',
      tsconfig: 'tsconfig.base.json',
      define: { ...page, ...(format === 'cjs' && { 'import.meta.filename': '__filename' }) },
    });
    if (bin || quick) continue;
    const types = `.build/types/${name}/src`;
    for (const file of filesIn(types)) {
      const target = file.replace(/ts$/, extension.replace('js', 'ts'));
      copyText(join(types, file), join(dir, 'dist', target), (text) =>
        text.replace(/(['"]\.[^'"]*)\.js(['"])/g, `$1.${extension}$2`),
      );
    }
  }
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
