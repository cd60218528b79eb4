import {
  formatShare,
  formatUs,
  signed,
  whatIf as rescale,
  type CallGraph,
  type Scaling,
  type WhatIf,
  type WhatIfRow,
} from '@callweave/analyzer/internal';
import { InvalidArgumentError, Option } from 'commander';
import { groupOptions, limitOption, type GroupFlags, type LimitFlag } from '../options.js';
import { countColumn, keyColumns, timeColumn } from '../render/columns.js';
import { jsonArray } from '../render/json.js';
import { leftOut, table } from '../render/table.js';
import type { Report, Selected } from '../report.js';

const SHOWN = 25;

interface Flags extends GroupFlags, LimitFlag {
  scale: Scaling[];
}

function parseScaling(text: string, earlier: Scaling[] = []): Scaling[] {
  const [, pattern, factor] = /^(.+)=\s*(\d+\.?\d*|\.\d+)\s*$/s.exec(text) ?? [];
  if (!pattern)
    throw new InvalidArgumentError('Give PATTERN=FACTOR, such as service:renderer=0.5.');
  return [...earlier, { pattern, factor: Number(factor) }];
}

function compute(graph: CallGraph, { scale, by, hostGroup, selection }: Selected<Flags>): WhatIf {
  return rescale(graph, scale, { by, hostGroups: hostGroup, selection });
}

export const whatIf: Report<Flags> = {
  name: 'what-if',
  description: "scale some code's exclusive CPU, and show what every caller would then cost",
  examples: [
    'what-if --scale rasterize=0.5',
    'what-if --scale group:old=0.7 --host-group old=db-1,db-2 --by entry',
  ],
  options: () => [
    new Option('--scale <pattern=factor>', 'a function, service, host or host group; repeatable')
      .argParser(parseScaling)
      .makeOptionMandatory(),
    limitOption('rows', SHOWN),
    ...groupOptions(),
  ],

  json: (graph, flags) => jsonArray(compute(graph, flags).rows.slice(0, flags.limit)),

  *text(graph, flags, paint) {
    const { rows: all, total } = compute(graph, flags);
    const rows = all.slice(0, flags.limit ?? SHOWN);
    const share = ({ differenceUs, beforeUs }: WhatIf['total']): string =>
      signed(formatShare(differenceUs, beforeUs), beforeUs && differenceUs);
    yield `CPU in all: ${formatUs(total.beforeUs)} → ${formatUs(total.afterUs)} (${share(total)})`;
    yield* table<WhatIfRow>(
      [
        ...keyColumns(flags.by, paint),
        countColumn('CALLS', (row) => row.count),
        timeColumn('INCL BEFORE', (row) => row.beforeUs),
        timeColumn('INCL AFTER', (row) => row.afterUs),
        {
          title: 'DIFFERENCE',
          right: true,
          cell: ({ differenceUs: us }) => signed(formatUs(us), us),
        },
        { title: 'CHANGE', right: true, cell: share },
      ],
      rows,
      paint,
    );
    yield* leftOut(rows.length, all.length, 'row', paint);
  },
};
