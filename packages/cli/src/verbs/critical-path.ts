import {
  InputError,
  criticalPath as sumPaths,
  criticalSteps,
  formatShare,
  formatUs,
  perCall,
  plural,
  selectChains,
  shortId,
  type CallGraph,
  type CriticalPath,
  type CriticalPathRow,
  type GroupKey,
} from '@callweave/analyzer/internal';
import { Option } from 'commander';
import {
  PLAIN_GROUPINGS,
  groupOptions,
  limitOption,
  type GroupFlags,
  type LimitFlag,
} from '../options.js';
import { countColumn, keyColumns, optionalColumn, timeColumn } from '../render/columns.js';
import { jsonArray } from '../render/json.js';
import { leftOut, table } from '../render/table.js';
import type { Paint } from '../render/text.js';
import type { Report, Selected } from '../report.js';

const SHOWN = 40;

interface Flags extends GroupFlags, LimitFlag {
  steps?: true;
}

interface Step extends GroupKey {
  us: number;
  offsetUs: number;
  network: boolean;
  id: string;
}

function summed(graph: CallGraph, { by, hostGroup, selection }: Selected<Flags>): CriticalPath {
  return sumPaths(graph, { by, hostGroups: hostGroup, selection });
}

/** Of the slowest selected chain that has ended. */
function stepsOf(
  graph: CallGraph,
  { selection }: Selected<Flags>,
): { chain: string; steps: Step[] } {
  const { chains } = selectChains(graph, { selection, sort: 'duration' });
  const chain = chains.find(({ durationUs }) => durationUs !== null);
  if (chain === undefined) throw new InputError('no chosen chain has ended, so none has a path');
  const steps = criticalSteps(graph, chain).map(({ call, us, offsetUs, network }) => {
    const service = graph.callee(call)?.service ?? null;
    const peer = graph.peer(call);
    const calledFrom = graph.caller(call)?.service ?? null;
    const untraced = service === null && (peer === null ? { calledFrom } : { peer });
    return {
      service,
      name: graph.name(call),
      ...untraced,
      us,
      offsetUs,
      network,
      id: graph.id(call),
    };
  });
  return { chain: graph.chain(chain.first), steps };
}

/** They stay in order. */
function longest(steps: Step[], limit = Infinity): Step[] {
  const kept = new Set(steps.toSorted((a, b) => b.us - a.us).slice(0, limit));
  return steps.filter((step) => kept.has(step));
}

function* stepsText(graph: CallGraph, flags: Selected<Flags>, paint: Paint): Generator<string> {
  const { chain, steps } = stepsOf(graph, flags);
  const totalUs = steps.reduce((total, { us }) => total + us, 0);
  const rows = longest(steps, flags.limit ?? SHOWN);
  yield `Critical path of chain ${chain}: ${formatUs(totalUs)}`;
  yield* table<Step>(
    [
      timeColumn('AT', (step) => step.offsetUs),
      timeColumn('TIME', (step) => step.us),
      { title: 'SHARE', right: true, cell: ({ us }) => formatShare(us, totalUs) },
      ...keyColumns('function', paint),
      { title: 'ID', cell: ({ id }) => shortId(id) },
      { title: 'NOTES', cell: ({ network }) => (network ? 'network' : '') },
    ],
    rows,
    paint,
  );
  yield* leftOut(rows.length, steps.length, 'step', paint);
}

function* sumText(graph: CallGraph, flags: Selected<Flags>, paint: Paint): Generator<string> {
  const { rows: all, totalUs, chains, unfinishedChains } = summed(graph, flags);
  const rows = all.slice(0, flags.limit ?? SHOWN);
  const rest =
    unfinishedChains > 0 ? ` (${plural(unfinishedChains, 'unfinished chain')} left out)` : '';
  yield `Critical path of ${plural(chains, 'chain')}: ${formatUs(totalUs)}${rest}`;
  const several = [
    countColumn<CriticalPathRow>('CHAINS', (row) => row.chains),
    timeColumn<CriticalPathRow>('PER CHAIN', (row) => perCall(row.us, row.chains)),
  ];
  yield* table<CriticalPathRow>(
    [
      ...keyColumns(flags.by, paint),
      timeColumn('ON PATH', (row) => row.us),
      { title: 'SHARE', right: true, cell: ({ us }) => formatShare(us, totalUs) },
      optionalColumn('OF IT NETWORK', (row) => row.networkUs || null, formatUs),
      ...(chains > 1 ? several : []),
    ],
    rows,
    paint,
  );
  yield* leftOut(rows.length, all.length, 'row', paint);
}

export const criticalPath: Report<Flags> = {
  name: 'critical-path',
  description: 'show what the chains waited for, and so what is worth making faster',
  examples: [
    'critical-path',
    `critical-path --where 'parent == null && durationUs > 500000'    # the slow chains`,
    'critical-path --chain 4bf92f35 --steps',
  ],
  options: () => [
    new Option('--steps', 'the path of the slowest chosen chain, step by step').conflicts('by'),
    limitOption('rows', SHOWN),
    ...groupOptions(PLAIN_GROUPINGS),
  ],

  json(graph, flags) {
    if (flags.steps) return jsonArray(longest(stepsOf(graph, flags).steps, flags.limit));
    const rows = summed(graph, flags).rows.slice(0, flags.limit);
    return jsonArray(rows.map((row) => ({ ...row, networkUs: undefined, chains: undefined })));
  },

  text: (graph, flags, paint) => (flags.steps ? stepsText : sumText)(graph, flags, paint),
};
