// What lies behind the parsers: whatever they let in, the reports and exports must cope with.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, expect } from 'vitest';
import { command } from '../support/command.js';

const REPORTS =
  'calls tree top graph transactions latency critical-path concurrency coverage stats';
const EXPORTS = 'otlp otlp-protobuf zipkin chrome pprof folded shiviz mermaid csv';

const dir = mkdtempSync(join(tmpdir(), 'callweave-'));
afterAll(() => rmSync(dir, { recursive: true }));

export const anyVerb = fc.noBias(
  fc.constantFrom(
    ...REPORTS.split(' ').flatMap((verb) => [`${verb} IN`, `${verb} IN --json`]),
    ...EXPORTS.split(' ').map((format) => `export ${format} IN --out OUT`),
    'what-if IN --scale *=0.5',
    'diff IN IN',
  ),
);

/** The verb must succeed, or refuse in one line. */
export async function runVerb(verb, content) {
  const paths = { IN: join(dir, 'in'), OUT: join(dir, 'out') };
  writeFileSync(paths.IN, content);
  const { code, stdout, stderr } = await command(
    verb.split(' ').map((word) => paths[word] ?? word),
  );
  expect(stderr).toMatch(/^(callweave: [^\n]*\n|Wrote [^\n]*\n)*$/);
  expect([0, 2], stderr).toContain(code);
  if (code === 0 && verb.endsWith('--json')) JSON.parse(stdout);
  return code === 0 ? 'reported' : 'refused';
}
