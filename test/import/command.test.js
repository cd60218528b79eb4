import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { callweave, report, tempDir } from '../support/processes.js';
import { saveBlocks, script } from '../support/script.js';
import { OUTLINE, SPANS, jaeger, outline, protobuf, zipkin } from './samples.js';

test('- reads stdin, once', async () => {
  const input = gzipSync(protobuf());
  expect(outline(await report(['calls', '-'], { input }))).toEqual(OUTLINE);
  const refusal = { code: 2, stderr: 'callweave: stdin (-) can be read only once\n' };
  expect(await callweave(['diff', '-', '-'], { input })).toMatchObject(refusal);
});

test('a folder mixes formats with our records, whatever the files are called', async () => {
  const dir = tempDir();
  mkdirSync(join(dir, 'more'));
  writeFileSync(join(dir, 'a.json'), protobuf(SPANS.slice(0, 2)));
  writeFileSync(join(dir, 'b.pb'), gzipSync(JSON.stringify(jaeger([SPANS[2]]))));
  writeFileSync(join(dir, 'more/c'), JSON.stringify(zipkin([SPANS[3]])));
  writeFileSync(join(dir, 'package.json'), '{"name":"shop"}');
  saveBlocks(join(dir, 'ours'), script({ name: 'ours', at: 5000, cpuUs: 7 }));

  const { code, stdout, stderr } = await callweave(['calls', dir, '--json']);
  const calls = JSON.parse(stdout);
  expect(outline(calls.slice(0, 3))).toEqual(OUTLINE);
  expect(calls.slice(3)).toMatchObject([{ name: 'ours', exclusiveCpuUs: 7 }]);
  expect(stderr).toMatch(/^callweave: warning: .*package\.json: JSON, but not .*\n$/);
  expect(code).toBe(0);
});

test('a broken file in a folder is one line and exit code 2', async () => {
  const dir = tempDir();
  writeFileSync(join(dir, 'good'), protobuf());
  writeFileSync(join(dir, 'spans.json'), '{"resourceSpans": [\n  {,\n');
  expect(await callweave(['top', dir])).toMatchObject({
    code: 2,
    stdout: '',
    stderr: `callweave: ${join(dir, 'spans.json')}: line 2, column 4: not valid JSON: unexpected ','\n`,
  });
});
