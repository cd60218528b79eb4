import { formatShare, formatUs } from '@callweave/analyzer/internal';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Blame, Code, Params, Row } from '../../answers.js';
import { codeKey, isWithin } from '../../code.js';
import { labelOf, percent, type Capture, type ViewProps } from '../capture.js';
import { Card, Choice, CodeLink, Empty, Link, Loaded, Name } from '../parts.js';
import { adjust, go, listIn, listOut } from '../place.js';
import { ask, useLoaded } from '../source.js';
import { Table } from '../table.js';

const SLIDERS = 10;
const KINDS = { function: 'Functions', service: 'Services', host: 'Hosts' };

interface Target {
  label: string;
  params: Params<'blame'>;
  ownUs: number;
}

/** Targets of one kind never share a call, so their changes add up. */
function targetsOf(capture: Capture, kind: string): Target[] {
  const ofRow = ({ service, name, ownUs }: Row): Target => ({
    label: labelOf({ service, name }),
    params: { service, name },
    ownUs: ownUs ?? 0,
  });
  const targets =
    kind === 'host'
      ? capture.hosts.map(({ host, ownUs }) => ({ label: host, params: { host }, ownUs }))
      : (kind === 'service' ? capture.services : capture.functions).map(ofRow);
  return targets.filter(({ ownUs }) => ownUs > 0).sort((a, b) => b.ownUs - a.ownUs);
}

function change(us: number, ofUs: number): VNode {
  if (us === 0) return <span class="quiet">0</span>;
  const sign = us > 0 ? '+' : '';
  return (
    <b
      class={us > 0 ? 'worse' : 'better'}
    >{`${sign}${formatUs(us)} (${sign}${formatShare(us, ofUs)})`}</b>
  );
}

function Outcome({
  blames,
  factors,
  place,
  capture,
}: ViewProps & { blames: Blame[]; factors: number[] }): VNode {
  const totalUs = blames.reduce((us, blame, i) => us + (factors[i]! - 1) * blame.totalUs, 0);
  const table = (list: 'entries' | 'functions', label: string, title: string): VNode => {
    const changes = new Map<string, number>();
    for (const [i, blame] of blames.entries()) {
      for (const row of blame[list]) {
        changes.set(codeKey(row), (changes.get(codeKey(row)) ?? 0) + (factors[i]! - 1) * row.us);
      }
    }
    const rows = capture[list].map((row) => ({
      code: row,
      beforeUs: row.costUs ?? 0,
      // To the nanosecond, as the command rounds away the error of binary fractions.
      changeUs: Math.round(1000 * (changes.get(codeKey(row)) ?? 0)) / 1000,
    }));
    rows.sort((a, b) => Math.abs(b.changeUs) - Math.abs(a.changeUs));
    const mostUs = Math.max(...rows.map((row) => row.beforeUs + Math.max(0, row.changeUs)));
    const bars = ({ code, beforeUs, changeUs }: (typeof rows)[number]): VNode => (
      <span class="before-after">
        <i
          style={{
            width: percent(beforeUs + changeUs, mostUs),
            background: capture.colourOf(code.service),
          }}
        />
        <i class="before" style={{ width: percent(beforeUs, mostUs) }} />
      </span>
    );
    return (
      <Table
        label={label}
        rows={rows}
        isSelected={({ code }) => isWithin(code, place)}
        columns={[
          { title, kind: 'name', cell: ({ code }) => <CodeLink code={code} /> },
          { title: 'Before', cell: (row) => formatUs(row.beforeUs) },
          { title: 'After', cell: (row) => formatUs(row.beforeUs + row.changeUs) },
          { title: 'Change', cell: (row) => change(row.changeUs, row.beforeUs) },
          { title: 'Inclusive', kind: 'chart', cell: bars },
        ]}
      />
    );
  };
  return (
    <>
      <p class="total" role="status">
        All {capture.measure}: {formatUs(capture.costUs)} →{' '}
        <b>{formatUs(capture.costUs + totalUs)}</b>{' '}
        {totalUs !== 0 && <small>a change of {change(totalUs, capture.costUs)}</small>}
      </p>
      {table('entries', 'Entry points', 'Entry point')}
      {table('functions', 'Functions', 'Function')}
    </>
  );
}

export function WhatIfView(props: ViewProps): VNode {
  const { place, capture } = props;
  const [limit, setLimit] = useState(SLIDERS);
  const implied = place.service !== undefined && place.name === undefined ? 'service' : 'function';
  const kind = Object.keys(KINDS).find((key) => key === place.kind) ?? implied;
  const isScaling = (item: unknown): boolean =>
    Array.isArray(item) && typeof item[1] === 'number' && item[1] >= 0;
  const factors = new Map(listIn<[string, number]>(place.scale, isScaling));
  const targets = targetsOf(capture, kind);
  const scaled = targets.filter(({ label }) => factors.has(label));
  const asked = useLoaded(JSON.stringify(scaled.map(({ params }) => params)), () =>
    Promise.all(scaled.map(({ params }) => ask('blame', params))),
  );
  const isChosen = ({ params }: Target): boolean =>
    place.service !== undefined && params.service === place.service && params.name === place.name;
  const shown = targets.filter(
    (target, i) => i < limit || factors.has(target.label) || isChosen(target),
  );

  const slider = (target: Target): VNode => {
    const { label, params, ownUs } = target;
    const factor = factors.get(label) ?? 1;
    const onInput = (value: number): void =>
      adjust({ kind, scale: listOut([...factors.set(label, value)]) });
    return (
      <label key={label} class={isChosen(target) ? 'slider selected' : 'slider'}>
        {params.service === undefined ? (
          <span class="name">{label}</span>
        ) : (
          <Name code={params as Code} />
        )}
        <span class="quiet">{formatUs(ownUs)}</span>
        <input
          type="range"
          aria-label={label}
          min="0"
          max="2"
          step="0.05"
          value={factor}
          onInput={(event) => onInput(event.currentTarget.valueAsNumber)}
        />
        <b>× {factor.toFixed(2)}</b>
      </label>
    );
  };
  const caveat = capture.hasCpu
    ? 'The result is CPU, and says nothing of latency.'
    : 'A saving is the most to hope for: another path may become the critical one.';
  return (
    <div class="what-if">
      <Card title={`Scale some code’s own ${capture.measure}`}>
        <div class="toolbar">
          <Choice
            label="What to scale"
            options={KINDS}
            value={kind}
            to={(value) => ({ kind: value, scale: undefined })}
          />
          <button disabled={factors.size === 0} onClick={() => go({ scale: undefined })}>
            Reset
          </button>
        </div>
        {shown.map(slider)}
        {targets.length > shown.length && (
          <button onClick={() => setLimit(limit + 40)}>Show more</button>
        )}
        {targets.length === 0 && (
          <Empty title="Nothing to scale">
            No {kind} has any {capture.measure} recorded.
          </Empty>
        )}
      </Card>
      <Card
        title="What each caller would then cost"
        hint={
          <>
            {caveat} After a real change, <Link to={{ view: 'compare' }}>compare two captures</Link>
            .
          </>
        }
      >
        <Loaded asked={asked}>
          {(blames) => (
            <Outcome
              blames={blames}
              factors={scaled.map(({ label }) => factors.get(label)!)}
              {...props}
            />
          )}
        </Loaded>
      </Card>
    </div>
  );
}
