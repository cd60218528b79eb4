import { formatCount, formatUs, plural } from '@callweave/analyzer/internal';
import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { SEQUENCE_CALLS, type Chain } from '../../answers.js';
import { isWithin } from '../../code.js';
import { percent, type ViewProps } from '../capture.js';
import { Card, Link, Name } from '../parts.js';
import { NO_CHAIN, adjust, go, select } from '../place.js';
import { CallCard } from './call-card.js';
import { treeOf, visibleRows } from './folding.js';
import { Timeline, TimelineLegend, type TimeRange } from './waterfall-bar.js';

const ROW_PX = 28;
const ROWS_IN_SIGHT = 24;
const MAX_INDENT = 12;

/** Round times, about five of them. */
function ticksOf(spanUs: number): number[] {
  const power = 10 ** Math.floor(Math.log10(Math.max(1, spanUs / 6)));
  const step = power * [1, 2, 5, 10].find((factor) => spanUs / (power * factor) <= 6)!;
  return Array.from({ length: Math.ceil((0.93 * spanUs) / step) }, (_, i) => i * step);
}

/** The whole chain, or the call that is zoomed to. */
function rangeOf({ bars, spanUs }: Chain, focus: string | undefined): TimeRange {
  const times = bars.find(({ id }) => id === focus)?.at.filter((us) => us !== null) ?? [];
  const [startUs, endUs] = [Math.min(...times), Math.max(...times)];
  return startUs < endUs ? { startUs, spanUs: endUs - startUs } : { startUs: 0, spanUs };
}

