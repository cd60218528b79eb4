import { expect } from 'vitest';
import { json } from '../support/command.js';

const label = ({ caller, service, host, name }) => JSON.stringify([caller, service, host, name]);
const sorted = (rows) => rows.toSorted((a, b) => label(a).localeCompare(label(b)));

function edgesOf({ nodes, edges }) {
  const named = edges.map(({ from, to, ...totals }) => [
    label(nodes[from]) + label(nodes[to]),
    totals,
  ]);
  return Object.fromEntries(named);
}

/** All is exact but percentiles, which are within 1 %, and the last digit of a mean. */
function expectClose(actual, expected, field = '') {
  if (typeof expected === 'object' && expected !== null) {
    expect(Object.keys(actual).sort()).toEqual(Object.keys(expected).sort());
    for (const key of Object.keys(expected)) expectClose(actual[key], expected[key], key);
  } else if (typeof expected === 'number' && /^(p\d\d|mean|deviation)Us$/.test(field)) {
    const tolerance = 0.002 + (field.startsWith('p') ? 0.01 * expected : 0);
    expect(Math.abs(actual - expected), field).toBeLessThanOrEqual(tolerance);
  } else {
    expect(actual, field).toBe(expected);
  }
}

/** Compares `top`, `graph` and `latency` on `inputs` with the same on `single`. */
export async function expectSameReports(inputs, single) {
  const both = (verb, ...flags) =>
    Promise.all([inputs, [single]].map((some) => json(verb, ...some, ...flags)));
  for (const by of ['function', 'service', 'entry']) {
    const [rows, expected] = (await both('top', '--by', by)).map(sorted);
    expect(expected.length).toBeGreaterThan(0);
    expect(rows).toEqual(expected);
  }
  const [edges, expected] = (await both('graph')).map(edgesOf);
  expect(edges).toEqual(expected);
  expectClose(...(await both('latency')).map(sorted));
  expectClose(...(await both('latency', '--pairs', '--by', 'service')).map(sorted));
}
