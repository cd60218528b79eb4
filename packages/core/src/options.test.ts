import { afterEach, expect, test, vi } from 'vitest';
import { resolveSettings } from './options.js';

afterEach(() => vi.restoreAllMocks());

test('an option beats its variable, which beats the default', () => {
  const env = { CALLWEAVE_SAMPLE: ' 0.25 ', CALLWEAVE_CPU: 'Off', CALLWEAVE_DIR: 'a' };
  expect(resolveSettings({ dir: 'b' }, env)).toMatchObject({
    sample: 0.25,
    cpu: false,
    dir: 'b',
    heap: false,
    enabled: true,
  });
});

test("OpenTelemetry's service name is the second choice", () => {
  const env = { OTEL_SERVICE_NAME: 'theirs' };
  expect(resolveSettings({}, env).service).toBe('theirs');
  expect(resolveSettings({}, { ...env, CALLWEAVE_SERVICE: 'ours' }).service).toBe('ours');
});

test('a bad value is named and passed over', () => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  expect(resolveSettings({}, { CALLWEAVE_SAMPLE: '50%' }).sample).toBe(1);
  expect(warn.mock.calls).toEqual([
    ["CALLWEAVE_SAMPLE must be a number from 0 to 1, so '50%' is ignored.", 'CallweaveWarning'],
  ]);
});

test('a slip in a guard closes it', () => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  const env = { CALLWEAVE_DISTRUST: 'htp', CALLWEAVE_PROPAGATE_TO: 'http://cart/' };
  expect(resolveSettings({}, env)).toMatchObject({ distrust: true, propagateTo: [] });
  expect(warn.mock.calls.map(([message]) => message)).toEqual([
    expect.stringMatching(/^CALLWEAVE_PROPAGATE_TO .* No host gets the headers\.$/),
    expect.stringMatching(/^CALLWEAVE_DISTRUST .* All incoming headers are dropped\.$/),
  ]);
});
