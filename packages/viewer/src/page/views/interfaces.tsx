import { formatCount, formatEstimate, formatUs, plural } from '@callweave/analyzer/internal';
import type { VNode } from 'preact';
import type { Interfaces, Method } from '../../answers.js';
import { codeKey, isWithin } from '../../code.js';
import { percent, useCapture, type ViewProps } from '../capture.js';
import { Card, Errors, Facts, Link, Loaded, Name } from '../parts.js';
import { hrefOf, select } from '../place.js';
import { useAnswer } from '../source.js';
import { Table } from '../table.js';
import { ValuesOverTime } from './values.js';

const MAX_SERVICES = 30;

function Columns({
  values,
  service,
  label,
}: {
  values: number[];
  service: string;
  label: string;
}): VNode {
  const most = Math.max(...values);
  const background = useCapture().colourOf(service);
  return (
    <span class="columns" role="img" aria-label={label}>
      {values.map((value) => (
        <i
          title={String(value)}
          style={{ height: percent(value, most), minHeight: value > 0 ? 2 : 0, background }}
        />
      ))}
    </span>
  );
}

const histogram = ({ histogram, service, duration }: Method): VNode | null =>
  duration && (
    <Columns
      values={histogram}
      service={service}
      label={`Durations from ${formatUs(duration.minUs)} to ${formatUs(duration.maxUs)}`}
    />
  );
const peaks = ({ peaks, peak, service }: Method): VNode => (
  <Columns values={peaks} service={service} label={`At most ${peak} in progress`} />
);

function MethodDetail({ method, spanUs }: { method: Method; spanUs: number }): VNode {
  const { duration, times } = method;
  return (
    <div class="method">
      <h3>
        <Name code={method} />
      </h3>
      <Facts
        facts={[
          ['Mean', formatUs(duration?.meanUs ?? null)],
          ['Deviation', formatUs(duration?.deviationUs ?? null)],
          ['Mean in the callee', formatUs(times.calleeTime?.meanUs ?? null)],
          ['Mean network', formatUs(times.networkTime?.meanUs ?? null)],
          ['Mean queue', formatEstimate(times.queueTime?.meanUs ?? null, times.queueInferred)],
        ]}
      />
      <div class="pair">
        <figure>
          {histogram(method)}
          <figcaption>
            <span>{formatUs(duration?.minUs ?? null)}</span>
            <span>Calls by duration, on a log scale</span>
            <span>{formatUs(duration?.maxUs ?? null)}</span>
          </figcaption>
        </figure>
        <figure>
          {peaks(method)}
          <figcaption>
            <span>0</span>
            <span>Calls in progress over time, at most {formatCount(method.peak)}</span>
            <span>{formatUs(spanUs)}</span>
          </figcaption>
        </figure>
      </div>
    </div>
  );
}

function Service({
  service,
  all,
  place,
  capture,
}: ViewProps & { service: string; all: Interfaces }): VNode {
  const methods = all.methods.filter((method) => method.service === service);
  const uncalled = all.uncalled.filter((method) => method.service === service);
  const chosen =
    place.name === undefined ? undefined : methods.find((method) => isWithin(method, place));
  const rows = new Map(
    capture.functions.filter((row) => row.service === service).map((row) => [codeKey(row), row]),
  );
  const time = (title: string, key: 'p50Us' | 'p90Us' | 'p99Us') => ({
    title,
    cell: ({ duration }: Method) => formatUs(duration?.[key] ?? null),
  });
  const cpu = (title: string, key: 'exclusiveCpuUs' | 'inclusiveCpuUs') =>
    capture.hasCpu && {
      title,
      cell: (method: Method) => formatUs(rows.get(codeKey(method))?.[key] ?? null),
    };
  const link = (method: Method): VNode => (
    <a class="name" title={method.name} href={hrefOf(select(method))}>
      {method.name}
    </a>
  );
  return (
    <Card title={<Name code={{ service }} />}>
      {methods.length > 0 && (
        <div class="methods">
          <Table
            label={`Methods of ${service}`}
            rows={methods}
            isSelected={(method) => method === chosen}
            columns={[
              { title: 'Method', kind: 'name', cell: link },
              { title: 'Calls', cell: (method) => formatCount(method.count) },
              { title: 'Errors', cell: (method) => <Errors count={method.errors} /> },
              time('p50', 'p50Us'),
              time('p90', 'p90Us'),
              time('p99', 'p99Us'),
              { title: 'Latency spread', kind: 'chart', cell: histogram },
              { title: 'Peak', cell: (method) => formatCount(method.peak) },
              { title: 'In progress', kind: 'chart', cell: peaks },
              cpu('Excl. CPU', 'exclusiveCpuUs'),
              cpu('Incl. CPU', 'inclusiveCpuUs'),
            ]}
          />
        </div>
      )}
      {uncalled.length > 0 && (
        <p class="uncalled">
          <span class="quiet">Never called:</span>
          {uncalled.map(({ name }) => (
            <bdi class="tag">{name}</bdi>
          ))}
        </p>
      )}
      {chosen && <MethodDetail method={chosen} spanUs={all.spanUs} />}
    </Card>
  );
}

function Services({ all, ...props }: ViewProps & { all: Interfaces }): VNode {
  const names = [...new Set([...all.methods, ...all.uncalled].map(({ service }) => service))];
  const chosen = names.find((name) => name === props.place.service);
  const declared =
    all.declared > 0
      ? `${plural(all.declared, 'declared method')}; never called: ${all.uncalled.length || 'none'}.`
      : 'No server declared its methods, so those never called are not known.';
  return (
    <>
      <p class="hint">
        {declared}{' '}
        {all.total > all.methods.length &&
          `${plural(all.total - all.methods.length, 'method')} with the least time left out.`}
        {chosen === undefined &&
          names.length > MAX_SERVICES &&
          ` The first ${MAX_SERVICES} services show: choose another here.`}
      </p>
      <nav class="toolbar services" aria-label="Services">
        <Link to={select({})}>All services</Link>
        {names.map((service) => (
          <a class="plain" href={hrefOf(select({ service }))} aria-current={service === chosen}>
            <Name code={{ service }} />
          </a>
        ))}
      </nav>
      {(chosen === undefined ? names.slice(0, MAX_SERVICES) : [chosen]).map((service) => (
        <Service key={service} service={service} all={all} {...props} />
      ))}
    </>
  );
}

export function InterfacesView(props: ViewProps): VNode {
  return (
    <>
      <Loaded asked={useAnswer('interfaces', {})}>
        {(all) => <Services all={all} {...props} />}
      </Loaded>
      <ValuesOverTime {...props} />
    </>
  );
}
