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
  probes: field<bigint[]>('list<int>')((graph, call) => graph.probes(call).map(BigInt)),
  durationUs: figure((graph, call) => graph.durationUs(call)),
  exclusiveCpuUs: figure((graph, call) => graph.exclusiveCpuUs(call)),
  inclusiveCpuUs: figure((graph, call) => graph.inclusiveCpuUs(call)),
  startUs: figure((graph, call) => graph.startUs(call)),
  correctedStartUs: figure((graph, call) => graph.correctedStartUs(call)),
  oneWay: flag((graph, call) => graph.oneWay(call)),
  queueUs: figure((graph, call) => graph.queueUs(call)),
  queueInferred: flag((graph, call) => graph.queueInferred(call)),
  calleeUs: figure((graph, call) => graph.calleeUs(call)),
  networkUs: figure((graph, call) => graph.networkUs(call)),
  exclusiveHeapBytes: figure((graph, call) => graph.exclusiveHeapBytes(call)),
  inclusiveHeapBytes: figure((graph, call) => graph.inclusiveHeapBytes(call)),
  host: text((graph, call) => graph.callee(call)?.host ?? null),
  peer: text((graph, call) => graph.peer(call)),
  instance: text((graph, call) => graph.instance(call)),
  code: figure((graph, call) => graph.code(call)),
  requestMessages: figure((graph, call) => graph.requestMessages(call)),
  requestBytes: figure((graph, call) => graph.requestBytes(call)),
  replyMessages: figure((graph, call) => graph.replyMessages(call)),
  replyBytes: figure((graph, call) => graph.replyBytes(call)),
  missingParent: text((graph, call) => graph.missingParent(call)),
  gap: flag((graph, call) => graph.gap(call)),
  attributes: field<Call['attributes']>('map<string, dyn>')((graph, call) =>
    graph.attributes(call),
  ),
};
