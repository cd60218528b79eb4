// `concurrency --call`.
import {
  formatEstimate,
  formatUs,
  meanwhile,
  pickCall,
  plural,
  printable,
  shortId,
  type CallGraph,
  type Neighbour,
} from '@callweave/analyzer/internal';
import type { LimitFlag } from '../options.js';
import { timeColumn } from '../render/columns.js';
import { jsonArray } from '../render/json.js';
import { leftOut, table } from '../render/table.js';
import { nameLabel, paintStatus, type Paint } from '../render/text.js';
import type { Selected } from '../report.js';

export function meanwhileJson(
  graph: CallGraph,
  which: string,
  { selection, limit }: Selected<LimitFlag>,
): Iterable<string> {
  const subject = pickCall(graph, which, selection);
  const { others, actor, ...rest } = meanwhile(graph, subject);
  const { id, service, host, pid, thread } = actor;
  const head = { call: graph.call(subject), actor: { id, service, host, pid, thread }, ...rest };
  const rows = others.slice(0, limit).map(({ call, ...figures }) => ({
    id: graph.id(call),
    chain: graph.chain(call),
    name: graph.name(call),
    status: graph.status(call),
    ...figures,
  }));
  return jsonArray(rows, `${JSON.stringify(head).slice(0, -1)},"others":`, '}');
}

export function* meanwhileText(
  graph: CallGraph,
  which: string,
  { selection, limit }: Selected<LimitFlag>,
  paint: Paint,
): Generator<string> {
  const subject = pickCall(graph, which, selection);
  const { actor, windowUs, ownCpuUs, othersCpuUs, others, pauses } = meanwhile(graph, subject);
  const { id, chain, name, status } = graph.call(subject);
  const estimated = others.some(({ inferred, cpuUs }) => inferred && cpuUs);
  const cpu = (us: number | null, inferred = false): string =>
    us === null ? '' : `, ${formatEstimate(us, inferred)} CPU`;

  const ids = `call ${shortId(id)} of chain ${shortId(chain)}`;
  yield `${nameLabel(name)} (${ids}): ${paintStatus(status, paint)}${cpu(ownCpuUs)}`;
  const thread = actor.thread ? `, thread ${actor.thread}` : '';
  const place = printable(actor.service) + (actor.pid ? ` (pid ${actor.pid}${thread})` : '');
  const rest = `${plural(others.length, 'other call')}${cpu(othersCpuUs, estimated)}`;
  yield `In ${place}, during the ${formatUs(windowUs)} up to its reply: ${rest}`;
  for (const type of new Set(pauses.map((pause) => pause.type))) {
    const some = pauses.filter((pause) => pause.type === type);
    const us = some.reduce((total, { overlapUs }) => total + overlapUs, 0);
    yield `Held up by ${plural(some.length, type === 'gc' ? 'garbage collection' : printable(type))}: ${formatUs(us)}`;
  }
  if (others.length === 0) return;

  const rows = others.slice(0, limit);
  yield* table<Neighbour>(
    [
      { title: 'CHAIN', cell: ({ call }) => shortId(graph.chain(call)) },
      { title: 'ID', cell: ({ call }) => shortId(graph.id(call)) },
      { title: 'NAME', cell: ({ call }) => nameLabel(graph.name(call)) },
      { title: 'STATUS', cell: ({ call }) => paintStatus(graph.status(call), paint) },
      timeColumn('BEGAN', (row) => row.offsetUs),
      timeColumn('OVERLAP', (row) => row.overlapUs),
      {
        title: 'CPU MEANWHILE',
        right: true,
        cell: (row) => formatEstimate(row.cpuUs, row.inferred),
      },
    ],
    rows,
    paint,
  );
  if (estimated) yield paint('dim', '~ inferred: a share by time of a call that also ran outside.');
  yield* leftOut(rows.length, others.length, 'call', paint);
}
