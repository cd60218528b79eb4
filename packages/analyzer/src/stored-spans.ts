// Halves that no actor's records hold, kept in blocks all the same: each string is one, as JSON.
import {
  FormatError,
  NO_RECORDS,
  StartFlag,
  encodeBlock,
  idToHex,
  type Block,
  type Id,
} from '@callweave/records/internal';
import type { CallGraph } from './call-graph.js';
import { NONE } from './columns.js';
import type { ImportedActor, ImportedHalf } from './half-loader.js';
import { ENDED, STARTED } from './halves.js';

export interface StoredSpan {
  actor: ImportedActor;
  half: Omit<ImportedHalf, 'actor'>;
}

const BLOCK_BYTES = 256 * 1024;
/** With a nearly full block before it, it still fits the format's limit. */
const MAX_SPAN_BYTES = 700_000;

/** The blocks count from 0 under `id`. A span too large for any block is left out, and counted. */
export function packSpans(spans: StoredSpan[], id: Id): { blocks: Buffer[]; tooLarge: number } {
  const blocks: Buffer[] = [];
  let tooLarge = 0;
  for (let next = 0; next < spans.length;) {
    const strings: string[] = [];
    let [fromUs, toUs] = [Infinity, 0];
    for (let bytes = 0; bytes < BLOCK_BYTES && next < spans.length;) {
      const span = spans[next++]!;
      const text = toText(span);
      const size = Buffer.byteLength(text);
      if (size > MAX_SPAN_BYTES) {
        tooLarge++;
        continue;
      }
      strings.push(text);
      bytes += size;
      for (const ns of [span.half.startNs, span.half.endNs]) {
        if (ns === undefined) continue;
        fromUs = Math.min(fromUs, Number(ns / 1000n));
        toUs = Math.max(toUs, Number(ns / 1000n) + 1);
      }
    }
    if (strings.length === 0) break;
    const originUs = Math.min(fromUs, toUs);
    const info = { service: '', host: '', pid: 0, thread: 0, originUs, spansToUs: toUs };
    const base = { lostRecords: 0, baseTick: 0, baseTimeUs: 0, basePartial: false };
    blocks.push(
      encodeBlock({ ...NO_RECORDS, ...base, actor: id, info, sequence: blocks.length, strings }),
    );
  }
  return { blocks, tooLarge };
}

function toText({ actor, half }: StoredSpan): string {
  const { startNs, endNs, attributes = [] } = half;
  // JSON has no NaN or infinity.
  const pairs = [...attributes].map(([key, value]) => [
    key,
    typeof value === 'number' && !Number.isFinite(value) ? String(value) : value,
  ]);
  const times = { startNs: startNs?.toString(), endNs: endNs?.toString() };
  return JSON.stringify({ actor, half: { ...half, ...times, attributes: pairs } });
}

/** Empty for a block of records. */
export function unpackSpans({ info, strings }: Block): StoredSpan[] {
  if (info.spansToUs === undefined) return [];
  try {
    return strings.map((text) => {
      const span = JSON.parse(text) as StoredSpan;
      const { half } = span;
      if (!isWellFormed(span)) throw new TypeError();
      if (half.startNs !== undefined) half.startNs = BigInt(half.startNs);
      if (half.endNs !== undefined) half.endNs = BigInt(half.endNs);
      return span;
    });
  } catch {
    throw new FormatError('a stored span is not well formed');
  }
}

/** The checksum shows that a block is as it was sent, and not that a collector wrote it. */
function isWellFormed({ actor, half }: StoredSpan): boolean {
  const all = (values: unknown[], test: (value: unknown) => boolean): boolean =>
    values.every((value) => value === undefined || test(value));
  const isText = (value: unknown): value is string => typeof value === 'string';
  const fits = (form: RegExp) => (value: unknown) => isText(value) && form.test(value);
  const isSpanId = fits(/^[\da-f]{1,16}$/i);
  const isPair = ([key, value]: readonly [string, unknown]): boolean =>
    isText(key) && ['string', 'number', 'boolean'].includes(typeof value);
  const { code, requestMessages, requestBytes, replyMessages, replyBytes, cpuUs, heapBytes } = half;
  const figures = [
    code,
    requestMessages,
    requestBytes,
    replyMessages,
    replyBytes,
    cpuUs,
    heapBytes,
  ];
  return (
    isText(actor.service) &&
    fits(/^(stub|skeleton|local)$/)(half.role) &&
    fits(/^[\da-f]{1,32}$/i)(half.chain) &&
    isSpanId(half.id) &&
    (!half.link || isSpanId(half.link)) &&
    all(
      [actor.host ?? '', actor.key, half.name, half.transport, half.peer, half.instance],
      isText,
    ) &&
    all([half.startNs, half.endNs], fits(/^-?\d{1,30}$/)) &&
    all([half.status], fits(/^(ok|error|cancelled)$/)) &&
    all([actor.pid, actor.thread, ...figures], Number.isFinite) &&
    [...(half.attributes ?? [])].every(isPair)
  );
}

/** A call's halves. Loading them beside its records, or twice, still gives one call. */
export function spansOfCall(graph: CallGraph, call: number): StoredSpan[] {
  const { halves, capture } = graph;
  const count = (stored: number): number | undefined => (stored ? stored - 1 : undefined);
  return (['stub', 'skeleton'] as const).flatMap((side) => {
    const row = (side === 'stub' ? graph.stubs : graph.skeletons)[call]!;
    if (row === NONE) return [];
    const { id: key, service, host, pid, thread, originUs } = graph.actors[halves.actor[row]!]!;
    const flags = halves.startFlags[row]!;
    const text = (column: Int32Array): string | undefined =>
      capture.strings.get(column[row]!) ?? undefined;
    const time = (probes: number, us: Float64Array, ns: Uint16Array): bigint | undefined =>
      halves.state[row]! & probes
        ? BigInt(Math.round(originUs + us[row]!)) * 1000n + BigInt(ns[row]!)
        : undefined;
    const [linkHi, linkLo] = [halves.linkHi[row]!, halves.linkLo[row]!];
    const status = graph.status(call, side);
    const half: StoredSpan['half'] = {
      role: flags & StartFlag.Local ? 'local' : side,
      chain: graph.chain(call),
      id: halves.id(row),
      link: linkHi || linkLo ? idToHex(linkHi, linkLo) : undefined,
      name: text(halves.name),
      transport: text(halves.transport),
      peer: text(halves.peer),
      instance: text(halves.instance),
      startNs: time(STARTED, halves.startUs, halves.startNs),
      endNs: time(ENDED, halves.endUs, halves.endNs),
      status: status === 'open' ? undefined : status,
      oneWay: flags & StartFlag.OneWay ? true : undefined,
      code: count(halves.code[row]!),
      requestMessages: count(halves.requestMessages[row]!),
      requestBytes: count(halves.requestBytes[row]!),
      replyMessages: count(halves.replyMessages[row]!),
      replyBytes: count(halves.replyBytes[row]!),
      cpuUs: flags & StartFlag.Metered ? halves.cpuUs[row] : undefined,
      heapBytes: flags & StartFlag.HeapMetered ? halves.heapBytes[row] : undefined,
      attributes: Object.entries(graph.attributes(call, side)),
    };
    return { actor: { service, host, pid, thread, key }, half };
  });
}
