// Serves one request from Redis, with a log line and a span of its own, and prints the log.
const http = require('node:http');
const { trace } = require('@opentelemetry/api');
const Redis = require('ioredis');
const logger = require('pino')();

if (!process.argv[2]) throw new Error("give Redis's URL");
const redis = new Redis(process.argv[2]);

const server = http.createServer(async (_request, response) => {
  logger.info('asked');
  await redis.set('colour', 'teal');
  const colour = await trace.getTracer('app').startActiveSpan('look up', async (span) => {
    const value = await redis.get('colour');
    await redis.incr('colour').catch(() => logger.info('not a number'));
    span.end();
    return value;
  });
  response.end(colour);
});

redis.once('ready', () => {
  server.listen(0, '127.0.0.1', async () => {
    const response = await fetch(`http://127.0.0.1:${server.address().port}/colour`);
    logger.info(await response.text());
    redis.disconnect();
    server.close().closeAllConnections();
  });
});