export function Waterfall({ chain, place, capture }: ViewProps & { chain: Chain }): VNode {
  const { bars } = chain;
  const { startUs, spanUs } = useMemo(() => rangeOf(chain, place.focus), [chain, place.focus]);
  const tree = useMemo(() => treeOf(bars), [bars]);
  const [folds, setFolds] = useState({ depth: tree.foldedDepth, set: new Map<string, boolean>() });
  const [scrollPx, setScrollPx] = useState(0);
  const scroller = useRef<HTMLDivElement>(null);
  const chosen = useMemo(() => bars.findIndex(({ id }) => id === place.call), [bars, place.call]);

  const hasChildren = (row: number): boolean => tree.ends[row]! > row + 1;
  const holdsChosen = (row: number): boolean => row < chosen && chosen < tree.ends[row]!;
  const isFolded = (row: number): boolean =>
    hasChildren(row) &&
    !holdsChosen(row) &&
    (folds.set.get(bars[row]!.id) ?? bars[row]!.depth === folds.depth);
  const rows = useMemo(() => visibleRows(tree, isFolded), [tree, folds, chosen]);
  const position = rows.indexOf(chosen);

  function choose(row: number | undefined): void {
    const bar = bars[row ?? -1];
    if (!bar) return;
    const part = String(Math.floor(row! / SEQUENCE_CALLS));
    adjust({ ...select(bar), page: place.page, call: bar.id, probe: undefined, part });
  }
  function fold(row: number, folded: boolean): void {
    setFolds({ ...folds, set: new Map(folds.set).set(bars[row]!.id, folded) });
  }
  function onKeyDown(event: KeyboardEvent): void {
    const move = (by: number) => () =>
      choose(rows[Math.max(0, Math.min(rows.length - 1, position + by))]);
    const isOpen = chosen >= 0 && hasChildren(chosen) && !isFolded(chosen);
    const act = {
      ArrowDown: move(1),
      ArrowUp: move(-1),
      PageDown: move(ROWS_IN_SIGHT),
      PageUp: move(-ROWS_IN_SIGHT),
      Home: move(-Infinity),
      End: move(Infinity),
      ArrowRight: () => chosen >= 0 && fold(chosen, false),
      ArrowLeft: () => (isOpen ? fold(chosen, true) : choose(tree.parents[chosen])),
    }[event.key];
    if (!act || event.altKey) return;
    event.preventDefault();
    act();
  }
  useLayoutEffect(() => {
    if (position < 0) return;
    const list = scroller.current!;
    const topPx = position * ROW_PX;
    list.scrollTop = Math.min(topPx, Math.max(list.scrollTop, topPx + ROW_PX - list.clientHeight));
  }, [position]);

  const first = Math.max(0, Math.min(Math.floor(scrollPx / ROW_PX), rows.length) - 10);
  const drawn = rows.slice(first, first + ROWS_IN_SIGHT + 20);
  const line = (row: number, i: number): VNode => {
    const bar = bars[row]!;
    const folded = isFolded(row);
    const marks = [bar.derived && `derived ${bar.derived}`, isWithin(bar, place) && 'related'];
    return (
      <div
        key={row}
        id={`call-${row}`}
        role="treeitem"
        class={['line', ...marks].filter(Boolean).join(' ')}
        aria-level={bar.depth + 1}
        aria-selected={row === chosen}
        aria-expanded={hasChildren(row) ? !folded : undefined}
        style={{ top: (first + i) * ROW_PX }}
        onClick={() => choose(row)}
      >
        <span class="label" style={{ paddingLeft: 14 * Math.min(bar.depth, MAX_INDENT) }}>
          <span class="fold" aria-hidden="true" onClick={() => fold(row, !folded)}>
            {hasChildren(row) && (folded ? '▸' : '▾')}
          </span>
          <Name code={bar} />
          {bar.depth > MAX_INDENT && <span class="tag">depth {formatCount(bar.depth)}</span>}
          {folded && <span class="tag">+{formatCount(tree.ends[row]! - row - 1)}</span>}
          {bar.derived === 'first' && <span class="tag">derived</span>}
          {bar.status !== 'ok' && <span class="tag error">{bar.status}</span>}
        </span>
        <span class="figure">{formatUs(bar.durationUs)}</span>
        <span class="figure">{capture.hasCpu && formatUs(bar.ownCpuUs)}</span>
        <Timeline bar={bar} startUs={startUs} spanUs={spanUs} />
      </div>
    );
  };

  const cpu = chain.cpuUs === null ? '' : `, ${formatUs(chain.cpuUs)} CPU`;
  const hint = (
    <>
      <Link to={NO_CHAIN}>← All chains</Link> · <Link to={{ view: 'sequence' }}>As a sequence</Link>{' '}
      · Chain {chain.id}: {plural(chain.calls, 'call')}, {formatUs(chain.durationUs)}
      {cpu}
    </>
  );
  return (
    <>
      <Card title={<Name code={chain} />} hint={hint}>
        <p class="toolbar">
          <button onClick={() => setFolds({ depth: Infinity, set: new Map() })}>Expand all</button>
          <button onClick={() => setFolds({ depth: 1, set: new Map() })}>Collapse</button>
          <button
            disabled={chosen < 0 || place.focus === place.call}
            onClick={() => go({ focus: place.call })}
          >
            Zoom to call
          </button>
          <button disabled={!place.focus} onClick={() => go({ focus: undefined })}>
            Reset zoom
          </button>
          <span role="status">
            {rows.length < bars.length &&
              `${plural(bars.length - rows.length, 'call')} hidden in collapsed rows. `}
            {bars.length < chain.calls &&
              `Only the ${formatCount(bars.length)} costliest calls are here.`}
          </span>
        </p>
        <div class={capture.hasCpu ? 'waterfall' : 'waterfall no-cpu'}>
          <div class="line axis">
            <span>Call</span>
            <span class="figure">Duration</span>
            <span class="figure">{capture.hasCpu && 'Excl. CPU'}</span>
            <span class="timeline">
              {ticksOf(spanUs).map((us) => (
                <span style={{ left: percent(us, spanUs) }}>
                  {us === 0 ? formatUs(startUs) : `${startUs ? '+' : ''}${formatUs(us)}`}
                </span>
              ))}
            </span>
          </div>
          <div
            ref={scroller}
            class="lines"
            role="tree"
            aria-label="Calls"
            aria-activedescendant={drawn.includes(chosen) ? `call-${chosen}` : undefined}
            tabIndex={0}
            style={{
              maxHeight: `clamp(${9 * ROW_PX}px, 100vh - 440px, ${ROWS_IN_SIGHT * ROW_PX}px)`,
            }}
            onKeyDown={onKeyDown}
            onScroll={(event) => setScrollPx(event.currentTarget.scrollTop)}
          >
            <div role="none" style={{ height: rows.length * ROW_PX }}>
              {drawn.map(line)}
            </div>
          </div>
        </div>
        <TimelineLegend />
      </Card>
      {chosen < 0 ? (
        <p class="hint">
          Select a call, or use the arrow keys, to see all that was recorded of it.
        </p>
      ) : (
        <CallCard chain={chain.id} bar={bars[chosen]!} />
      )}
    </>
  );
}
