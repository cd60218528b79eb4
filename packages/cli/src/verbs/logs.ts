import {
  InputError,
  formatBytes,
  formatTime,
  formatUs,
  printable,
  shortId,
  type Call,
} from '@callweave/analyzer/internal';
import type { LogChange, LogStatus, Page } from '@callweave/collector/internal';
import { Option, type Command } from 'commander';
import { connect } from '../collector-client.js';
import { printWarnings } from '../inputs.js';
import { writeLines, type Io } from '../io.js';
import {
  describeSchedule,
  limitOptions,
  scheduleOptions,
  toLogChange,
  toSchedule,
  type LimitFlags,
  type ScheduleFlags,
} from '../log-flags.js';
import { examples, limitOption, type LimitFlag } from '../options.js';
import { addAction, apiPath, printRows, type RemoteFlags } from '../remote-command.js';
import { timeColumn } from '../render/columns.js';
import { jsonArray } from '../render/json.js';
import { table, type Column } from '../render/table.js';
import { createPaint } from '../render/text.js';

const LOGS = apiPath('logs');
const DAY_MS = 86_400_000;
const SHOWN = 100;
const MAX_PAGE = 10_000;

interface Flags extends RemoteFlags, LimitFlags, ScheduleFlags, LimitFlag {
  always?: true;
  where?: string;
  since?: string;
  until?: string;
  cursor?: string;
}

const LOG_COLUMNS: Column<LogStatus>[] = [
  { title: 'LOG', cell: ({ name }) => printable(name) },
  {
    title: 'STATE',
    cell: ({ state, cause }) => printable(state === 'halted' ? `halted: ${cause}` : state),
  },
  { title: 'SIZE', right: true, cell: ({ bytes }) => formatBytes(bytes) },
  { title: 'LIMIT', right: true, cell: ({ maxBytes }) => formatBytes(maxBytes) },
  { title: 'WHEN FULL', cell: ({ maxBytes, whenFull }) => (maxBytes ? whenFull : '') },
  {
    title: 'ALARMS AT',
    cell: ({ thresholds }) => thresholds.map((percent) => `${percent}%`).join(' '),
  },
  { title: 'MAX AGE', right: true, cell: ({ maxAgeMs }) => formatAge(maxAgeMs) },
  { title: 'OLDEST', cell: ({ fromUs }) => (fromUs === null ? '' : formatTime(fromUs, 1e6)) },
  { title: 'SCHEDULE', cell: ({ schedule }) => printable(describeSchedule(schedule)) },
  { title: 'FILTER', cell: ({ filter }) => printable(filter ?? '') },
];

const CALL_COLUMNS: Column<Call>[] = [
  { title: 'START', cell: ({ startUs }) => (startUs === null ? '' : formatTime(startUs)) },
  { title: 'CHAIN', cell: ({ chain }) => shortId(chain) },
  { title: 'SERVICE', cell: ({ service }) => printable(service ?? '') },
  { title: 'NAME', cell: ({ name }) => printable(name) },
  { title: 'STATUS', cell: ({ status }) => status },
  timeColumn('DURATION', (call) => call.durationUs),
  timeColumn('EXCL CPU', (call) => call.exclusiveCpuUs),
  timeColumn('INCL CPU', (call) => call.inclusiveCpuUs),
];

function formatAge(ms: number | null): string {
  return ms && ms % DAY_MS === 0 ? `${ms / DAY_MS} d` : formatUs(ms && ms * 1000);
}

const pathOf = (name: string): string => apiPath('logs', name);

