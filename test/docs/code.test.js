// Type-checks each block of code in the manual against the built package's public types.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { beforeAll, expect, test } from 'vitest';
import { ROOT } from '../support/processes.js';
import { blocksIn } from './pages.js';

const LIBRARIES = ['core', 'http', 'grpc', 'messaging', 'bridges', 'analyzer', 'interchange'];
const SURROUNDINGS = join(import.meta.dirname, 'surroundings.mts');

const OPTIONS = {
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2023,
  lib: ['lib.es2023.d.ts'],
  types: ['node'],
  moduleDetection: ts.ModuleDetectionKind.Force,
  checkJs: true,
  allowJs: true,
  skipLibCheck: true,
  noEmit: true,
};

const BLOCKS = blocksIn('js', 'javascript', 'mjs', 'cjs', 'ts', 'typescript');
const MISTAKES = [
  ["import { createTraser } from 'callweave';", 'createTraser'],
  ["import { traceKafka } from 'callweave/kafka';", 'callweave/kafka'],
  ["import 'callweave/core/internal';", 'not promised'],
  ["require('callweave').createTracer({ servise: 'shop' });", 'servise'],
  ["tracer.trace('job');", 'Expected 2-3 arguments'],
  ['traceNatz(tracer, connection);', 'traceNatz'],
  ["traceMqtt(tracer, client, { nmae: () => 'a' });", 'nmae'],
].map(([code, fault]) => ({ page: 'mistake', line: 1, code, fault }));

/** A fragment may use what a library exports, as if an earlier block had imported it. */
async function libraryGlobals() {
  const lines = [];
  for (const library of LIBRARIES) {
    for (const name of Object.keys(await import(`../../dist/${library}/index.js`))) {
      lines.push(`const ${name}: typeof import('callweave/${library}').${name};`);
    }
  }
  return `declare global {\n${lines.join('\n')}\n}`;
}

const faultsOf = new Map();

beforeAll(async () => {
  if (!existsSync(join(ROOT, 'dist/core/index.d.ts'))) {
    throw new Error('This build has no types. Run: npm run build');
  }
  const blocks = new Map(
    [...BLOCKS, ...MISTAKES].map((block, index) => {
      const extension = /\brequire\(/.test(block.code) ? 'cjs' : 'mts';
      return [join(import.meta.dirname, `block-${index}.${extension}`), block];
    }),
  );
  const globals = join(import.meta.dirname, 'libraries.mts');
  const texts = new Map([...blocks].map(([file, { code }]) => [file, code]));
  texts.set(globals, await libraryGlobals());

  const host = ts.createCompilerHost(OPTIONS);
  host.readFile = (file) => texts.get(join(file)) ?? ts.sys.readFile(file);
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  const files = [SURROUNDINGS, ...texts.keys()];
  const program = ts.createProgram(files, OPTIONS, host);

  for (const file of files) {
    const source = program.getSourceFile(file);
    const block = blocks.get(file) ?? { page: file, line: 1 };
    const faults = [
      ...program.getSyntacticDiagnostics(source),
      ...program.getSemanticDiagnostics(source),
    ].map(({ start, messageText }) => {
      const line = block.line + source.getLineAndCharacterOfPosition(start).line;
      return `${block.page}:${line}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
    });
    if (/callweave\/\w+\/internal/.test(source.text)) faults.push('/internal is not promised');
    if (blocks.has(file)) faultsOf.set(block, faults);
    else expect(faults).toEqual([]);
  }
});

test.each(BLOCKS.map((block) => [block.page, block.line, block]))('%s:%i', (_, __, block) => {
  expect(faultsOf.get(block), "Declare the app's own names in surroundings.mts").toEqual([]);
});

test.each(MISTAKES)('the check catches: $code', (mistake) => {
  expect(faultsOf.get(mistake)).toEqual([expect.stringContaining(mistake.fault)]);
});
