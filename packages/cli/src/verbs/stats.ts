import {
  booksOf,
  instrumentsOf,
  plural,
  printable,
  shortId,
  type ActorBooks,
} from '@callweave/analyzer/internal';
import { limitOption, type LimitFlag } from '../options.js';
import { countColumn, timeColumn } from '../render/columns.js';
import { instrumentTables } from '../render/instruments.js';
import { jsonArray } from '../render/json.js';
import { leftOut, table, type Column } from '../render/table.js';
import type { Paint } from '../render/text.js';
import type { Report } from '../report.js';

const SHOWN = 50;

function identity(paint: Paint): Column<ActorBooks>[] {
  return [
    { title: 'SERVICE', cell: ({ service }) => paint('cyan', printable(service)) },
    { title: 'ACTOR', cell: ({ id }) => printable(shortId(id)) },
  ];
}

const time = timeColumn<ActorBooks>;

/** Only for actors that have runtime events. */
function pauses(title: string, kind: 'gc' | 'stalls'): Column<ActorBooks>[] {
  return [
    countColumn(title, (row) => row[kind]!.count),
    time('TOTAL', (row) => row[kind]!.totalUs),
    time('LONGEST', (row) => row[kind]!.longestUs),
  ];
}

function notes({ thread, lostRecords, missingBlocks }: ActorBooks, paint: Paint): string {
  const losses = [
    lostRecords > 0 && `${plural(lostRecords, 'record')} lost`,
    missingBlocks > 0 && `${plural(missingBlocks, 'block')} missing`,
  ].flatMap((loss) => (loss ? paint('yellow', loss) : []));
  return [...(thread > 0 ? [`worker ${thread}`] : []), ...losses].join(', ');
}

export const stats: Report<LimitFlag> = {
  name: 'stats',
  description: "show where each actor's CPU went, its collections and stalls, and the instruments",
  examples: ['stats', `stats --where 'service == "renderer"' --json`],
  options: () => [limitOption('actors and instruments', SHOWN)],
  load: { allowNoCalls: true },

  *json(graph, flags) {
    yield* jsonArray(booksOf(graph, flags).slice(0, flags.limit), '{"actors":', ',');
    yield* jsonArray(instrumentsOf(graph, flags).slice(0, flags.limit), '"instruments":', '}');
  },

  *text(graph, flags, paint) {
    const all = booksOf(graph, flags);
    const rows = all.slice(0, flags.limit ?? SHOWN);
    yield 'CPU of each actor: in calls + tracing + unattributed = thread';
    yield* table<ActorBooks>(
      [
        ...identity(paint),
        countColumn('CALLS', (row) => row.calls),
        time('IN CALLS', (row) => row.callsCpuUs),
        time('TRACING', (row) => row.tracingCpuUs),
        time('UNATTRIBUTED', (row) => row.unattributedCpuUs),
        time('THREAD', (row) => row.threadCpuUs),
        time('PROCESS', (row) => row.processCpuUs),
        { title: 'NOTES', cell: (row) => notes(row, paint) },
      ],
      rows,
      paint,
    );
    const paused = rows.filter(({ events }) => events.length > 0);
    if (paused.length > 0) yield* ['', 'Garbage collections and event-loop stalls'];
    yield* table(
      [...identity(paint), ...pauses('GCS', 'gc'), ...pauses('STALLS', 'stalls')],
      paused,
      paint,
    );
    yield* leftOut(rows.length, all.length, 'actor', paint);

    const instruments = instrumentsOf(graph, flags);
    const shown = instruments.slice(0, flags.limit ?? SHOWN);
    yield* instrumentTables(shown, paint);
    yield* leftOut(shown.length, instruments.length, 'instrument', paint);
  },
};
