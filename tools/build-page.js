// Bundles the viewer's page into two strings, which the viewer's package then holds.
import { readFileSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build } from 'esbuild';

const PAGE = 'packages/viewer/src/page';

/** The page takes the analyzer's units and its filter. The rest of it, and of Node, falls away. */
const analyzerInBrowser = {
  name: 'analyzer-in-browser',
  setup(bundler) {
    const pure = (path) => ({ path: resolve(path), sideEffects: false });
    bundler.onResolve({ filter: /^@callweave\// }, ({ path }) => {
      const [, name, entry = 'index'] = path.split('/');
      return pure(`packages/${name}/src/${entry}.ts`);
    });
    bundler.onResolve({ filter: /^node:module$/ }, () => pure(`${PAGE}/bundled-modules.ts`));
    bundler.onResolve({ filter: /./ }, ({ path, importer, resolveDir }) => {
      if (!/[\\/]packages[\\/](analyzer|records)[\\/]src[\\/]/.test(importer)) return undefined;
      if (path.startsWith('.')) return pure(join(resolveDir, path.replace(/js$/, 'ts')));
      return { path, external: true, sideEffects: false };
    });
  },
};

/** The licence of each library that ends up in the page, which users pass on as a report. */
function notices(inputs) {
  const folders = inputs.flatMap(
    (input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? [],
  );
  return [...new Set(folders)].sort().map((folder) => {
    const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
    const text = readFileSync(join(folder, licence), 'utf8');
    return `/*! ${name} ${version}\n\n${text.replaceAll('\r', '').trim()}\n*/\n`;
  });
}

/** Resolves to esbuild's `define` for packages/viewer/src/document.ts. */
export async function buildPage() {
  const { outputFiles, metafile } = await build({
    entryPoints: [`${PAGE}/main.tsx`],
    outdir: '.build/page',
    write: false,
    metafile: true,
    bundle: true,
    minify: true,
    legalComments: 'none',
    target: ['chrome123', 'firefox120', 'safari17.5'],
    tsconfig: `${PAGE}/tsconfig.json`,
    define: { 'import.meta.filename': '""' },
    plugins: [analyzerInBrowser],
  });
  const { imports, inputs } = metafile.outputs['.build/page/main.js'];
  if (imports.length > 0) throw new Error(`the page cannot import ${imports[0].path}`);
  const textOf = (extension) => outputFiles.find(({ path }) => path.endsWith(extension)).text;
  return {
    PAGE_SCRIPT: JSON.stringify(textOf('.js') + notices(Object.keys(inputs)).join('')),
    PAGE_STYLE: JSON.stringify(textOf('.css')),
  };
}
