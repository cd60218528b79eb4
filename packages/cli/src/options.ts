// The flags that several verbs share.
import {
  GROUPINGS,
  VECTORS,
  parseDurationUs,
  type ChainOrder,
  type Grouping,
  type HostGroups,
  type Selection,
  type SummaryOptions,
} from '@callweave/analyzer/internal';
import { InvalidArgumentError, Option } from 'commander';

export function examples(commands: string[]): string {
  const title = commands.length > 1 ? 'Examples' : 'Example';
  return `\n${title}:\n${commands.map((command) => `  $ callweave ${command}`).join('\n')}`;
}

export function parseCount(text: string): number {
  if (text === 'all') return Infinity;
  if (!/^[1-9]\d*$/.test(text))
    throw new InvalidArgumentError('Give a number from 1 up, or "all".');
  return Number(text);
}

/** The parser of a flag that may be given several times. */
export function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export function jsonOption(): Option {
  return new Option('--json', 'print JSON, with every row unless --limit is given');
}

/** For a verb that has more formats than text and JSON. It takes `--json` as well. */
export function formatOption(others: string[]): Option {
  return new Option('--format <format>', 'how to print it')
    .choices(['text', 'json', ...others])
    .default('text')
    .conflicts('json');
}

export interface LimitFlag {
  limit?: number;
}

export function limitOption(what: string, shown: number): Option {
  const help = `how many ${what} to show, or "all" (default: ${shown})`;
  return new Option('-n, --limit <count>', help).argParser(parseCount);
}

export interface ChainFlags extends LimitFlag {
  sort: ChainOrder;
}

export function chainOrderOption(sort: ChainOrder): Option {
  return new Option('--sort <order>', 'which chains come first')
    .choices(['duration', 'cpu', 'start'])
    .default(sort);
}

export interface BucketFlag {
  /** In µs. */
  bucket?: number;
}

export function bucketOption(): Option {
  return new Option(
    '--bucket <duration>',
    'rows for each stretch of this length, such as 10s',
  ).argParser((text: string) => {
    const us = parseDurationUs(text) ?? 0;
    if (us < 1) throw new InvalidArgumentError('Give a duration, such as 500ms, 10s or 5m.');
    return Math.round(us);
  });
}

export interface GroupFlags {
  by: Grouping;
  hostGroup?: HostGroups;
}

/** For reports in which a call's row must not depend on its root. */
export const PLAIN_GROUPINGS = GROUPINGS.filter((by) => by !== 'entry');

export function groupOptions(groupings: readonly Grouping[] = GROUPINGS): Option[] {
  return [
    new Option('--by <grouping>', 'what to sum by').choices(groupings).default('function'),
    new Option(
      '--host-group <name=hosts>',
      'names a group of hosts, such as edge=web-*,cdn-1; repeatable',
    ).argParser(parseHostGroup),
  ];
}

function parseHostGroup(text: string, groups: HostGroups = {}): HostGroups {
  const [, name, hosts] = /^([^=]+)=(.+)$/.exec(text) ?? [];
  if (!name || !hosts) throw new InvalidArgumentError('Give NAME=HOSTS, such as edge=web-*.');
  const earlier = Object.hasOwn(groups, name) ? groups[name]! : [];
  return { ...groups, [name]: [...earlier, ...hosts.split(',').map((host) => host.trim())] };
}

export type SummaryFlags = GroupFlags & LimitFlag & Pick<SummaryOptions, 'in' | 'under' | 'vector'>;

export function focusOptions(): Option[] {
  return [
    new Option('--in <pattern>', 'only the CPU burned in this function, service or host'),
    new Option('--under <pattern>', 'only these calls, and all that they caused'),
    new Option('--vector <place>', 'split inclusive CPU by where it was burned').choices(VECTORS),
  ];
}

export function toSummaryOptions(flags: SummaryFlags & { selection: Selection }): SummaryOptions {
  return { ...flags, hostGroups: flags.hostGroup };
}
