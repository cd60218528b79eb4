import type { CallGraph } from './call-graph.js';
import type { Call } from './call.js';
import { NONE } from './columns.js';

interface Field<Value> {
  /** In CEL. Every figure is a double, so that a ratio of two counts is not rounded down. */
  type: string;
  read: (graph: CallGraph, call: number) => Value;
}

const field =
  <Value>(type: string) =>
  (read: Field<Value>['read']): Field<Value> => ({ type, read });
const text = field<string | null>('string');
const figure = field<number | null>('double');
const flag = field<boolean>('bool');

const idOf = (graph: CallGraph, call: number): string | null =>
  call === NONE ? null : graph.id(call);

/** The fields of a `Call`, each read alone. */
export const CALL_FIELDS = {
  id: text((graph, call) => graph.id(call)),
  chain: text((graph, call) => graph.chain(call)),
  parent: text((graph, call) => idOf(graph, graph.parent(call))),
  transaction: text((graph, call) => graph.id(graph.transaction(call))),
  derivedFrom: text((graph, call) => idOf(graph, graph.derivedFrom(call))),
  service: text((graph, call) => graph.callee(call)?.service ?? null),
  caller: text((graph, call) => graph.caller(call)?.service ?? null),
  name: text((graph, call) => graph.name(call)),
  transport: text((graph, call) => graph.transport(call)),
  status: text((graph, call) => graph.status(call)),
  probes: field<bigint[]>('list<int>')((graph, call) => graph.call(call).probes.map(BigInt)),
  durationUs: figure((graph, call) => graph.durationUs(call)),
  exclusiveCpuUs: figure((graph, call) => graph.exclusiveCpuUs(call)),
  inclusiveCpuUs: figure((graph, call) => graph.inclusiveCpuUs(call)),
  startUs: figure((graph, call) => graph.startUs(call)),
  host: text((graph, call) => graph.callee(call)?.host ?? null),
  peer: text((graph, call) => graph.peer(call)),
  instance: text((graph, call) => graph.instance(call)),
  code: figure((graph, call) => graph.call(call).code),
  requestMessages: figure((graph, call) => graph.call(call).requestMessages),
  requestBytes: figure((graph, call) => graph.call(call).requestBytes),
  replyMessages: figure((graph, call) => graph.call(call).replyMessages),
  replyBytes: figure((graph, call) => graph.call(call).replyBytes),
  missingParent: text((graph, call) => graph.call(call).missingParent),
  gap: flag((graph, call) => graph.call(call).gap),
  attributes: field<Call['attributes']>('map<string, dyn>')(
    (graph, call) => graph.call(call).attributes,
  ),
};
