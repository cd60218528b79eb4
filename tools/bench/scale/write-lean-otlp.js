// Usage: write-lean-otlp.js DIR FILE. Writes the calls in DIR as OTLP JSON lines, with at most
// three attributes a span. Unlike `export otlp-lines`, it leaves out message and byte counts.
import { closeSync, openSync, writeSync } from 'node:fs';
import { loadFiles } from 'callweave/analyzer';

/** The default of OpenTelemetry's batch processor. */
const SPANS_IN_LINE = 512;
const KINDS = { internal: 1, server: 2, client: 3, producer: 4, consumer: 5 };

const graph = await loadFiles([process.argv[2]]);
const file = openSync(process.argv[3], 'w');
const batches = new Map(graph.actors.map((actor) => [actor, []]));

const text = (key, stringValue) => ({ key, value: { stringValue } });
const count = (key, value) => ({ key, value: { intValue: String(value) } });

function flush(actor) {
  const attributes = [text('service.name', actor.service), text('host.name', actor.host)];
  const scopeSpans = [{ scope: { name: 'callweave' }, spans: batches.get(actor).splice(0) }];
  const line = JSON.stringify({ resourceSpans: [{ resource: { attributes }, scopeSpans }] });
  writeSync(file, `${line}\n`);
}

function add(actor, call, [start, end], own) {
  const startNs = graph.rawTimeNs(call, start);
  const span = {
    traceId: graph.chain(call),
    spanId: own.id,
    parentSpanId: own.parent,
    name: graph.name(call),
    kind: KINDS[own.kind],
    startTimeUnixNano: String(startNs),
    endTimeUnixNano: String(graph.rawTimeNs(call, end) ?? startNs),
    attributes: [text('rpc.system', graph.transport(call)), ...own.attributes],
    status: {},
  };
  if (graph.code(call) !== null) span.attributes.push(count('status_code', graph.code(call)));
  if (batches.get(actor).push(span) === SPANS_IN_LINE) flush(actor);
}

for (let call = 0; call < graph.size; call++) {
  const parent = graph.parent(call) < 0 ? undefined : graph.id(graph.parent(call));
  const stub = graph.stubId(call);
  const [sender, receiver] = graph.oneWay(call) ? ['producer', 'consumer'] : ['client', 'server'];
  if (stub !== null) {
    const attributes = [text('server.address', graph.peer(call))];
    add(graph.caller(call), call, [1, 4], { id: stub, parent, kind: sender, attributes });
  }
  add(graph.callee(call), call, [2, 3], {
    id: graph.id(call),
    parent: stub ?? parent,
    kind: graph.local(call) ? 'internal' : receiver,
    attributes: [count('cpu_us', graph.exclusiveCpuUs(call))],
  });
}
for (const actor of graph.actors) flush(actor);
closeSync(file);
