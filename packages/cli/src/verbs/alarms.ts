import {
  InputError,
  formatCount,
  formatShare,
  formatTime,
  formatUs,
  parseDurationUs,
  printable,
} from '@callweave/analyzer/internal';
import type { Alarm, Threshold } from '@callweave/collector/internal';
import { Option, type Command } from 'commander';
import { connect } from '../collector-client.js';
import { writeLines, type Io } from '../io.js';
import { examples } from '../options.js';
import { addAction, apiPath, printRows, type RemoteFlags } from '../remote-command.js';
import { jsonValue } from '../render/json.js';
import type { Column } from '../render/table.js';

const METRICS: Record<string, Threshold['metric']> = {
  calls: 'calls',
  errors: 'errors',
  'error-rate': 'errorRate',
  mean: 'meanUs',
  p50: 'p50Us',
  p90: 'p90Us',
  p99: 'p99Us',
  max: 'maxUs',
  cpu: 'cpuUs',
};

interface Flags extends RemoteFlags {
  by?: string;
}

interface ThresholdFlags extends RemoteFlags {
  metric: string;
  high: string;
  low: string;
  service?: string;
  function?: string;
  side?: string;
  falling?: true;
  severity?: string;
}

const stateOf = ({ cleared, acknowledged }: Alarm): string =>
  (cleared ? 'cleared' : 'active') + (acknowledged ? ', acknowledged' : '');

const ALARM_COLUMNS: Column<Alarm>[] = [
  { title: 'ID', right: true, cell: ({ id }) => String(id) },
  { title: 'SEVERITY', cell: ({ severity }) => severity },
  { title: 'STATE', cell: stateOf },
  { title: 'RAISED', cell: ({ raisedUs }) => formatTime(raisedUs, 1e6) },
  { title: 'OBJECT', cell: ({ object }) => printable(object) },
  { title: 'CAUSE', cell: ({ cause }) => printable(cause) },
  { title: 'MESSAGE', cell: ({ message }) => printable(message) },
];

const THRESHOLD_COLUMNS: Column<Threshold>[] = [
  { title: 'THRESHOLD', cell: ({ name }) => printable(name) },
  { title: 'SERVICE', cell: ({ service }) => printable(service) },
  { title: 'FUNCTION', cell: (threshold) => printable(threshold.function) },
  { title: 'SIDE', cell: ({ side }) => side },
  {
    title: 'METRIC',
    cell: ({ metric }) => Object.keys(METRICS).find((name) => METRICS[name] === metric)!,
  },
  { title: 'HIGH', right: true, cell: ({ metric, high }) => formatLevel(metric, high) },
  { title: 'LOW', right: true, cell: ({ metric, low }) => formatLevel(metric, low) },
  { title: 'RAISES AT', cell: ({ falling }) => (falling ? 'low' : 'high') },
  { title: 'SEVERITY', cell: ({ severity }) => severity },
];

export function addAlarms(program: Command, io: Io): void {
  const verb = program
    .command('alarms')
    .description("list, acknowledge, comment on and clear a collector's alarms, and set thresholds")
    .addHelpText(
      'after',
      examples([
        'alarms ack 7',
        "alarms comment 7 'rolling back'",
        'alarms threshold slow --service shop --metric p99 --high 500ms --low 300ms',
      ]),
    );
  const signed = (usage: string, description: string): Command =>
    addAction(verb, usage, description).option('--by <name>', 'who does it (default: USER)');
  async function act(action: string, ids: string[], flags: Flags, text?: string): Promise<void> {
    const client = connect(flags, io);
    const body = { by: flags.by ?? (io.env.USER || io.env.USERNAME || undefined), text };
    const alarms: Alarm[] = [];
    for (const id of ids)
      alarms.push(await client.json('POST', apiPath('alarms', id, action), { body }));
    await printRows(io, flags, ALARM_COLUMNS, alarms);
  }

  addAction(verb, 'list', 'show those not yet both cleared and acknowledged').action(
    async (flags: Flags) => {
      const alarms = await connect(flags, io).json<Alarm[]>('GET', apiPath('alarms'));
      await printRows(io, flags, ALARM_COLUMNS, alarms, 'There are no alarms.');
    },
  );
  addAction(verb, 'show <id>', 'show one, with its comments and example chains').action(
    async (id: string, flags: Flags) => {
      const client = connect(flags, io);
      const alarm = await client.json<Alarm>('GET', apiPath('alarms', id));
      await writeLines(io.stdout, flags.json ? jsonValue(alarm) : details(alarm, client.url));
    },
  );
  signed('ack <id...>', 'say that someone has seen them')
    .alias('acknowledge')
    .action((ids: string[], flags: Flags) => act('acknowledge', ids, flags));
  signed('clear <id...>', 'say that their cause is gone').action((ids: string[], flags: Flags) =>
    act('clear', ids, flags),
  );
  signed('comment <id> <text>', 'add a note').action((id: string, text: string, flags: Flags) =>
    act('comments', [id], flags, text),
  );
  addThresholds(verb, io);
}

