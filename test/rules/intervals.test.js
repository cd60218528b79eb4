import { events, loadBlocks } from '@callweave/analyzer';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { arbitrarySteps } from './arbitrary.js';
import { history, judge, parse, spans, verdict } from './history.js';

const [a, b, c, d, e] = ['a', 'b', 'c', 'd', 'e'].map((name) => events(name));
const [ab, cd] = [a.until(b), c.until(d)];

test('on a, a, b: from each a to the next b is two intervals, and back from each b is one', () => {
  expect(spans('a a b', a.until(b))).toEqual([
    [10, 30],
    [20, 30],
  ]);
  expect(spans('a a b', b.since(a))).toEqual([[20, 30]]);
});

test('intervals are half-open: [0,5) and [5,9) do not intersect', () => {
  for (const touching of ['a@0 b@5 c@5 d@9', 'a@0 c:y@5 b@5 d:y@9']) {
    expect(verdict(touching, ab.neverIntersects(cd))).toBe('passed');
    expect(verdict(touching, ab.intersects(cd))).toBe('violated');
    expect(spans(touching, ab.intersection(cd))).toEqual([]);
    expect(verdict(touching, ab.before(cd, { max: '0ms' }))).toBe('passed');
  }
  expect(verdict('a@0 c@4 b@5 d@9', ab.neverIntersects(cd))).toBe('violated');
});

test('within one microsecond, happened-before decides', () => {
  expect(verdict('a@1 e@1 b@1', ab.eventually(e))).toBe('passed');
  expect(verdict('a@1 b@1 e@1', ab.eventually(e))).toBe('violated');
});

test('an event that both ends and starts intervals makes them follow each other', () => {
  expect(spans('a a a', a.until(a))).toEqual([
    [10, 20],
    [20, 30],
    [30, null],
  ]);
});

test('an event that states an earlier time counts when it was recorded', () => {
  expect(spans([...parse('a b'), { name: 'a', statedUs: 1 }], ab)).toEqual([
    [10, 20],
    [30, null],
  ]);
});

test('within ends an interval, and bounds the look back', () => {
  expect(spans('a@0 b@50', a.until(b, { within: '20us' }))).toEqual([[0, 20]]);
  expect(spans('a@0 b@20 b@21', b.since(a, { within: '20us' }))).toEqual([[0, 20]]);
});

test('while a condition holds, for each key', () => {
  const steps = [1, 7, 9, 2, 8].map((depth) => ({ name: 'a', fields: { depth, queue: 'q' } }));
  steps.splice(2, 0, { name: 'a', fields: { depth: 0, queue: 'other' } });
  const deep = ({ fields }) => fields.depth > 5;
  expect(spans(steps, a.while(deep, { by: 'queue' }))).toEqual([
    [20, 50],
    [60, null],
  ]);
  expect(spans(steps, a.while(deep))).toHaveLength(3);
});

test('ends pair by one key, and the intervals compare by another', () => {
  const update = (mark, id, account) => ({ name: 'update', mark, fields: { id, account } });
  const steps = (account) => [
    ...[update('start', 1, 'p'), update('start', 2, account)],
    ...[update('end', 1, 'p'), update('end', 2, account)],
  ];
  const rule = events({ name: 'update', mark: 'start' })
    .until(events({ name: 'update', mark: 'end' }), { by: 'id', groupBy: 'account' })
    .neverOverlap();
  expect(verdict(steps('q'), rule)).toBe('passed');
  expect(judge(steps('p'), rule).counterexamples).toMatchObject([
    { intervals: [{ key: 'p' }, { key: 'p' }] },
  ]);
});

test('always and eventually look only within each interval', () => {
  const steps = (inside) => [
    { name: 'e', fields: { ok: false } },
    ...[{ name: 'a' }, { name: 'e', fields: { ok: inside } }, { name: 'b' }],
  ];
  expect(verdict(steps(true), ab.always(e, { ok: true }))).toBe('passed');
  expect(verdict(steps(false), ab.always(e, { ok: true }))).toBe('violated');
  expect(judge('a e b a b e', ab.eventually(e)).violations).toBe(1);
});

