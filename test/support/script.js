// Writes records with exact times and CPU, for tests whose answers are worked out on paper.
import { writeFileSync } from 'node:fs';
import {
  Outcome,
  RecordWriter,
  StartFlag,
  fileHeader,
  halfIdHi,
  halfIdLo,
} from '@callweave/records/internal';

const OUTCOMES = { ok: Outcome.Ok, error: Outcome.Error, cancelled: Outcome.Cancelled };
export const ORIGIN_US = 1_700_000_000_000_000;

let nextId = 1;

/**
 * Returns one block for each probe of `roots`, each of which starts a chain. A call is
 * `{ name, service, host, cpuUs, calls }`, and may have:
 *
 * - `at` and `until`: its outer probes in µs. By default it follows its elder sibling, and takes
 *   its CPU's time after the children that it waits for.
 * - `networkUs`: each way. `status`: also `open`. `instance`, `transport`, `traffic`.
 * - `oneWay`: nobody waits for it. `untraced`: it has only a stub.
 *
 * A call in its parent's service and host is a local one, unless it names a transport.
 */
export function script(...roots) {
  const actors = new Map();
  const probes = [];

  function actorOf({ service, host }) {
    const key = JSON.stringify([service, host]);
    if (!actors.has(key)) {
      const info = { service, host, pid: actors.size + 1, thread: 0, originUs: ORIGIN_US };
      actors.set(key, { info, writer: new RecordWriter({ hi: nextId++ << 20, lo: nextId << 16 }) });
    }
    return actors.get(key);
  }

  function plan(given, parent, chain, fromUs) {
    const call = { service: 'app', host: 'host', ...parent?.place, at: fromUs, ...given };
    const { name, service, host, at, networkUs = 0, cpuUs = 0 } = call;
    const actor = actorOf(call);
    const local = !call.transport && !call.untraced && (!parent || parent.actor === actor);
    const transport = call.transport ?? (local ? 'local' : 'grpc');
    const flags = call.oneWay ? StartFlag.OneWay : 0;
    const shared = { call, chain, name, transport, flags };
    const stub = parent && !local ? { ...shared, actor: parent.actor, link: parent } : undefined;
    const skeleton = { ...shared, actor, place: { service, host }, link: stub ?? parent };
    skeleton.flags |= (local ? StartFlag.Local : 0) | (cpuUs === null ? 0 : StartFlag.Metered);

    if (stub) probes.push([at, 1, stub]);
    if (!call.untraced) probes.push([at + networkUs, 2, skeleton]);
    let cursorUs = at + networkUs;
    for (const child of call.calls ?? []) cursorUs = plan(child, skeleton, chain, cursorUs);
    const until = call.until ?? cursorUs + (cpuUs || 1) + networkUs;
    if (call.status === 'open') return fromUs;
    if (!call.untraced) probes.push([until - networkUs, 3, skeleton]);
    if (stub) probes.push([call.oneWay ? at : until, 4, stub]);
    return call.oneWay ? fromUs : until;
  }

  let cursorUs = 0;
  for (const root of roots) {
    const chain = { w0: nextId++, w1: 1, w2: 2, w3: 3, block: 0, slot: 0 };
    cursorUs = plan(root, undefined, chain, cursorUs);
  }
  return probes.sort(([a], [b]) => a - b).map(write);
}

function write([timeUs, probe, half]) {
  const { call, link } = half;
  const { writer, info } = half.actor;
  const tick = writer.tick + 1;
  if (probe <= 2) {
    half.tick = tick;
    half.id = { hi: halfIdHi(writer.actor, tick), lo: halfIdLo(writer.actor, tick) };
    const detail = probe === 1 ? { peer: call.peer } : { instance: call.instance };
    writer.start(probe, timeUs, half, { link: link?.id, ...detail });
  } else {
    writer.end(probe, tick, timeUs, half, {
      outcome: OUTCOMES[call.status ?? 'ok'],
      flags: 0,
      code: call.code ?? -1,
      traffic: call.traffic,
      cpuUs: probe === 3 ? (call.cpuUs ?? 0) : 0,
      heapBytes: 0,
    });
  }
  return writer.seal(info, 0, { tick, partial: false, others: [] });
}

/** Saves blocks as one record file, and returns its path. */
export function saveBlocks(path, blocks) {
  writeFileSync(path, Buffer.concat([fileHeader(), ...blocks]));
  return path;
}
