import { formatShare, formatUs, plural } from '@callweave/analyzer/internal';
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Flame, Frame } from '../../answers.js';
import { isWithin } from '../../code.js';
import { labelOf, percent, type ViewProps } from '../capture.js';
import { Card, Choice, Empty, Legend, Loaded } from '../parts.js';
import { adjust, go, isText, listIn, listOut, select } from '../place.js';
import { useAnswer } from '../source.js';
import { Callers } from './callers.js';

const ROW_PX = 42;
/** Of the width. About two pixels. */
const THINNEST = 0.0015;

interface Placed extends Frame {
  fromUs: number;
  parent: Placed | undefined;
  children: Placed[];
}

function placeFrames(frames: Frame[]): Placed[] {
  const path: Placed[] = [];
  return frames.map((frame) => {
    const parent = path[frame.depth - 1];
    const elder = parent?.children.at(-1);
    const fromUs = elder ? elder.fromUs + elder.us : (parent?.fromUs ?? 0);
    const placed = (path[frame.depth] = { ...frame, fromUs, parent, children: [] });
    parent?.children.push(placed);
    return placed;
  });
}

const pathTo = (frame: Placed): Placed[] =>
  frame.parent ? [...pathTo(frame.parent), frame] : [frame];
const below = ({ children }: Placed): Placed[] =>
  children.flatMap((child) => [child, ...below(child)]);

function Frames({ flame, place, capture }: ViewProps & { flame: Flame }): VNode {
  const [all] = useMemo(() => placeFrames(flame.frames), [flame]) as [Placed];
  const [pointed, setPointed] = useState<Placed>();
  if (all.us === 0) {
    return (
      <Empty title="Nothing to weigh">
        No call has any {capture.measure}. Chains lists them all the same.
      </Empty>
    );
  }
  const zoomed = listIn<string>(place.zoom, isText).reduce(
    (frame, label) => frame.children.find((child) => labelOf(child) === label) ?? frame,
    all,
  );
  const inside = below(zoomed);
  const shown = [...pathTo(zoomed), ...inside.filter(({ us }) => us >= zoomed.us * THINNEST)];
  const thin = inside.length + zoomed.depth + 1 - shown.length;
  const search = place.search?.toLowerCase();
  const matches = (frame: Placed): boolean =>
    frame !== all && labelOf(frame).toLowerCase().includes(search!);
  const matchedUs = (frame: Placed): number =>
    matches(frame) ? frame.us : frame.children.reduce((us, child) => us + matchedUs(child), 0);
  const describe = (frame: Placed): string =>
    `${frame === all ? 'All' : labelOf(frame)}: ${formatUs(frame.us)}, ${formatShare(frame.us, all.us)} of all, ${plural(frame.calls, 'call')}`;
  const zoomTo = (frame: Placed): void =>
    go({ zoom: listOut(pathTo(frame).slice(1).map(labelOf)), ...(frame !== all && select(frame)) });

  return (
    <>
      <div
        class="flame"
        style={{ height: ROW_PX * (1 + Math.max(...shown.map(({ depth }) => depth))) }}
      >
        {shown.map((frame) => (
          <button
            key={`${frame.depth} ${frame.fromUs}`}
            class={[search && !matches(frame) && 'dim', isWithin(frame, place) && 'selected']
              .filter(Boolean)
              .join(' ')}
            aria-label={describe(frame)}
            style={{
              top: ROW_PX * frame.depth,
              left: percent(Math.max(0, frame.fromUs - zoomed.fromUs), zoomed.us),
              width: percent(Math.min(frame.us, zoomed.us), zoomed.us),
              background: capture.colourOf(frame.service),
            }}
            onClick={() => zoomTo(frame)}
            onMouseEnter={() => setPointed(frame)}
            onFocus={() => setPointed(frame)}
          >
            {frame.us > zoomed.us * 0.025 && (
              <>
                <b>
                  <bdi>{frame.name ?? `All ${capture.measure}`}</bdi>
                </b>
                <span>
                  {formatUs(frame.us)} {frame.service}
                </span>
              </>
            )}
          </button>
        ))}
      </div>
      <p class="readout">{describe(pointed ?? zoomed)}</p>
      <p class="hint" role="status">
        {search &&
          `Matches hold ${formatUs(matchedUs(all))}, ${formatShare(matchedUs(all), all.us)} of all. `}
        {thin > 0 && `${plural(thin, 'frame')} too thin to draw: zoom in. `}
        {flame.cut > 0 &&
          `${plural(flame.cut, 'subtree')} cut as too thin or too deep; the frame above holds the cost.`}
      </p>
      <Legend services={shown.slice(1).map(({ service }) => service)} />
    </>
  );
}

export function FlameView(props: ViewProps): VNode {
  const { place, capture } = props;
  const direction = place.direction === 'up' ? 'up' : 'down';
  const hint =
    direction === 'down'
      ? 'Entry points are at the top, and below each is what it called. Select a frame to zoom.'
      : `Each function’s own ${capture.measure} is at the top, and below it are the callers that caused it.`;
  return (
    <>
      <Card title={`Where the ${capture.measure} goes`} hint={hint}>
        <div class="toolbar">
          <Choice
            label="Direction"
            options={{ down: 'Top-down', up: 'Bottom-up' }}
            value={direction}
            to={(value) => ({ direction: value, zoom: undefined })}
          />
          <input
            type="search"
            aria-label="Search frames"
            placeholder="Search frames  ( / )"
            value={place.search ?? ''}
            onInput={(event) => adjust({ search: event.currentTarget.value || undefined })}
          />
          <button disabled={!place.zoom} onClick={() => go({ zoom: undefined })}>
            Reset zoom
          </button>
        </div>
        <Loaded asked={useAnswer('flame', { direction })}>
          {(flame) => <Frames flame={flame} {...props} />}
        </Loaded>
      </Card>
      <Callers {...props} />
    </>
  );
}
