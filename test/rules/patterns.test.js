import { both, calls, checkRules, either, events, loadBlocks } from '@callweave/analyzer';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { capture } from '../support/capture.js';
import { script } from '../support/script.js';
import { arbitrarySteps } from './arbitrary.js';
import { history, judge, matches, parse, verdict } from './history.js';

const [a, b, c] = ['a', 'b', 'c'].map((name) => events(name));

describe('a then b, with no c between', () => {
  const pattern = a.andThen(b, { without: c });

  test('matches a, b', () => {
    expect(matches('a b', pattern)).toEqual([[10, 20]]);
    expect(matches('c a b c', pattern)).toEqual([[20, 30]]);
  });

  test("does not match a, c, b, even when c's record arrives last", () => {
    const [first, between, last] = history(parse('a c b'));
    expect(judge([first, last, between], pattern.never())).toMatchObject({
      verdict: 'passed',
      counterexamples: [],
    });
  });

  test("is inconclusive when c's record never arrives", () => {
    const [first, , last] = history(parse('a c b'));
    expect(judge([first, last], pattern.never())).toMatchObject({
      verdict: 'inconclusive',
      possibleViolations: 1,
      notes: ['app (pid 1) lacks blocks: 1', 'no event has name "c"'],
    });
    // Whatever was lost, a did come before b.
    expect(verdict([first, last], a.andThen(b).never())).toBe('violated');
  });

  test('is not stopped by a c that is only between them in time', () => {
    expect(matches('a c:other b', pattern)).toEqual([[10, 30]]);
  });
});

test('then is happened-before, whatever the timestamps say', () => {
  expect(matches('a:x b:y', a.andThen(b))).toEqual([]);
  const skewed = [
    { name: 'a', actor: 'x', at: 900 },
    { name: 'b', actor: 'y', at: 100, hears: 0 },
  ];
  expect(matches(skewed, a.andThen(b))).toEqual([[900, 100]]);
  expect(matches(skewed, b.andThen(a))).toEqual([]);
});

test('both takes either order, and can ask for a race', () => {
  expect(matches('b a', both(a, b))).toEqual([[10, 20]]);
  expect(matches('b a', both(a, b, { concurrent: true }))).toEqual([]);
  expect(matches('a:x a:y', both(a, a, { concurrent: true }))).toEqual([[10, 20]]);
  expect(matches('a', both(a, a))).toEqual([]);
});

test('all of one match must precede the next', () => {
  const steps = (hears) => [...parse('a:x b:y'), { name: 'c', actor: 'y', hears }];
  expect(matches(steps(undefined), both(a, b).andThen(c))).toEqual([]);
  expect(matches(steps(0), both(a, b).andThen(c))).toEqual([[10, 20, 30]]);
  expect(matches('b a c', a.andThen(b.andThen(c)))).toEqual([]);
});

test('a guard that is tried too often leaves its rule inconclusive, and says what to do', () => {
  const { tracer, graph } = capture();
  const app = tracer('app');
  for (const name of ['a', 'b']) for (let i = 0; i < 10_000; i++) app.event(name).record({ i });
  let tries = 0;
  const guard = () => void tries++;
  expect(judge(graph(), a.andThen(b, { guard }).never())).toMatchObject({
    verdict: 'inconclusive',
    notes: [expect.stringMatching(/guard .* too many pairs.* by or within/)],
  });
  // Of 100 million pairs: the first ten million, and a hundred for each b.
  expect(tries).toBeLessThan(11_100_000);
  expect(verdict(graph(), a.andThen(b, { guard, by: 'i' }).never())).toBe('passed');
});

test('either counts an event once', () => {
  expect(matches('a c b', either(a, b, events('a*')))).toEqual([[10], [30]]);
});

test('not within a time includes its bound, and is undecided when the records end first', () => {
  const late = a.notFollowedBy(b, { within: '10us' }).never();
  expect(verdict('a@0 b@10', late)).toBe('passed');
  expect(verdict('a@0 b@11', late)).toBe('violated');
  expect(judge('a@0 c@5', late)).toMatchObject({ verdict: 'inconclusive' });
  expect(verdict('a@0 c@5', a.notFollowedBy(b).never())).toBe('violated');
});

test('a match emits a derived event, which other rules find by its name', () => {
  const steps = [5, 50, 70].flatMap((us, id) => [
    { name: 'a', at: 100 * id, fields: { id } },
    { name: 'b', at: 100 * id + us, fields: { id } },
  ]);
  const results = checkRules(loadBlocks(history(steps)), {
    twice: events('slow').andThen(events('slow')).never(),
    fields: events('slow').where({ order: 2 }).count({ min: 1, max: 1 }),
    slow: a
      .notFollowedBy(b, { by: 'id', within: '20us' })
      .emit('slow', ({ fields }) => ({ order: fields.id })),
  });
  expect(results).toMatchObject([
    {
      violations: 1,
      counterexamples: [{ events: [{ fields: { id: 1 } }, { fields: { id: 2 } }] }],
    },
    { verdict: 'passed' },
  ]);
});

