const { createTracer } = require('callweave');

const [app, url, topic] = process.argv.slice(2);
const from = `oldest-${app}`;
const library = require(from);
require(`./${app}.cjs`)({
  from,
  library,
  url,
  topic,
  tracer: createTracer(),
  wrap: (client) => client,
});
