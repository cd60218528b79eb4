import { formatCount, formatShare, formatUs, perCall } from '@callweave/analyzer/internal';
import type { VNode } from 'preact';
import type { Code } from '../../answers.js';
import { labelOf, useCapture, type ViewProps } from '../capture.js';
import { Card, CodeLink, Link, Loaded, Meter } from '../parts.js';
import { NO_CHAIN } from '../place.js';
import { useAnswer } from '../source.js';
import { Table } from '../table.js';

function Causes({ code }: { code: Code }): VNode {
  const { measure, hasCpu } = useCapture();
  const links = (
    <>
      <Link to={{ view: 'chains', ...NO_CHAIN }}>Its chains</Link> ·{' '}
      <Link to={{ view: 'interfaces' }}>Its latency</Link> ·{' '}
      <Link to={{ view: 'what-if' }}>What if it were cheaper?</Link>
    </>
  );
  return (
    <Card title={`Who causes the ${measure} of ${labelOf(code)}`} hint={links}>
      <Loaded asked={useAnswer('blame', code)}>
        {({ entries, totalUs }) =>
          totalUs === 0 ? (
            <p class="hint">It has no {measure} of its own.</p>
          ) : (
            <Table
              label="Causes"
              rows={entries}
              first={5}
              columns={[
                { title: 'Entry point', kind: 'name', cell: (row) => <CodeLink code={row} /> },
                { title: 'Calls', cell: (row) => formatCount(row.count) },
                { title: 'Per call', cell: (row) => formatUs(perCall(row.us, row.count)) },
                {
                  title: hasCpu ? 'CPU' : 'Time',
                  cell: (row) => <Meter us={row.us} of={totalUs} service={code.service} />,
                },
                { title: 'Share', cell: (row) => formatShare(row.us, totalUs) },
              ]}
            />
          )
        }
      </Loaded>
    </Card>
  );
}

/** The entry points behind the selected code's own cost. */
export function Callers({ place: { service, name } }: ViewProps): VNode | null {
  return service === undefined ? null : <Causes code={{ service, name }} />;
}
