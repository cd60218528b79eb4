import { setTimeout as sleep } from 'node:timers/promises';
import {
  InputError,
  checkFilter,
  formatTime,
  formatUs,
  plural,
  printable,
  shortId,
  type Call,
} from '@callweave/analyzer/internal';
import type { ActorState, Alarm, LiveSnapshot } from '@callweave/collector/internal';
import { Option, type Command } from 'commander';
import {
  CollectorError,
  collectorOption,
  connect,
  type CollectorClient,
} from '../collector-client.js';
import type { Io } from '../io.js';
import { examples, parseCount, type LimitFlag } from '../options.js';
import { apiPath, type RemoteFlags } from '../remote-command.js';
import { createPaint, nameLabel, paintStatus, serviceLabel, type Paint } from '../render/text.js';
import { serverEvents, type ServerEvent } from '../server-events.js';

const STOP_SIGNALS = ['SIGINT', 'SIGTERM'] as const;
const RETRY_MS = 500;
const LEAVE_MS = 2000;
const SHOWN_OPEN = 10;

interface Flags extends RemoteFlags, LimitFlag {
  where?: string;
  subscription?: string;
}

export function addTail(program: Command, io: Io): void {
  program
    .command('tail')
    .description("print calls as they finish, from a collector's live stream")
    .option('--where <expression>', 'only the calls that pass this CEL test')
    .addOption(
      new Option('--subscription <name>', 'read a lasting subscription').conflicts('where'),
    )
    .option('-n, --limit <count>', 'stop after this many calls', parseCount)
    .option('--json', 'print each call as one line of JSON')
    .addOption(collectorOption())
    .addHelpText('after', examples([`tail --where 'status == "error" || durationUs > 1e6'`]))
    .action((flags: Flags) => tail(flags, io));
}

async function tail(flags: Flags, io: Io): Promise<void> {
  const { where, subscription } = flags;
  checkFilter({ where });
  const client = connect(flags, io);
  const path = subscription ? apiPath('subscriptions', subscription, 'events') : apiPath('tail');
  const paint = createPaint(io);
  const note = (text: string): unknown => io.stderr.write(`callweave: ${printable(text)}\n`);
  const stopping = new AbortController();
  const { signal } = stopping;
  const stop = (): void => stopping.abort();
  let left = flags.limit ?? Infinity;
  let lastId: string | undefined;
  let name: string | undefined;
  let replaced = false;

  async function print(events: ServerEvent[]): Promise<void> {
    let text = '';
    let readId = lastId;
    for (const { id, event, data } of events) {
      if (left === 0) break;
      readId = id ?? readId;
      replaced ||= event === 'replaced';
      if (event === 'call') {
        left--;
        text += `${flags.json ? data : callLine(JSON.parse(data) as Call, paint)}\n`;
      } else {
        for (const line of notesOn(event, JSON.parse(data))) note(line);
      }
    }
    // It reads no faster than it can print, and stops quietly when the reader goes away.
    const failure = text && (await new Promise((resolve) => io.stdout.write(text, resolve)));
    if (!failure) lastId = readId;
    if (failure || replaced || left === 0) stop();
  }

  io.stdout.on('error', stop);
  for (const each of STOP_SIGNALS) process.on(each, stop);
  try {
    while (!signal.aborted) {
      let connected = false;
      try {
        const response = await client.open('GET', path, {
          query: { where, after: lastId },
          signal,
        });
        name = response.headers['callweave-subscription']?.toString();
        if (!name) {
          response.destroy();
          throw new InputError(`${client.url} does not answer as a collector does`);
        }
        connected = true;
        for await (const events of serverEvents(response)) await print(events);
      } catch (error) {
        if (signal.aborted) break;
        const { status = 500 } = error as CollectorError;
        const passing = connected || (error instanceof CollectorError && status >= 429);
        if (!name || !passing) throw error;
      }
      if (connected && !signal.aborted) note('the connection ended. Trying again');
      await sleep(RETRY_MS, undefined, { signal }).catch(() => {});
    }
  } finally {
    for (const each of STOP_SIGNALS) process.off(each, stop);
  }
  if (replaced) throw new InputError(`another reader has taken over the subscription "${name}"`);
  if (name) await leave(client, name, subscription === undefined ? undefined : { after: lastId });
}

/** Removes a temporary subscription, and puts a named one back to what was printed. */
async function leave(client: CollectorClient, name: string, body?: object): Promise<void> {
  const options = { body, signal: AbortSignal.timeout(LEAVE_MS) };
  // The collector may be down, and the command must still end.
  await client
    .json(body ? 'PATCH' : 'DELETE', apiPath('subscriptions', name), options)
    .catch(() => {});
}

function callLine(call: Call, paint: Paint): string {
  const { startUs, chain, status, durationUs, exclusiveCpuUs, caller, service } = call;
  return [
    paint('dim', startUs === null ? ' '.repeat(12) : formatTime(startUs).slice(11, -1)),
    shortId(chain),
    paintStatus(status, paint) + ' '.repeat('cancelled'.length - status.length),
    formatUs(durationUs).padStart(8),
    `cpu ${formatUs(exclusiveCpuUs).padStart(8)}`,
    `${paint('cyan', serviceLabel(call))} ${nameLabel(call.name)}`,
    ...(caller && service ? [paint('dim', `from ${nameLabel(caller)}`)] : []),
  ].join('  ');
}

function alarmNote({ id, severity, message }: Alarm, change: string): string {
  return `alarm ${id} (${severity}) ${change}: ${message}`;
}

function notesOn(type: string, data: unknown): string[] {
  if (type === 'snapshot') {
    const { actors, openCalls, openCallCount, alarms } = data as LiveSnapshot;
    const counts = [
      plural(actors.length, 'live actor'),
      plural(openCallCount, 'open call'),
      plural(alarms.length, 'active alarm'),
    ];
    const openNote = ({ service, caller, name, chain, startUs }: Call): string =>
      `open since ${formatTime(startUs!)}: ${shortId(chain)} ${service ?? caller} ${name}`;
    return [
      counts.join(', '),
      ...openCalls.slice(0, SHOWN_OPEN).map(openNote),
      ...alarms.map((alarm) => alarmNote(alarm, 'active')),
    ];
  }
  if (type === 'alarm') {
    const { change, ...alarm } = data as Alarm & { change: string };
    return [alarmNote(alarm, change === 'severity' ? 'changed' : change)];
  }
  if (type === 'actor') {
    const { service, host, pid, state } = data as ActorState;
    return [`${service} on ${host} (pid ${pid}): ${state}`];
  }
  const { missed, records } = data as { missed: number | null; records: number };
  if (type === 'gap') {
    if (missed === null)
      return ['events may be missing: the collector crashed, or gave up waiting for this reader'];
    return [`missed ${plural(missed, 'event')} by falling behind`];
  }
  if (type === 'skipped')
    return [`the collector was too busy to show ${plural(records, 'record')}`];
  return [];
}