test('an interval that is still open leaves eventually undecided', () => {
  expect(judge('e a', ab.eventually(e))).toMatchObject({
    verdict: 'inconclusive',
    notes: expect.arrayContaining(['the records end before the interval does']),
  });
  expect(verdict('a b e', ab.before(cd, { max: '1s' }))).toBe('inconclusive');
  expect(verdict('a b e', ab.before(cd))).toBe('violated');
});

test('a lost end is no proof of an overlap', () => {
  const blocks = history(parse('a b a b'));
  expect(verdict(blocks, ab.neverOverlap())).toBe('passed');
  expect(verdict(blocks.toSpliced(1, 1), ab.neverOverlap())).toBe('inconclusive');
});

test('a rule on no interval says so', () => {
  expect(verdict('c d', ab.includes(cd))).toBe('unmatched');
});

test('operations and relations agree with those on sets of microseconds', () => {
  const agrees = (random, shiftUs) => {
    // Closes all that is open, and goes on long enough to decide every rule.
    const steps = [...random, ...parse('b@300 d@301 e@900')];
    const times = (name) => steps.filter((step) => step.name === name).map(({ at }) => at);
    const xs = times('a').map((at) => [at, times('b').find((end) => end > at)]);
    const ys = times('d')
      .map((at) => [times('c').findLast((start) => start < at), at])
      .filter(([start]) => start !== undefined)
      .map((span) => span.map((us) => us + shiftUs));
    const dc = d.since(c).shift(`${shiftUs}us`);
    const graph = loadBlocks(history(steps));

    const all = Array.from({ length: 340 }, (_, us) => us - 10);
    const covers = (set, us) => set.some(([start, end]) => start <= us && us < end);
    const runs = (test) => {
      const inside = (us) => test(covers(xs, us), covers(ys, us));
      const bounds = all.filter((us) => inside(us) !== inside(us - 1));
      return bounds.flatMap((us, i) => (i % 2 ? [] : [[us, bounds[i + 1]]]));
    };
    expect(spans(graph, ab.union(dc))).toEqual(runs((x, y) => x || y));
    expect(spans(graph, ab.intersection(dc))).toEqual(runs((x, y) => x && y));
    expect(spans(graph, ab.difference(dc))).toEqual(runs((x, y) => x && !y));

    const meet = (x, y) => x[0] < y[1] && y[0] < x[1];
    for (const [rule, holds] of [
      [ab.includes(dc), (x) => ys.some((y) => x[0] <= y[0] && y[1] <= x[1])],
      [ab.intersects(dc), (x) => ys.some((y) => meet(x, y))],
      [ab.neverIntersects(dc), (x) => !ys.some((y) => meet(x, y))],
      [ab.always(dc), (x) => all.every((us) => !covers([x], us) || covers(ys, us))],
      [ab.eventually(c), (x) => times('c').some((us) => covers([x], us))],
      [ab.neverOverlap(), (x) => !xs.some((other) => other[0] < x[0] && meet(x, other))],
      [
        ab.before(dc, { min: '2us', max: '9us' }),
        (x) => ys.some(([start]) => start - x[1] >= 2 && start - x[1] <= 9),
      ],
    ]) {
      const { violations, possibleViolations } = judge(graph, rule);
      expect([rule.spec.op, violations, possibleViolations]).toEqual([
        rule.spec.op,
        xs.filter((x) => !holds(x)).length,
        0,
      ]);
    }
  };
  const shifts = fc.integer({ min: -7, max: 7 });
  fc.assert(fc.property(arbitrarySteps(['a', 'b', 'c', 'd']), shifts, agrees), {
    seed: 8,
    numRuns: 150,
  });
});
