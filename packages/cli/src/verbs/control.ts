import { setTimeout as sleep } from 'node:timers/promises';
import {
  InputError,
  formatBytes,
  formatCount,
  formatTime,
  plural,
  printable,
  shortId,
} from '@callweave/analyzer/internal';
import type { ControlledActor, Switch } from '@callweave/collector/internal';
import { Argument, InvalidArgumentError, type Command } from 'commander';
import { connect, type CollectorClient } from '../collector-client.js';
import { printWarnings } from '../inputs.js';
import { writeLines, type Io } from '../io.js';
import { examples } from '../options.js';
import { addAction, apiPath, printRows, type RemoteFlags } from '../remote-command.js';
import { jsonValue } from '../render/json.js';
import type { Column } from '../render/table.js';

const DIMENSIONS = ['tracing', 'latency', 'cpu', 'heap', 'payloads'] as const;
/** An actor hears of a switch at its next heartbeat, and confirms it at once. */
const CONFIRM_MS = 5000;

interface Flags extends RemoteFlags {
  host?: string;
  service?: string;
  function?: string;
  instruments?: string[];
  wait?: boolean;
  all?: true;
}

const ACTOR_COLUMNS: Column<ControlledActor>[] = [
  { title: 'ACTOR', cell: ({ id }) => shortId(id) },
  { title: 'SERVICE', cell: ({ service }) => printable(service) },
  { title: 'HOST', cell: ({ host }) => printable(host) },
  {
    title: 'PID',
    right: true,
    cell: ({ pid, thread }) => (thread ? `${pid}/${thread}` : `${pid}`),
  },
  { title: 'STATE', cell: ({ state }) => state },
  { title: 'LAST HEARD', cell: ({ heardUs }) => formatTime(heardUs, 1e6) },
  { title: 'QUEUED', right: true, cell: ({ queuedBytes }) => formatBytes(queuedBytes) },
  { title: 'LOST', right: true, cell: ({ lostRecords }) => formatCount(lostRecords) },
  {
    title: 'SWITCHES',
    cell: ({ switches, applied }) => switches.join(',') + (applied ? '' : ' (not applied)'),
  },
  {
    title: 'ALLOWS PAYLOADS',
    cell: ({ status }) => printable(status?.allowPayloads.join(',') ?? ''),
  },
];

const SWITCH_COLUMNS: Column<Switch>[] = [
  { title: 'SWITCH', cell: ({ id }) => String(id) },
  { title: 'HOST', cell: ({ host }) => printable(host) },
  { title: 'SERVICE', cell: ({ service }) => printable(service) },
  { title: 'FUNCTION', cell: (given) => printable(given.function) },
  { title: 'SETS', cell: (given) => printable(settingsOf(given).join(', ')) },
];

function settingsOf(given: Switch): string[] {
  const word = (on: boolean): string => (on ? 'on' : 'off');
  return [
    ...DIMENSIONS.flatMap((name) =>
      given[name] === undefined ? [] : `${name} ${word(given[name])}`,
    ),
    ...(given.sample === undefined ? [] : [`sample ${given.sample}`]),
    ...Object.entries(given.instruments ?? {}).map(
      ([name, on]) => `instruments ${name} ${word(on)}`,
    ),
  ];
}