export function addLogs(program: Command, io: Io): void {
  const logs = program
    .command('logs')
    .description("list, create, change, query and delete a collector's logs")
    .addHelpText(
      'after',
      examples([
        `logs create errors --where 'status == "error"' --max-size 1GB --thresholds 80,95`,
        "logs schedule errors --during 'mon-fri 09:00-17:00'",
        'logs query errors --since 10m',
      ]),
    );
  function add(usage: string, description: string, options: Option[] = []): Command {
    const command = addAction(logs, usage, description);
    for (const option of options) command.addOption(option);
    return command;
  }
  async function send(method: string, path: string, body: object, flags: Flags): Promise<void> {
    const log = await connect(flags, io).json<LogStatus>(method, path, { body });
    await printRows(io, flags, LOG_COLUMNS, log);
  }
  const changing = (change: (flags: Flags) => LogChange) => (name: string, flags: Flags) =>
    send('PATCH', pathOf(name), change(flags), flags);
  const where = (help: string): Option => new Option('--where <expression>', help);

  add('list', 'show each log and its state').action(async (flags: Flags) => {
    const list = await connect(flags, io).json<LogStatus[]>('GET', LOGS);
    await printRows(io, flags, LOG_COLUMNS, list, 'There are no logs.');
  });
  add('create <name>', 'make a log, which records from now on', [
    where('only the calls that pass this CEL test, with their chains'),
    ...limitOptions('it'),
    ...scheduleOptions(),
  ]).action((name: string, flags: Flags) => {
    const body = { name, filter: flags.where, ...toLogChange(flags), schedule: toSchedule(flags) };
    return send('POST', LOGS, body, flags);
  });
  add('set <name>', "change a log's limits", limitOptions('it')).action(
    changing((flags) => {
      const change = toLogChange(flags);
      if (Object.values(change).some((value) => value !== undefined)) return change;
      throw new InputError('give --max-size, --max-age, --when-full or --thresholds');
    }),
  );
  add('suspend <name>', 'stop recording into a log').action(changing(() => ({ suspended: true })));
  add('resume <name>', 'record into it again').action(changing(() => ({ suspended: false })));
  add('schedule <name>', 'say when a log records', [
    ...scheduleOptions(),
    new Option('--always', 'remove its schedule').conflicts(['start', 'stop', 'during']),
  ]).action(
    changing((flags) => {
      const schedule = toSchedule(flags) ?? null;
      if (!schedule && !flags.always)
        throw new InputError('give --start, --stop, --during or --always');
      return { schedule };
    }),
  );
  add('query <name>', "show a log's calls in order of their start, a page at a time", [
    where('only the calls that pass this CEL test'),
    new Option('--since <time>', 'only the calls that begin then or later: a date, or 5m for ago'),
    new Option('--until <time>', 'only the calls that begin before then'),
    limitOption('calls', SHOWN),
    new Option('--cursor <cursor>', 'go on after an earlier page'),
  ]).action((name: string, flags: Flags) => query(name, flags, io));
  add('delete <name>', 'remove a log and its records').action((name: string, flags: Flags) =>
    connect(flags, io).json<void>('DELETE', pathOf(name)),
  );
}

async function query(name: string, flags: Flags, io: Io): Promise<void> {
  const client = connect(flags, io);
  const { where, since, until, limit = SHOWN } = flags;
  const calls: Call[] = [];
  const warnings = new Set<string>();
  let cursor = flags.cursor;
  do {
    const page = await client.json<Page>('GET', `${pathOf(name)}/calls`, {
      query: { where, since, until, cursor, limit: Math.min(MAX_PAGE, limit - calls.length) },
    });
    calls.push(...page.calls);
    for (const warning of page.warnings) warnings.add(warning);
    cursor = page.next ?? undefined;
  } while (cursor !== undefined && calls.length < limit);

  if (calls.length === 0) warnings.add('no call passes the filters');
  printWarnings([...warnings], io);
  const end = `,"next":${JSON.stringify(cursor ?? null)}}`;
  await writeLines(
    io.stdout,
    flags.json ? jsonArray(calls, '{"calls":', end) : table(CALL_COLUMNS, calls, createPaint(io)),
  );
  if (cursor && !flags.json)
    io.stderr.write(`callweave: for the next page, add --cursor ${printable(cursor)}\n`);
}
