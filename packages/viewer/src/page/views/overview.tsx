import { formatCount, formatShare, formatUs, perCall, plural } from '@callweave/analyzer/internal';
import type { VNode } from 'preact';
import type { EntryRow, Row } from '../../answers.js';
import { isWithin } from '../../code.js';
import { percent, type ViewProps } from '../capture.js';
import { Card, CodeLink, Errors, Legend, Link, Meter } from '../parts.js';
import { NO_CHAIN, select } from '../place.js';
import { Table } from '../table.js';
import { Callers } from './callers.js';

/** An entry point stands out if its share of the cost is this far above its share of requests. */
const OUT_OF_PROPORTION = 0.15;

function Headline({ capture }: ViewProps): VNode | null {
  const { entries, costUs, measure } = capture;
  if (!costUs) return null;
  const requests = entries.reduce((sum, { count }) => sum + count, 0);
  const entry =
    entries.find((row) => (row.costUs ?? 0) / costUs - row.count / requests > OUT_OF_PROPORTION) ??
    entries[0]!;
  const [service, us] = entry.split[0]!;
  const hottest = byOwnCost(capture.functions)[0]!;
  return (
    <section class="headline">
      {entries.length > 1 ? (
        <p>
          <CodeLink code={entry} /> causes <b>{formatShare(entry.costUs, costUs)}</b> of all{' '}
          {measure}, with <b>{formatShare(entry.count, requests)}</b> of the requests.
        </p>
      ) : (
        <p>
          <CodeLink code={entry} /> spends <b>{formatShare(hottest.ownUs, costUs)}</b> of its{' '}
          {measure} in <CodeLink code={hottest} />.
        </p>
      )}
      <p class="quiet">
        Each costs {formatUs(perCall(entry.costUs, entry.count))}, and{' '}
        {formatShare(us, entry.costUs)} of that falls in <bdi>{service}</bdi>. In all:{' '}
        {formatUs(costUs)} of {measure}, {plural(capture.chains, 'chain')},{' '}
        {plural(capture.totals.services, 'service')}, {plural(capture.errors, 'failed call')}.
      </p>
    </section>
  );
}

function Entries({ place, capture }: ViewProps): VNode {
  const { entries, measure, colourOf } = capture;
  const mostUs = entries[0]?.costUs ?? 0;
  const eachUs = (row: EntryRow): number | null => perCall(row.costUs, row.count);
  const mostEachUs = Math.max(...entries.map((row) => eachUs(row) ?? 0));
  const stack = ({ split }: EntryRow): VNode => (
    <span class="stack">
      {split.map(([service, us]) => (
        <i
          title={`${service}: ${formatUs(us)}`}
          style={{ width: percent(us, mostUs), background: colourOf(service) }}
        >
          {us > mostUs * 0.012 * (service.length + 2) && service}
        </i>
      ))}
    </span>
  );
  return (
    <Card
      title="Costliest entry points"
      hint={`Each with all the ${measure} that it caused, in any service.`}
    >
      <Table
        label="Entry points"
        rows={entries}
        total={capture.totals.entries}
        first={6}
        isSelected={(row) => isWithin(row, place)}
        columns={[
          { title: 'Entry point', kind: 'name', cell: (row) => <CodeLink code={row} /> },
          { title: 'Calls', cell: (row) => formatCount(row.count) },
          { title: 'Errors', cell: (row) => <Errors count={row.errors} /> },
          {
            title: 'Per call',
            cell: (row) => <Meter us={eachUs(row)} of={mostEachUs} service={row.service} />,
          },
          {
            title: capture.hasCpu ? 'Incl. CPU' : 'Time',
            cell: (row) => <b>{formatUs(row.costUs)}</b>,
          },
          { title: 'Share', cell: (row) => formatShare(row.costUs, capture.costUs) },
          { title: 'By service', kind: 'chart', cell: stack },
        ]}
      />
      <Legend services={entries.slice(0, 6).flatMap(({ split }) => split.map(([name]) => name))} />
    </Card>
  );
}

