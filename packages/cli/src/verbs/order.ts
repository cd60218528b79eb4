import {
  InputError,
  causalOrder,
  findEvent,
  formatUs,
  parseEventName,
  printable,
  shortId,
  type CallGraph,
  type Ordering,
  type ProbeEvent,
  type RelatedEvent,
} from '@callweave/analyzer/internal';
import { Option, type Command } from 'commander';
import { INPUT_HELP, readInputs } from '../inputs.js';
import { writeLines, type Io } from '../io.js';
import { examples, jsonOption, limitOption, type LimitFlag } from '../options.js';
import { jsonArray, jsonValue } from '../render/json.js';
import { leftOut, table, type Column } from '../render/table.js';
import { createPaint, nameLabel, type Paint } from '../render/text.js';
import type { Selected } from '../report.js';
import { selectFrom, selectionOptions, type SelectionFlags } from '../selection.js';

const SHOWN = 25;
const PROBE_NAMES = { 1: 'sends', 2: 'begins', 3: 'ends', 4: 'has the reply' };

interface Flags extends LimitFlag, SelectionFlags {
  events?: string[];
  causes?: string;
  effects?: string;
  caused?: true;
  json?: true;
}

export function addOrder(program: Command, io: Io): void {
  const command = program
    .command('order')
    .description('say whether one event caused another, came before it, or was concurrent')
    .argument('[input...]', INPUT_HELP)
    .addHelpText(
      'after',
      "\nAn event is CALL:PROBE: the first digits of a call's id, and 1 (the caller sends)," +
        '\n2 (the callee begins), 3 (the callee ends) or 4 (the caller has the reply).\n' +
        examples([
          'order --events 4bf92f35:1 00f067aa:3',
          `order --causes 00f067aa:3 --where 'service == "billing"'`,
        ]),
    );
  for (const option of [
    new Option('--events <event...>', 'two events to compare').conflicts([
      ...['causes', 'effects', 'caused', 'limit'],
      ...selectionOptions().map((filter) => filter.attributeName()),
    ]),
    new Option('--causes <event>', 'list what happened before it').conflicts('effects'),
    new Option('--effects <event>', 'list what happened after it'),
    new Option('--caused', 'list only the events that the call graph links to it'),
    limitOption('events', SHOWN),
    ...selectionOptions(),
    jsonOption(),
  ]) {
    command.addOption(option);
  }

  command.action(async (inputs: string[], flags: Flags) => {
    const { names, rest } = eventNames(flags);
    const graph = await readInputs([...inputs, ...rest], io);
    const [a, b] = names.map((name) => findEvent(graph, name));
    const paint = createPaint(io);
    const lines = b
      ? comparison(graph, [a!, b], flags, paint)
      : listing(graph, a!, { ...flags, selection: selectFrom(graph, flags, io) }, paint);
    await writeLines(io.stdout, lines);
  });
}

/** `--events` also swallows any inputs that follow it. */
function eventNames({ events, causes, effects }: Flags): { names: string[]; rest: string[] } {
  const one = causes ?? effects;
  const [names, rest] = events ? [events.slice(0, 2), events.slice(2)] : [[one!], []];
  if (events ? names.length < 2 || rest.some((text) => /^\w+:\d$/.test(text)) : one === undefined) {
    throw new InputError('give two events with --events, or one with --causes or --effects');
  }
  for (const name of names) parseEventName(name);
  return { names, rest };
}

function* comparison(
  graph: CallGraph,
  events: [ProbeEvent, ProbeEvent],
  { json }: Flags,
  paint: Paint,
): Generator<string> {
  const ordering = causalOrder(graph).compare(...events);
  if (json) {
    yield* jsonValue(ordering);
    return;
  }
  const imported = events.some(({ call, probe }) => graph.tick(call, probe) === null);
  yield verdict(ordering, imported);
  yield '';
  const label: Column<ProbeEvent> = { title: '', cell: (row) => (row === events[0] ? 'A' : 'B') };
  yield* table([label, ...eventColumns(graph, events[0], paint)], events, paint);
}

