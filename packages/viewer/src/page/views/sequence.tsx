import { formatUs, shortId } from '@callweave/analyzer/internal';
import type { VNode } from 'preact';
import { RELATIONS, SEQUENCE_CALLS, type Sequence } from '../../answers.js';
import { isWithin } from '../../code.js';
import { formatMoment, shorten, type ViewProps } from '../capture.js';
import { Card, Link, Loaded, Name, Pager, pressable } from '../parts.js';
import { NO_CHAIN, adjust, select } from '../place.js';
import { useAnswer } from '../source.js';
import { NoChains, chainQuery } from './chains.js';
import { PROBE_NAMES } from './waterfall-bar.js';

const ROW_PX = 21;
const GUTTER_PX = 92;

type Relation = (typeof RELATIONS)[keyof typeof RELATIONS];

const ARROWS = {
  request: 'request',
  reply: 'reply',
  failure: 'error',
  'one-way': 'one-way message',
};
const MEANINGS: [Relation, string][] = [
  ['cause', 'caused it'],
  ['effect', 'caused by it'],
  ['before', 'only before or after it'],
  ['concurrent', 'concurrent'],
  ['unknown', 'order unknown'],
];

function Dot({ relation }: { relation: Relation | undefined }): VNode {
  if (relation === 'cause') return <path class="dot" d="M0,-7L7,5H-7z" />;
  if (relation === 'effect') return <path class="dot" d="M0,7L7,-5H-7z" />;
  return <circle class="dot" r={relation === 'selected' ? 7 : 4} />;
}

function Key({ selected }: { selected: boolean }): VNode {
  return (
    <p class="legend sequence">
      {Object.entries(ARROWS).map(([kind, text]) => (
        <span>
          <svg width="38" height="14" aria-hidden="true">
            <path class={`arrow ${kind}`} d="M0,7H34" marker-end={`url(#${kind})`} />
          </svg>
          {text}
        </span>
      ))}
      {selected &&
        MEANINGS.map(([relation, text]) => (
          <span>
            <svg width="16" height="16" viewBox="-8 -8 16 16" class={relation} aria-hidden="true">
              <Dot relation={relation} />
            </svg>
            {text}
          </span>
        ))}
    </p>
  );
}