function addThresholds(verb: Command, io: Io): void {
  addAction(verb, 'thresholds', 'list the thresholds').action(async (flags: Flags) => {
    const list = await connect(flags, io).json<Threshold[]>('GET', apiPath('thresholds'));
    await printRows(io, flags, THRESHOLD_COLUMNS, list, 'There are no thresholds.');
  });
  addAction(verb, 'threshold <name>', "set a threshold on each function's roll-ups")
    .addOption(
      new Option('--metric <metric>', 'what to watch')
        .choices(Object.keys(METRICS))
        .makeOptionMandatory(),
    )
    .requiredOption('--high <level>', 'raise the alarm here, such as 500ms, 5% or 1000')
    .requiredOption('--low <level>', 'clear it here')
    .option('--falling', 'the other way round: raise at the low level, and clear at the high')
    .option('--service <pattern>', 'only in these services; * stands for any text')
    .option('--function <pattern>', 'only for these functions')
    .addOption(
      new Option('--side <side>', 'who measures (default: callee)').choices(['callee', 'caller']),
    )
    .option('--severity <severity>', 'warning, minor, major or critical (default: major)')
    .action(async (name: string, flags: ThresholdFlags) => {
      const { service, side, falling, severity } = flags;
      const metric = METRICS[flags.metric]!;
      const [high, low] = [flags.high, flags.low].map((text) => parseLevel(metric, text));
      const body = {
        name,
        metric,
        high,
        low,
        service,
        function: flags.function,
        side,
        falling,
        severity,
      };
      const set = await connect(flags, io).json<Threshold>('POST', apiPath('thresholds'), { body });
      await printRows(io, flags, THRESHOLD_COLUMNS, set);
    });
  addAction(verb, 'delete-threshold <name>', 'remove a threshold, and clear its alarms').action(
    (name: string, flags: Flags) =>
      connect(flags, io).json<void>('DELETE', apiPath('thresholds', name)),
  );
}

function parseLevel(metric: string, text: string): number {
  const isTime = metric.endsWith('Us');
  const [, digits, percent] = /^(\d*\.?\d+) ?(%?)$/.exec(text.trim()) ?? [];
  const plain = percent && metric !== 'errorRate' ? NaN : Number(digits) / (percent ? 100 : 1);
  const level = isTime && plain !== 0 ? (parseDurationUs(text) ?? NaN) : plain;
  if (level >= 0) return level;
  const example = isTime ? '500ms' : metric === 'errorRate' ? '5%' : '1000';
  throw new InputError(`"${text}" is not a level of this metric, such as ${example}`);
}

function formatLevel(metric: string, level: number): string {
  if (metric.endsWith('Us')) return formatUs(level);
  return metric === 'errorRate' ? formatShare(level, 1) : formatCount(level);
}

function details(alarm: Alarm, url: string): string[] {
  const { cleared, acknowledged } = alarm;
  const at = (us: number, what: string): string => `${formatTime(us, 1e6)}  ${what}`;
  return [
    `Alarm ${alarm.id}: ${alarm.severity}, ${stateOf(alarm)}`,
    `${alarm.object}: ${alarm.cause}`,
    alarm.message,
    '',
    ...[
      at(alarm.raisedUs, 'raised'),
      ...(acknowledged ? [at(acknowledged.atUs, `acknowledged by ${acknowledged.by}`)] : []),
      ...(cleared ? [at(cleared.atUs, `cleared by ${cleared.by ?? 'the collector'}`)] : []),
      ...alarm.comments.map(({ atUs, by, text }) => at(atUs, `${by}: ${text}`)),
    ].sort((a, b) => Date.parse(a.split(' ')[0]!) - Date.parse(b.split(' ')[0]!)),
    ...(alarm.chains.length > 0 ? ['', 'Example chains, for tree --chain:'] : []),
    ...alarm.chains.map((chain, i) => `${chain}  ${url}${alarm.links[i]}`),
  ].map(printable);
}
