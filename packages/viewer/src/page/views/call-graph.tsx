import { formatCount, formatUs, plural } from '@callweave/analyzer/internal';
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Answer, Edge } from '../../answers.js';
import { codeKey, isWithin } from '../../code.js';
import { labelOf, shorten, type ViewProps } from '../capture.js';
import { Card, Choice, Loaded, pressable } from '../parts.js';
import { go, isText, listIn, listOut, select } from '../place.js';
import { useAnswer } from '../source.js';
import { Callers } from './callers.js';
import { NODE, draw, type PlacedNode } from './graph-layout.js';

const ALL = 'all';

function Box({
  node,
  toggle,
  place,
  capture,
}: ViewProps & { node: PlacedNode; toggle: () => void }): VNode {
  const { row, x, y } = node;
  const code = { service: node.code.service, name: node.code.name ?? undefined };
  const isService = node.code.name === undefined;
  const title = code.name ?? code.service;
  const failed = row?.errors ? `, ${formatCount(row.errors)} failed` : '';
  const calls = row
    ? plural(row.count, 'call') + failed
    : isService
      ? 'caller only'
      : 'outside any call';
  const cost = !row
    ? ''
    : capture.hasCpu
      ? `${formatUs(row.inclusiveCpuUs)} incl. · ${formatUs(row.exclusiveCpuUs)} excl.`
      : row.durationUs === null
        ? 'no duration known'
        : `${formatUs(row.durationUs)} in all`;
  const selected = isWithin(code, place) || (isService && code.service === place.service);
  const colour = capture.colourOf(code.service);
  const share = (row?.ownUs ?? 0) / (capture.costUs || 1);
  return (
    <g transform={`translate(${x},${y})`} class={selected ? 'node selected' : 'node'}>
      <g {...pressable(`${labelOf(code)}: ${calls}, ${cost}`, () => go(select(code)))}>
        <title>{labelOf(code)}</title>
        <rect class="box" {...NODE} rx="6" />
        <rect
          width={NODE.width * Math.min(1, share)}
          height={NODE.height}
          rx="6"
          fill={colour}
          opacity="0.35"
        />
        <rect width="7" height={NODE.height} rx="3" fill={colour} />
        <text class="title" x="15" y="20">
          {shorten(title, 21)}
        </text>
        <text class="small" x="15" y="38">
          {code.name === undefined
            ? calls
            : `${shorten(code.service, Math.max(7, 28 - calls.length))} · ${calls}`}
        </text>
        <text x="15" y="56">
          {cost}
        </text>
      </g>
      <g
        class="toggle"
        transform={`translate(${NODE.width - 2},2)`}
        {...pressable(`${isService ? 'Expand' : 'Collapse'} ${code.service}`, toggle)}
      >
        <circle r="10" />
        <text y="4">{isService ? '+' : '−'}</text>
      </g>
    </g>
  );
}

function Drawing({ edges, total, ...props }: ViewProps & Answer<'edges'>): VNode {
  const { place, capture } = props;
  const [fit, setFit] = useState(true);
  const services = [...capture.services, ...edges.map(({ from }) => from)].map(
    ({ service }) => service,
  );
  const open = new Set(place.open === ALL ? services : listIn<string>(place.open, isText));
  const drawing = useMemo(() => draw(capture, edges, open), [capture, edges, place.open]);
  const { width, height, hiddenNodes, hiddenEdges } = drawing;
  const cost = (edge: Edge): number | null =>
    capture.hasCpu ? edge.inclusiveCpuUs : edge.durationUs;
  const mostUs = Math.max(1, ...drawing.edges.map(({ edge }) => cost(edge) ?? 0));
  const touches = ({ from, to }: Edge): boolean =>
    [from, to].some(({ service, name }) => isWithin({ service, name: name ?? place.name }, place));
  const toggle = (service: string) => () => {
    const others = [...open].filter((other) => other !== service);
    go({ open: listOut(open.has(service) ? others : [...others, service]) });
  };
  return (
    <>
      <div class="toolbar">
        <Choice
          label="Nodes"
          options={{ '': 'Services', [ALL]: 'Functions' }}
          value={place.open ?? ''}
          to={(value) => ({ open: value || undefined })}
        />
        <button aria-pressed={fit} onClick={() => setFit(!fit)}>
          Fit to width
        </button>
        {hiddenNodes + hiddenEdges > 0 && (
          <span>
            Hidden as the least costly: {total > edges.length && 'at least '}
            {plural(hiddenNodes, 'node')} and {plural(hiddenEdges, 'edge')}.
          </span>
        )}
      </div>
      <div class="canvas">
        <svg
          class={fit ? 'graph fit' : 'graph'}
          width={width}
          height={height}
          viewBox={`0 0 ${width} ${height}`}
        >
          <marker
            id="head"
            viewBox="0 0 10 10"
            refX="8"
            refY="5"
            markerWidth="11"
            markerHeight="11"
            markerUnits="userSpaceOnUse"
            orient="auto"
          >
            <path d="M0,0L10,5L0,10z" />
          </marker>
          {drawing.edges.map(({ edge, path }) => (
            <path
              class={`edge ${edge.oneWay ? 'one-way' : ''} ${touches(edge) ? 'selected' : ''}`}
              d={path}
              stroke-width={1.3 + (4 * (cost(edge) ?? 0)) / mostUs}
              marker-end="url(#head)"
            />
          ))}
          {drawing.edges.map(({ edge, x, y }) => (
            <g class="edge-label" transform={`translate(${x},${y})`}>
              <rect x="-30" y="-16" width="60" height="32" rx="4" />
              <text class="title" y="-2">
                {formatUs(cost(edge))}
              </text>
              <text class="small" y="12">
                {plural(edge.count, 'call')}
              </text>
              {edge.errors > 0 && (
                <text class="small failed" y="25">
                  {formatCount(edge.errors)} failed
                </text>
              )}
            </g>
          ))}
          {drawing.nodes.map((node) => (
            <Box
              key={codeKey(node.code)}
              node={node}
              toggle={toggle(node.code.service)}
              {...props}
            />
          ))}
        </svg>
      </div>
    </>
  );
}

export function CallGraphView(props: ViewProps): VNode {
  const { hasCpu, measure } = props.capture;
  const hint = `An edge has the ${hasCpu ? 'inclusive CPU' : 'time'} of the very calls that its caller made; a dotted one is one-way. A node is shaded by its own share of all ${measure}. + opens a service.`;
  return (
    <>
      <Card title="Who calls whom" hint={hint}>
        <Loaded asked={useAnswer('edges', {})}>
          {(value) => <Drawing {...props} {...value} />}
        </Loaded>
      </Card>
      <Callers {...props} />
    </>
  );
}