function Diagram({
  sequence,
  chain,
  place,
  capture,
}: ViewProps & { sequence: Sequence; chain: string }): VNode {
  const { lanes, calls, events, order } = sequence;
  const lanePx = Math.max(116, Math.min(260, (Math.min(innerWidth, 1440) - 190) / lanes.length));
  const [width, height] = [GUTTER_PX + lanePx * lanes.length, ROW_PX * (events.length + 1.5)];
  const xOf = (lane: number): number => GUTTER_PX + lanePx * (lane + 0.5);
  const yOf = (row: number): number => ROW_PX * (row + 1);
  const rowsOf = calls.map((): (number | undefined)[] => []);
  for (const [row, { call, probe }] of events.entries()) rowsOf[call]![probe - 1] = row;

  const own = rowsOf[calls.findIndex(({ id }) => id === place.call)];
  const chosen = own?.[Number(place.probe) - 1] ?? own?.find((row) => row !== undefined);
  const relationOf = (row: number): Relation | undefined =>
    chosen === undefined ? undefined : RELATIONS[order[chosen]![row] as keyof typeof RELATIONS];

  /** Drawn after all arrows, so that none strikes one through. */
  const labels: VNode[] = [];

  /** A side that left no record has no row, and its arrow is level. */
  function arrow(
    kind: keyof typeof ARROWS,
    fromLane: number,
    toLane: number,
    sent?: number,
    got?: number,
    text?: VNode,
  ) {
    if ((sent ?? got) === undefined) return null;
    const [x1, x2, y1, y2] = [xOf(fromLane), xOf(toLane), yOf(sent ?? got!), yOf(got ?? sent!)];
    const side = x2 < x1 ? -1 : 1;
    const path =
      x1 === x2
        ? `M${x1},${y1}C${x1 + 50},${y1} ${x1 + 50},${y2} ${x1 + 8},${y2}`
        : `M${x1},${y1}L${x2 - 8 * side},${y2}`;
    const ends = [relationOf(sent ?? got!), relationOf(got ?? sent!)];
    const lit = ends.every((end) => end === 'cause' || end === 'effect' || end === 'selected');
    const unlit = ends.includes('concurrent') ? 'concurrent' : chosen !== undefined && 'before';
    const relation = lit ? ends.find((end) => end !== 'selected') : unlit;
    labels.push(
      <text
        class={relation || ''}
        x={x1 + 12 * side}
        y={y1 - 4}
        text-anchor={side < 0 ? 'end' : 'start'}
      >
        {text}
      </text>,
    );
    return (
      <g class={relation || ''}>
        <path class={`arrow ${kind}`} d={path} marker-end={`url(#${kind})`} />
      </g>
    );
  }

  const spans = calls.map((call, i) => {
    const [, received, replied] = rowsOf[i]!;
    if (received === undefined) return null;
    const toPx =
      replied !== undefined ? yOf(replied) : call.status === 'open' ? height : yOf(received);
    const size = {
      x: xOf(call.to) - 5,
      y: yOf(received),
      width: 10,
      height: Math.max(0, toPx - yOf(received)),
    };
    return <rect {...size} fill={capture.colourOf(call.service)} />;
  });
  const messages = calls.map((call, i) => {
    const [sent, received, replied, back] = rowsOf[i]!;
    const failed = call.status === 'error' || call.status === 'cancelled';
    const name = (
      <tspan class={isWithin(call, place) ? 'title' : ''}>{shorten(call.name, 36)}</tspan>
    );
    const outcome = (
      <tspan class={failed ? 'failed' : 'small'}>
        {failed && `✕ ${call.status} `}
        {formatUs(call.durationUs)}
      </tspan>
    );
    const note = (row: number | undefined, text: VNode) =>
      row !== undefined && (
        <text class={relationOf(row)} x={xOf(call.to) + 12} y={yOf(row) - 2}>
          {text}
        </text>
      );
    if (call.from === null) return [note(received, name), note(replied, outcome)];
    return [
      arrow(call.oneWay ? 'one-way' : 'request', call.from, call.to, sent, received, name),
      call.oneWay
        ? note(replied, outcome)
        : arrow(failed ? 'failure' : 'reply', call.to, call.from, replied, back, outcome),
    ];
  });
  const dots = events.map(({ call: i, probe, atUs }, row) => {
    const call = calls[i]!;
    const lane = probe === 2 || probe === 3 ? call.to : call.from!;
    const relation = relationOf(row);
    const label = `${call.name}, ${probe} ${PROBE_NAMES[probe - 1]}, at ${formatMoment(atUs)}${relation ? `: ${relation}` : ''}`;
    const choose = (): void =>
      adjust(
        relation === 'selected'
          ? { call: undefined, probe: undefined }
          : { ...select(call), chain, call: call.id, probe: String(probe) },
      );
    return (
      <g class={`row ${relation ?? ''}`} {...pressable(label, choose)}>
        <title>{label}</title>
        <rect y={yOf(row) - ROW_PX / 2} width={width} height={ROW_PX} />
        <text class="small" x={GUTTER_PX - 14} y={yOf(row) + 4} text-anchor="end">
          {formatMoment(atUs)}
        </text>
        <g transform={`translate(${xOf(lane)},${yOf(row)})`}>
          <Dot relation={relation} />
        </g>
      </g>
    );
  });

  return (
    <>
      <Key selected={chosen !== undefined} />
      <Pager
        noun="Calls"
        offset={sequence.offset}
        size={SEQUENCE_CALLS}
        total={sequence.total}
        to={(part) => ({ part })}
      />
      <div class="canvas tall">
        <div class="lanes" style={{ width, paddingLeft: GUTTER_PX }}>
          {lanes.map(({ service, detail }) => (
            <div style={{ width: lanePx }}>
              <Name code={{ service }} />
              <small title={detail}>{detail}</small>
            </div>
          ))}
        </div>
        <svg class="sequence" width={width} height={height}>
          {Object.keys(ARROWS).map((kind) => (
            <marker
              id={kind}
              class={kind}
              viewBox="-1 -1 12 12"
              refX="9"
              refY="5"
              markerWidth="11"
              markerHeight="11"
              markerUnits="userSpaceOnUse"
              orient="auto"
            >
              <path
                d={kind === 'request' || kind === 'failure' ? 'M0,0L10,5L0,10z' : 'M0,0L10,5L0,10'}
              />
            </marker>
          ))}
          {lanes.map(({ traced }, lane) => (
            <path
              class={traced ? 'lifeline' : 'lifeline untraced'}
              d={`M${xOf(lane)},0V${height}`}
            />
          ))}
          {spans}
          {messages}
          {labels}
          {dots}
        </svg>
      </div>
    </>
  );
}

function OfChain({ chain, ...props }: ViewProps & { chain: string }): VNode {
  const hint = (
    <>
      <Link to={{ view: 'chains', ...NO_CHAIN }}>Choose another chain</Link> ·{' '}
      <Link to={{ view: 'chains', chain }}>As a waterfall</Link> · One row for each event, in order
      of corrected time. Select one to see what caused it, and what it caused.
    </>
  );
  return (
    <Card title={`Chain ${shortId(chain)}`} hint={hint}>
      <Loaded asked={useAnswer('sequence', { chain, page: props.place.part ?? '0' })}>
        {(sequence) => <Diagram sequence={sequence} chain={chain} {...props} />}
      </Loaded>
    </Card>
  );
}

/** With no chain chosen, the one that the list of chains begins with. */
function OfFirstChain(props: ViewProps): VNode {
  return (
    <Loaded asked={useAnswer('chains', chainQuery(props))}>
      {({ rows: [first] }) => (first ? <OfChain chain={first.id} {...props} /> : <NoChains />)}
    </Loaded>
  );
}

export function SequenceView(props: ViewProps): VNode {
  const { chain } = props.place;
  return chain === undefined ? <OfFirstChain {...props} /> : <OfChain chain={chain} {...props} />;
}