test('the starts and ends of calls are events', () => {
  const order = (...names) => ({
    name: 'order',
    calls: names.map((name) => ({ name, service: name })),
  });
  const paidFirst = calls('ship').starts().notPrecededBy(calls('pay').ends(), { by: 'chain' });
  const result = judge(script(order('pay', 'ship'), order('ship', 'pay')), paidFirst.never());
  expect(result).toMatchObject({
    violations: 1,
    counterexamples: [{ calls: [{ name: 'ship' }], events: [{ service: 'ship', probe: 2 }] }],
  });
});

test('a pattern on an event that is nowhere says so', () => {
  expect(judge('paid b', events('payd').andThen(b).never())).toMatchObject({
    verdict: 'unmatched',
    notes: ['no event has name "payd". Did you mean "paid"?'],
  });
});

describe('against a search of all pairs', () => {
  /** The transitive closure of program order and messages, with no vector clock. */
  function closure(steps) {
    const pasts = [];
    for (const [i, { actor, hears }] of steps.entries()) {
      const previous = steps.findLastIndex((step, j) => j < i && step.actor === actor);
      const direct = [previous, hears].filter((j) => j >= 0);
      pasts.push(new Set(direct.flatMap((j) => [j, ...pasts[j]])));
    }
    return (x, y) => pasts[y.fields.i].has(x.fields.i);
  }

  const options = fc.record(
    {
      by: fc.constant('key'),
      within: fc.constantFrom('5us', '20us'),
      guard: fc.constant((x, y) => x.fields.value <= y.fields.value),
    },
    { requiredKeys: [] },
  );

  function bruteForce(steps, { by, within, guard }) {
    const before = closure(steps);
    const [as, bs, cs] = ['a', 'b', 'c'].map((name) => steps.filter((s) => s.name === name));
    const sameKey = (x, y) => !by || x.fields.key === y.fields.key;
    const fit = (x, y) =>
      sameKey(x, y) &&
      Math.abs(x.at - y.at) <= parseInt(within ?? '9999') &&
      (guard?.(x, y) ?? true);
    const blocked = (x, y) => cs.some((z) => sameKey(x, z) && before(x, z) && before(z, y));
    const latest = (ys, xs, test) =>
      ys.flatMap((y) =>
        xs
          .filter((x) => test(x, y))
          .map((x) => [x.at, y.at])
          .slice(-1),
      );
    const anyOrder = (test) => [
      ...latest(bs, as, (x, y) => x.at < y.at && fit(x, y) && test(x, y)),
      ...latest(as, bs, (y, x) => y.at < x.at && fit(x, y) && test(y, x)),
    ];
    const lacking = (test) => as.filter((x) => !bs.some((y) => fit(x, y) && test(x, y)));
    return {
      then: latest(bs, as, (x, y) => fit(x, y) && before(x, y)),
      without: latest(bs, as, (x, y) => fit(x, y) && before(x, y) && !blocked(x, y)),
      both: anyOrder(() => true),
      race: anyOrder((x, y) => !before(x, y)),
      notFollowed: lacking(before).map(({ at }) => [at]),
      notPreceded: lacking((x, y) => before(y, x)).map(({ at }) => [at]),
    };
  }

  const patternsFor = (given) => ({
    then: a.andThen(b, given),
    without: a.andThen(b, { ...given, without: c }),
    both: both(a, b, given),
    race: both(a, b, { ...given, concurrent: true }),
    notFollowed: a.notFollowedBy(b, given),
    notPreceded: a.notPrecededBy(b, given),
  });
  const sorted = (list) => list.map(String).sort();

  test('every pattern finds the same matches', () => {
    const found = new Set();
    const agrees = (steps, given) => {
      const graph = loadBlocks(history(steps).reverse());
      const expected = bruteForce(steps, given);
      for (const [name, pattern] of Object.entries(patternsFor(given))) {
        expect([name, sorted(matches(graph, pattern))]).toEqual([name, sorted(expected[name])]);
        if (expected[name].length > 0) found.add(name);
      }
    };
    fc.assert(fc.property(arbitrarySteps(['a', 'b', 'c']), options, agrees), {
      seed: 8,
      numRuns: 250,
    });
    expect(found.size).toBe(6);
  });

  test('a lost record never turns a verdict into its opposite', () => {
    const seen = new Set();
    const isSound = (steps, given, pick) => {
      const lost = pick % steps.length;
      // Nothing shows the loss of an actor's last record, unless another has heard of it.
      fc.pre(steps.slice(lost + 1).some(({ actor }) => actor === steps[lost].actor));
      const graph = loadBlocks(history(steps).toSpliced(lost, 1));
      const truth = bruteForce(steps, given);
      for (const [name, pattern] of Object.entries(patternsFor(given))) {
        const result = verdict(graph, pattern.never());
        seen.add(result);
        if (result !== 'inconclusive') {
          expect([name, result]).toEqual([name, truth[name].length > 0 ? 'violated' : 'passed']);
        }
      }
    };
    fc.assert(fc.property(arbitrarySteps(['a', 'b', 'c'], 12), options, fc.nat(), isSound), {
      seed: 8,
      numRuns: 250,
    });
    expect([...seen].sort()).toEqual(['inconclusive', 'violated']);
  });
});
