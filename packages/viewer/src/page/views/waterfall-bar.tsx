import { formatUs } from '@callweave/analyzer/internal';
import type { VNode } from 'preact';
import type { Bar } from '../../answers.js';
import { percent, useCapture } from '../capture.js';

export const PROBE_NAMES = [
  'Caller sends',
  'Callee receives',
  'Callee replies',
  'Caller has the reply',
];

/** The stretch of time that an axis shows. */
export interface TimeRange {
  startUs: number;
  spanUs: number;
}

export function Timeline({ bar, startUs, spanUs }: TimeRange & { bar: Bar }): VNode {
  const colour = useCapture().colourOf(bar.service);
  const [sent = null, received = null, replied = null, back = null] = bar.at;
  const stretch = (kind: string, fromUs: number | null, toUs: number | null, child?: VNode) =>
    fromUs !== null &&
    toUs !== null && (
      <i
        class={kind}
        style={{
          left: percent(fromUs - startUs, spanUs),
          width: percent(Math.max(0, toUs - fromUs), spanUs),
        }}
      >
        {child}
      </i>
    );
  // With no callee's record, the caller's wait is all that is known.
  const fromUs = received ?? sent;
  const toUs =
    (received === null ? back : replied) ??
    (bar.status === 'open' ? startUs + spanUs : (back ?? fromUs));
  const cpuUs = Math.min(bar.ownCpuUs ?? 0, toUs! - fromUs!);
  const cpu = (
    <i class="cpu" style={{ width: bar.ownCpuUs === null ? 0 : percent(cpuUs, toUs! - fromUs!) }} />
  );
  const kind = ['callee', bar.status === 'open' && 'open', bar.ownCpuUs === null && 'unmetered'];
  return (
    <span class="timeline" style={{ '--colour': colour }}>
      {stretch(bar.oneWay ? 'queue' : 'network', sent, received)}
      {stretch('network', replied, back)}
      {stretch(kind.filter(Boolean).join(' '), fromUs, toUs, cpu)}
      {bar.critical?.slice(0, 500).map(([atUs, us]) => stretch('critical', atUs, atUs + us))}
      {bar.at.map(
        (atUs, i) =>
          atUs !== null && (
            <i
              class="probe"
              style={{ left: percent(atUs - startUs, spanUs) }}
              title={`${i + 1} ${PROBE_NAMES[i]}: ${formatUs(atUs)}`}
            />
          ),
      )}
      {bar.events?.map(({ name, atUs }) => (
        <i
          class="event"
          style={{ left: percent(atUs - startUs, spanUs) }}
          title={`${name}: ${formatUs(atUs)}`}
        />
      ))}
    </span>
  );
}

export function TimelineLegend(): VNode {
  const { hasCpu } = useCapture();
  const entries = [
    ...(hasCpu
      ? [
          ['cpu', 'exclusive CPU (how much, not when)'],
          ['callee', 'waiting'],
        ]
      : [['callee unmetered', 'in the callee']]),
    ['network', 'network'],
    ['queue', 'queue'],
    ['critical', 'critical path'],
    ['probe', 'probe'],
    ['event', 'event'],
  ];
  return (
    <p class="legend">
      {entries.map(([kind, text]) => (
        <span>
          <span class="timeline sample">
            <i class={kind} />
          </span>
          {text}
        </span>
      ))}
    </p>
  );
}
