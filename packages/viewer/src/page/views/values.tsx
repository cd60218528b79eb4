import { formatCount, formatUs } from '@callweave/analyzer/internal';
import type { VNode } from 'preact';
import type { Values } from '../../answers.js';
import type { ViewProps } from '../capture.js';
import { Card, Name } from '../parts.js';
import { useAnswer } from '../source.js';
import type { TimeRange } from './waterfall-bar.js';

type Series = Values['series'][number];

const PLOTTED: Record<string, string> = { gauge: 'last value', timer: 'mean', histogram: 'mean' };

function Plot({ series, startUs, spanUs }: TimeRange & { series: Series }): VNode {
  const { points, type } = series;
  const values = points.map(([, value]) => value);
  const [low, high] = [Math.min(0, ...values), Math.max(0, ...values)];
  const format = type === 'timer' ? formatUs : formatCount;
  const corners = points.map(
    ([atUs, value]) =>
      `${(100 * (atUs - startUs)) / (spanUs || 1)},${100 - (100 * (value - low)) / (high - low || 1)}`,
  );
  return (
    <figure class="plot">
      <h3>
        <Name code={series} /> <b>{format(values.at(-1)!)}</b>
      </h3>
      <p class="hint">
        {type}, {PLOTTED[type] ?? 'total'} · {format(low)} to {format(high)} · {series.actor}
        {series.totalPoints > points.length &&
          ` · ${points.length} of ${formatCount(series.totalPoints)} points`}
      </p>
      <svg
        viewBox="0 0 100 100"
        preserveAspectRatio="none"
        role="img"
        aria-label={`${series.name} over time`}
      >
        <path d={`M${corners.join('L')}`} />
        <path class="last" d={`M${corners.at(-1)}h0`} />
      </svg>
      <figcaption>
        <span>0</span>
        <span>{formatUs(spanUs)}</span>
      </figcaption>
    </figure>
  );
}

/** The counters, gauges, timers, histograms and tallies of the selected service, or of all. */
export function ValuesOverTime({ place }: ViewProps): VNode | null {
  const { series: all = [], total = 0 } = useAnswer('values', {}).value ?? {};
  const shown = all.filter(
    ({ service, points }) => points.length > 0 && service === (place.service ?? service),
  );
  if (shown.length === 0) return null;
  const startUs = Math.min(...shown.map(({ points }) => points[0]![0]));
  const endUs = Math.max(...shown.map(({ points }) => points.at(-1)![0]));
  const hint = total > all.length && `The first ${all.length} of ${formatCount(total)}.`;
  return (
    <Card title="Values over time" hint={hint}>
      <div class="plots">
        {shown.map((series) => (
          <Plot series={series} startUs={startUs} spanUs={endUs - startUs} />
        ))}
      </div>
    </Card>
  );
}