export function addControl(program: Command, io: Io): void {
  const verb = program
    .command('control')
    .description("list a collector's actors, and switch their tracing while they run")
    .addHelpText(
      'after',
      examples([
        "control off --service shop --function 'GET /health'",
        "control on heap --host 'web-*'",
        'control off --instruments db.pool',
        'control sample 0.1 --service shop',
        'control reset 3',
      ]),
    );
  const switching = (usage: string, description: string): Command =>
    addAction(verb, usage, description)
      .option('--host <pattern>', 'only on these hosts; * stands for any text')
      .option('--service <pattern>', 'only in these services')
      .option('--function <pattern>', 'only for the calls with such a name')
      .option('--no-wait', 'do not wait for the actors to confirm it');

  addAction(verb, 'list', 'show the actors and the switches').action((flags: Flags) =>
    list(flags, io),
  );
  for (const word of ['on', 'off']) {
    switching(word, `switch tracing ${word}, or only what is named`)
      .addArgument(new Argument('[dimension...]', 'what to switch').choices(DIMENSIONS))
      .option('--instruments <subtree>', 'the instruments under this name; repeatable', gather)
      .action((dimensions: string[], flags: Flags) => {
        const set = (names: string[]) =>
          Object.fromEntries(names.map((name) => [name, word === 'on']));
        const instruments = flags.instruments && set(flags.instruments);
        const named = dimensions.length > 0 || instruments ? dimensions : ['tracing'];
        return add({ ...set(named), instruments }, flags, io);
      });
  }
  switching('sample', 'record this share of new chains')
    .argument('<rate>', 'from 0 to 1', parseRate)
    .action((sample: number, flags: Flags) => add({ sample }, flags, io));
  addAction(verb, 'reset [switch...]', "remove switches, so that a service's own settings hold")
    .option('--all', 'remove every switch')
    .action(async (ids: string[], flags: Flags) => {
      if (!flags.all === (ids.length === 0))
        throw new InputError('name some switches, or give --all');
      const client = connect(flags, io);
      if (flags.all) await client.json('DELETE', apiPath('switches'));
      for (const id of ids) await client.json('DELETE', apiPath('switches', id));
    });
}

function gather(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function parseRate(text: string): number {
  const rate = text.trim() === '' ? NaN : Number(text);
  if (rate >= 0 && rate <= 1) return rate;
  throw new InvalidArgumentError('Give a number from 0 to 1.');
}

async function list(flags: Flags, io: Io): Promise<void> {
  const client = connect(flags, io);
  const actors = await client.json<ControlledActor[]>('GET', apiPath('actors'));
  const switches = await client.json<Switch[]>('GET', apiPath('switches'));
  if (flags.json) return writeLines(io.stdout, jsonValue({ actors, switches }));
  await printRows(io, flags, ACTOR_COLUMNS, actors, 'No actor has been heard from.');
  await writeLines(io.stdout, ['']);
  await printRows(io, flags, SWITCH_COLUMNS, switches, 'There are no switches.');
}

async function add(settings: object, flags: Flags, io: Io): Promise<void> {
  const client = connect(flags, io);
  const body = { host: flags.host, service: flags.service, function: flags.function, ...settings };
  const added = await client.json<Switch>('POST', apiPath('switches'), { body });
  await printRows(io, flags, SWITCH_COLUMNS, added);

  const actors = await liveActorsOf(added, client, flags.wait ? CONFIRM_MS : 0);
  const late = actors.filter(({ applied }) => !applied).length;
  const refusing = actors.filter(({ status }) => added.payloads && !status?.allowPayloads.length);
  const warnings = [...new Set(refusing.map(({ service }) => service))].map(
    (service) => `${service} captures no payloads, since it has not set CALLWEAVE_ALLOW_PAYLOADS`,
  );
  if (added.latency === false) {
    warnings.push(
      'this drops durations and histograms, but saves a service no work. `off cpu` and `sample` do',
    );
  }
  if (actors.length === 0)
    warnings.push('no live actor matches. The switch waits for one that does');
  else if (late > 0 && flags.wait) warnings.push(`${plural(late, 'actor')} did not confirm it yet`);
  else if (late === 0)
    io.stderr.write(`callweave: ${plural(actors.length, 'actor')} confirmed it\n`);
  printWarnings(warnings, io);
}

async function liveActorsOf({ id }: Switch, client: CollectorClient, waitMs: number) {
  for (const untilMs = Date.now() + waitMs; ; await sleep(100)) {
    const all = await client.json<ControlledActor[]>('GET', apiPath('actors'));
    const actors = all.filter(({ state, switches }) => state === 'live' && switches.includes(id));
    if (Date.now() >= untilMs || actors.every(({ applied }) => applied)) return actors;
  }
}
