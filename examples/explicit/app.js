import { createServer } from 'node:http';
import { createTracer } from 'callweave';
import { createFetch, createRequestListener } from 'callweave/http';

const tracer = createTracer({ service: 'hello' });
const fetch = createFetch(tracer);
const greet = tracer.wrap('greet', (name) => `Hello, ${name}!`);

const server = createServer(createRequestListener(tracer, (req, res) => res.end(greet('world'))));
server.listen(0, '127.0.0.1', async () => {
  const response = await fetch(`http://127.0.0.1:${server.address().port}/hello`);
  console.log(await response.text());
  server.close();
});