const byOwnCost = (rows: Row[]): Row[] =>
  rows.toSorted((a, b) => (b.ownUs ?? -1) - (a.ownUs ?? -1));

function Services({ place, capture }: ViewProps): VNode {
  const rows = byOwnCost(capture.services);
  const causes = new Map<string, { entry: EntryRow; us: number }>();
  for (const entry of capture.entries) {
    for (const [service, us] of entry.split) {
      if (us > (causes.get(service)?.us ?? 0)) causes.set(service, { entry, us });
    }
  }
  const cause = ({ service }: Row) => causes.get(service);
  return (
    <Card
      title="Who makes each service work"
      hint={`Its own ${capture.measure}, and the entry point behind most of it.`}
    >
      <Table
        label="Services"
        rows={rows}
        total={capture.totals.services}
        isSelected={(row) => row.service === place.service}
        columns={[
          { title: 'Service', kind: 'text', cell: (row) => <CodeLink code={row} /> },
          {
            title: capture.hasCpu ? 'Excl. CPU' : 'Excl. time',
            cell: (row) => <Meter us={row.ownUs} of={rows[0]!.ownUs ?? 0} service={row.service} />,
          },
          {
            title: 'Main cause',
            kind: 'name',
            cell: (row) => cause(row) && <CodeLink code={cause(row)!.entry} />,
          },
          { title: 'Its share', cell: (row) => formatShare(cause(row)?.us ?? null, row.ownUs) },
        ]}
      />
    </Card>
  );
}

function Functions({ place, capture }: ViewProps): VNode {
  const rows = byOwnCost(capture.functions);
  return (
    <Card
      title="Costliest functions"
      hint={`By their own ${capture.measure}. Select one to see who causes it.`}
    >
      <Table
        label="Functions"
        rows={rows}
        total={capture.totals.functions}

        isSelected={(row) => isWithin(row, place)}
        columns={[
          { title: 'Function', kind: 'name', cell: (row) => <CodeLink code={row} /> },
          { title: 'Calls', cell: (row) => formatCount(row.count) },
          {
            title: capture.hasCpu ? 'Excl. CPU' : 'Excl. time',
            cell: (row) => <Meter us={row.ownUs} of={rows[0]!.ownUs ?? 0} service={row.service} />,
          },
          capture.hasCpu
            ? { title: 'Incl. CPU', cell: (row) => formatUs(row.inclusiveCpuUs) }
            : { title: 'Total time', cell: (row) => formatUs(row.durationUs) },
        ]}
      />
    </Card>
  );
}

function Failures({ capture }: ViewProps): VNode {
  const rows = capture.functions
    .filter(({ errors }) => errors > 0)
    .sort((a, b) => b.errors - a.errors);
  const chainsOf = (row: Row): VNode => {
    const where = `status == "error" && name == ${JSON.stringify(row.name)}`;
    return <Link to={{ view: 'chains', where, ...select(row), ...NO_CHAIN }}>See chains</Link>;
  };
  if (capture.errors === 0) return <Card title="Errors" hint="No call failed." />;
  return (
    <Card title="Errors">
      <Table
        label="Errors"
        rows={rows}
        columns={[
          { title: 'Function', kind: 'name', cell: (row) => <CodeLink code={row} /> },
          { title: 'Errors', cell: (row) => <Errors count={row.errors} /> },
          { title: 'Of its calls', cell: (row) => formatShare(row.errors, row.count) },
          { title: 'Chains', cell: chainsOf },
        ]}
      />
    </Card>
  );
}

export function OverviewView(props: ViewProps): VNode {
  const { warnings } = props.capture;
  return (
    <>
      <Headline {...props} />
      {warnings.length > 0 && (
        <section class="notice bad">
          <b>The data may be incomplete.</b>
          <ul>
            {warnings.map((warning) => (
              <li>{warning}</li>
            ))}
          </ul>
        </section>
      )}
      <Entries {...props} />
      <Callers {...props} />
      <div class="pair">
        <Services {...props} />
        <Functions {...props} />
      </div>
      <Failures {...props} />
    </>
  );
}
