import { formatBytes, formatEstimate, formatUs } from '@callweave/analyzer/internal';
import type { VNode } from 'preact';
import type { Bar, CallDetail } from '../../answers.js';
import { formatMoment } from '../capture.js';
import { Card, Facts, Loaded, Name } from '../parts.js';
import { useAnswer } from '../source.js';
import { Table } from '../table.js';
import { PROBE_NAMES } from './waterfall-bar.js';

function Details({ bar, detail }: { bar: Bar; detail: CallDetail }): VNode {
  const { fields: call, gaps, events } = detail;
  const attributes = Object.entries(call.attributes);
  const canHave = (probe: number): boolean =>
    call.transport === 'local' ? probe === 2 || probe === 3 : probe < 4 || !call.oneWay;
  return (
    <>
      {gaps.length > 0 && <p class="notice">{gaps.join('; ')}</p>}
      <Facts
        facts={[
          ['Duration', formatUs(call.durationUs)],
          ['In the callee', formatUs(call.calleeUs)],
          ['Network', formatUs(call.networkUs)],
          [
            call.queueInferred ? 'Queue (inferred)' : 'Queue',
            formatEstimate(call.queueUs, call.queueInferred),
          ],
          ['Excl. CPU', formatUs(call.exclusiveCpuUs)],
          ['Incl. CPU', formatUs(call.inclusiveCpuUs)],
          ['Incl. heap', formatBytes(call.inclusiveHeapBytes)],
          ['Request', formatBytes(call.requestBytes)],
          ['Reply', formatBytes(call.replyBytes)],
        ]}
      />
      <Facts
        facts={bar.at.map((us, i) => [
          `${i + 1} ${PROBE_NAMES[i]}`,
          us !== null ? formatMoment(us) : canHave(i + 1) ? 'not seen' : null,
        ])}
      />
      <Facts
        facts={[
          ['Status', call.code === null ? call.status : `${call.status} (${call.code})`],
          ['Transport', call.oneWay ? `${call.transport}, one-way` : call.transport],
          ['Caller', call.caller],
          ['Host', call.host],
          ['Peer', call.peer],
          ['Instance', call.instance],
          ['Id', call.id],
          ['Derived from', call.derivedFrom],
        ]}
      />
      {attributes.length > 0 && (
        <Table
          label="Attributes"
          rows={attributes}
          first={30}
          columns={[
            { title: 'Attribute', kind: 'text', cell: ([key]) => key },
            { title: 'Value', kind: 'name', cell: ([, value]) => <code>{String(value)}</code> },
          ]}
        />
      )}
      {events.length > 0 && (
        <Table
          label="Events"
          rows={events}
          columns={[
            { title: 'At', cell: ({ atUs }) => formatMoment(atUs) },
            {
              title: 'Event',
              kind: 'text',
              cell: ({ name, mark }) => (mark ? `${name} (${mark})` : name),
            },
            {
              title: 'Fields',
              kind: 'name',
              cell: ({ fields }) => <code>{JSON.stringify(fields)}</code>,
            },
          ]}
        />
      )}
    </>
  );
}

export function CallCard({ chain, bar }: { chain: string; bar: Bar }): VNode {
  return (
    <Card title={<Name code={bar} />}>
      <Loaded asked={useAnswer('call', { chain, call: bar.id })}>
        {(detail) => <Details bar={bar} detail={detail} />}
      </Loaded>
    </Card>
  );
}
