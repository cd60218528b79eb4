import { formatCount, printable } from '@callweave/analyzer/internal';
import type { SubscriptionStatus } from '@callweave/collector/internal';
import type { Command } from 'commander';
import { parseDurationMs, parseSize } from '../amounts.js';
import { connect } from '../collector-client.js';
import type { Io } from '../io.js';
import { examples } from '../options.js';
import { addAction, apiPath, printRows, type RemoteFlags } from '../remote-command.js';
import type { Column } from '../render/table.js';

interface Flags extends RemoteFlags {
  where?: string;
  topics?: string[];
  webhook?: string;
  queue?: number;
  heartbeat?: number;
}

const COLUMNS: Column<SubscriptionStatus>[] = [
  { title: 'NAME', cell: ({ name }) => printable(name) },
  {
    title: 'STATE',
    cell: ({ state, failure }) => printable(failure ? `${state}: ${failure}` : state),
  },
  { title: 'TO', cell: ({ webhook }) => printable(webhook ?? 'event stream') },
  { title: 'TOPICS', cell: ({ topics }) => printable(topics.join(',')) },
  { title: 'EVENTS', right: true, cell: ({ sequence }) => formatCount(sequence) },
  { title: 'BEHIND', right: true, cell: ({ sequence, sent }) => formatCount(sequence - sent) },
  { title: 'DROPPED', right: true, cell: ({ dropped }) => formatCount(dropped) },
  { title: 'FILTER', cell: ({ where }) => printable(where ?? '') },
];

export function addSubscriptions(program: Command, io: Io): void {
  const verb = program
    .command('subscriptions')
    .description("list, create, suspend, resume and delete a collector's subscriptions")
    .addHelpText(
      'after',
      examples([
        'subscriptions create pager --topics alarms --webhook https://hooks.example/pager',
      ]),
    );
  async function show(flags: Flags, method: string, parts: string[], body?: object): Promise<void> {
    const path = apiPath('subscriptions', ...parts);
    const reply = await connect(flags, io).json<SubscriptionStatus[]>(method, path, { body });
    await printRows(io, flags, COLUMNS, reply, 'There are no subscriptions.');
  }

  addAction(verb, 'list', 'show each one, and how far behind it is').action((flags: Flags) =>
    show(flags, 'GET', []),
  );
  addAction(verb, 'create <name>', 'make one, which gathers events from now on')
    .option('--webhook <url>', 'post the events there; else read them with tail --subscription')
    .option('--topics <list>', 'any of calls, alarms and actors (default: all)', (text) =>
      text.split(',').map((topic) => topic.trim()),
    )
    .option('--where <expression>', 'only the calls that pass this CEL test')
    .option('--queue <size>', 'how much it keeps for a slow reader (default: 4MB)', parseSize)
    .option('--heartbeat <duration>', 'the longest silence (default: 15s)', parseDurationMs)
    .action((name: string, flags: Flags) => {
      const { where, topics, webhook, queue: queueBytes, heartbeat: heartbeatMs } = flags;
      return show(flags, 'POST', [], { name, where, topics, webhook, queueBytes, heartbeatMs });
    });
  addAction(verb, 'suspend <name>', 'hold its events in its queue').action(
    (name: string, flags: Flags) => show(flags, 'PATCH', [name], { suspended: true }),
  );
  addAction(verb, 'resume <name>', 'send them, and all that follow').action(
    (name: string, flags: Flags) => show(flags, 'PATCH', [name], { suspended: false }),
  );
  addAction(verb, 'delete <name>', 'remove it and its queue').action((name: string, flags: Flags) =>
    connect(flags, io).json<void>('DELETE', apiPath('subscriptions', name)),
  );
}
