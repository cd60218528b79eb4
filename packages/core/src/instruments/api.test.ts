import { expectTypeOf, test } from 'vitest';
import { createMemorySink } from '../sink.js';
import { createTracer } from '../tracer.js';

// The type check runs these assertions.
test("a schema types an event's fields", () => {
  const tracer = createTracer({ enabled: false, sink: createMemorySink() });
  const paid = tracer.event('paid', {
    schema: { id: 'string', cents: 'number', gift: 'boolean?' },
    when: ({ cents }) => expectTypeOf(cents).toBeNumber(),
    onChange: ['id'],
  });
  paid.record({ id: 'a', cents: 1 });
  paid.end({ gift: true });
  // @ts-expect-error -- a field is missing
  paid.record({ id: 'a' });
  // @ts-expect-error -- a field has the wrong type
  paid.start({ id: 'a', cents: '1' });
  // @ts-expect-error -- it needs fields
  paid.record();

  tracer.event('plain').record();
  // @ts-expect-error -- the type may also be given with no schema
  tracer.event<{ up: boolean }>('state').record({ up: 1 });
});
