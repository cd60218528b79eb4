import {
  formatCount,
  formatShare,
  formatUs,
  type Comparison,
  type DiffRow,
} from '@callweave/analyzer/internal';
import type { VNode } from 'preact';
import { codeOf, isWithin } from '../../code.js';
import type { ViewProps } from '../capture.js';
import { Card, CodeLink, Empty, Loaded } from '../parts.js';
import { useAnswer } from '../source.js';
import { Table, type Column } from '../table.js';

function figure(
  title: string,
  of: (row: DiffRow) => Comparison | undefined,
  format: (value: number) => string,
): Column<DiffRow> {
  const text = (value: number | null): string => (value === null ? '-' : format(value));
  function cell(row: DiffRow): VNode | null {
    const comparison = of(row);
    if (!comparison) return null;
    const { before, after, change, verdict } = comparison;
    const rose = after! > before!;
    return (
      <>
        <span class={verdict === 'changed' ? '' : 'quiet'}>
          {before === after ? text(after) : `${text(before)} → ${text(after)}`}
          {verdict === 'too-few' && ' ?'}
        </span>
        {verdict === 'changed' && (
          <b class={rose ? 'worse' : 'better'}>
            {rose ? ' ▲' : ' ▼'} {change !== null && formatShare(Math.abs(change), 1)}
          </b>
        )}
      </>
    );
  }
  return { title, cell };
}

function nameOf(row: DiffRow): VNode {
  return (
    <>
      {row.caller && (
        <div class="quiet">
          <CodeLink code={codeOf(row.caller)} />
        </div>
      )}
      <div class={row.caller ? 'called' : ''}>
        <CodeLink code={codeOf(row)} />
      </div>
    </>
  );
}

function Differences({ place, capture }: ViewProps): VNode {
  const hint =
    '▲ or ▼ marks a change beyond the noise, and ? one with too few calls to tell. CPU is the mean for a call.';
  return (
    <Loaded asked={useAnswer('diff', {})}>
      {(diff) =>
        (['functions', 'edges'] as const).map((list) => (
          <Card
            title={`${list === 'edges' ? 'Edges' : 'Functions'}: ${diff.before} → ${capture.title}`}
            hint={hint}
          >
            <Table
              label={`Compared ${list}`}
              rows={diff[list]}
              total={diff.totals[list]}
              first={20}
              isSelected={(row) => isWithin(codeOf(row), place)}
              columns={[
                {
                  title: 'State',
                  kind: 'text',
                  cell: ({ state }) => (
                    <span class={state === 'same' ? 'quiet' : 'tag'}>{state}</span>
                  ),
                },
                {
                  title: list === 'edges' ? 'Caller and callee' : 'Function',
                  kind: 'name',
                  cell: nameOf,
                },
                list === 'edges'
                  ? figure(
                      'Per caller call',
                      (row) => row.fanOut,
                      (value) => value.toFixed(2),
                    )
                  : figure('Calls', (row) => row.count, formatCount),
                figure(
                  'Errors',
                  (row) => row.errorRate,
                  (rate) => formatShare(rate, 1),
                ),
                figure('p50', (row) => row.latencyUs, formatUs),
                capture.hasCpu && figure('Excl. CPU', (row) => row.exclusiveCpuUs, formatUs),
                capture.hasCpu && figure('Incl. CPU', (row) => row.inclusiveCpuUs, formatUs),
              ]}
            />
          </Card>
        ))
      }
    </Loaded>
  );
}

export function CompareView(props: ViewProps): VNode {
  if (props.capture.hasBaseline) return <Differences {...props} />;
  return (
    <Empty title="There is only one capture">
      Name an earlier one to compare it with: <code>callweave view after/ --baseline before/</code>
    </Empty>
  );
}
