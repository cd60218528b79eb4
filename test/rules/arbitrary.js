import fc from 'fast-check';

/** Steps for `history`, each with its index as the field `i`. Times strictly increase. */
export function arbitrarySteps(names, maxLength = 30) {
  const step = fc.record({
    name: fc.constantFrom(...names),
    actor: fc.constantFrom('x', 'y', 'z'),
    gapUs: fc.integer({ min: 1, max: 6 }),
    back: fc.integer({ min: 0, max: 3 }),
    key: fc.integer({ min: 0, max: 1 }),
    value: fc.integer({ min: 0, max: 3 }),
  });
  return fc.array(step, { minLength: 1, maxLength, size: 'max' }).map((steps) => {
    let at = 0;
    return steps.map(({ name, actor, gapUs, back, key, value }, i) => ({
      ...{ name, actor, at: (at += gapUs), fields: { i, key, value } },
      hears: back > 0 && i >= back ? i - back : undefined,
    }));
  });
}