function verdict({ relation, caused }: Ordering, imported: boolean): string {
  if (relation === 'concurrent') return 'concurrent: neither A nor B happened before the other';
  if (relation === 'unknown') {
    return imported
      ? "unknown: other tools' spans have no vector clocks, and the call graph links neither to the other"
      : 'unknown: records that could link A and B are missing';
  }
  const [early, late] = relation === 'before' ? ['A', 'B'] : ['B', 'A'];
  if (!caused) return `${relation}: ${early} happened before ${late}, but did not cause it`;
  const basis = imported ? ' (inferred from parent links and timing)' : '';
  return `${relation}: ${early} caused ${late}${basis}`;
}

/** The nearest in time come first. */
function* listing(
  graph: CallGraph,
  event: ProbeEvent,
  { causes, caused, limit, json, selection }: Selected<Flags>,
  paint: Paint,
): Generator<string> {
  const order = causalOrder(graph);
  const shown = limit ?? (json ? Infinity : SHOWN);
  const direction = causes === undefined ? 1 : -1;
  const nearerFirst = (a: ProbeEvent, b: ProbeEvent): number =>
    direction *
    (graph.timeUs(a.call, a.probe)! - graph.timeUs(b.call, b.probe)! ||
      Number(order.happenedBefore(b, a)) - Number(order.happenedBefore(a, b)));

  let rows: RelatedEvent[] = [];
  const nearest = (): RelatedEvent[] => rows.sort(nearerFirst).slice(0, shown);
  let total = 0;
  for (const row of causes === undefined ? order.effects(event) : order.causes(event)) {
    if (!selection.includes(row.call) || (caused && !row.caused)) continue;
    total++;
    if (rows.push(row) > 2 * shown + 1000) rows = nearest();
  }
  rows = nearest();
  if (json) {
    yield* jsonArray(described(graph, rows));
    return;
  }

  const title = causes === undefined ? 'Possible effects of' : 'Possible causes of';
  const { service } = actorOf(graph, event);
  yield printable(`${title} ${graph.name(event.call)}, probe ${event.probe}, in ${service}`);
  if (total === 0) {
    yield 'None is known.';
    return;
  }
  const link = causes === undefined ? 'after' : 'before';
  const relation: Column<RelatedEvent> = {
    title: 'ORDER',
    cell: (row) => (row.caused ? 'caused' : paint('dim', link)),
  };
  yield* table<RelatedEvent>([relation, ...eventColumns(graph, event, paint)], rows, paint);
  yield* leftOut(rows.length, total, 'event', paint);
}

function* described(graph: CallGraph, rows: RelatedEvent[]): Generator<object> {
  for (const { call, probe, caused } of rows) {
    const { id: actor, service } = actorOf(graph, { call, probe });
    yield {
      call: graph.id(call),
      probe,
      caused,
      chain: graph.chain(call),
      service,
      name: graph.name(call),
      actor,
      timeUs: graph.originUs + graph.rawTimeUs(call, probe)!,
      correctedTimeUs: graph.originUs + graph.timeUs(call, probe)!,
    };
  }
}

function eventColumns(graph: CallGraph, origin: ProbeEvent, paint: Paint): Column<ProbeEvent>[] {
  const originUs = graph.timeUs(origin.call, origin.probe)!;
  return [
    { title: 'EVENT', cell: ({ call, probe }) => `${shortId(graph.id(call))}:${probe}` },
    { title: 'CHAIN', cell: ({ call }) => shortId(graph.chain(call)) },
    { title: 'SERVICE', cell: (event) => paint('cyan', printable(actorOf(graph, event).service)) },
    { title: 'PROBE', cell: ({ probe }) => PROBE_NAMES[probe] },
    { title: 'CALL', cell: ({ call }) => nameLabel(graph.name(call)) },
    {
      title: 'TIME',
      right: true,
      cell({ call, probe }) {
        const us = graph.timeUs(call, probe)! - originUs;
        return `${us > 0 ? '+' : ''}${formatUs(us)}`;
      },
    },
  ];
}

function actorOf(graph: CallGraph, { call, probe }: ProbeEvent): { id: string; service: string } {
  return (probe === 1 || probe === 4 ? graph.caller(call) : graph.callee(call))!;
}
