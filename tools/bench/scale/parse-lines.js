// Usage: parse-lines.js FILE. Prints the time spent within JSON.parse: reading the file is free.
import { createReadStream } from 'node:fs';
import { createInterface } from 'node:readline';

const total = { spans: 0, wallMs: 0, cpuMs: 0 };
const input = createReadStream(process.argv[2], { highWaterMark: 1 << 20 });
for await (const line of createInterface({ input })) {
  const [cpuBefore, before] = [process.cpuUsage(), performance.now()];
  const { resourceSpans } = JSON.parse(line);
  total.wallMs += performance.now() - before;
  const { user, system } = process.cpuUsage(cpuBefore);
  total.cpuMs += (user + system) / 1000;
  for (const { scopeSpans } of resourceSpans) total.spans += scopeSpans[0].spans.length;
}
console.log(JSON.stringify(total));
