const { createTracer } = require('callweave');

const [app, url, topic] = process.argv.slice(2);
const library = require(app);
require(`./${app}.cjs`)({ library, url, topic, tracer: createTracer(), wrap: (client) => client });
