// The library's bundle holds a copy of Callweave, and the app uses the installed one.
const { createTracer } = require('callweave');

const library = require(process.argv[2]);
const tracer = createTracer({ service: 'app' });

tracer.trace('outer', async () => {
  const chain = await library.work(() => tracer.trace('callback', () => tracer.current().chain));
  console.log(library.createTracer !== createTracer, chain === tracer.current().chain);
});
