// The small pieces that several views are made of.
import { formatCount, formatUs } from '@callweave/analyzer/internal';
import type { ComponentChildren, JSX, VNode } from 'preact';
import type { Code } from '../answers.js';
import { labelOf, percent, useCapture } from './capture.js';
import { go, hrefOf, select, type Place } from './place.js';
import type { Asked } from './source.js';

interface Parent {
  children?: ComponentChildren;
}

export function Link({ to, children }: Parent & { to: Place }): VNode {
  return <a href={hrefOf(to)}>{children}</a>;
}

export function Swatch({ service }: Code): VNode {
  return <i class="swatch" style={{ background: useCapture().colourOf(service) }} />;
}

export function Name({ code }: { code: Code }): VNode {
  return (
    <span class="name" title={labelOf(code)}>
      <Swatch service={code.service} />
      <bdi>{code.name ?? code.service}</bdi>
      {code.name !== undefined && <bdi class="quiet"> {code.service}</bdi>}
    </span>
  );
}

export function CodeLink({ code, to }: { code: Code; to?: Place }): VNode {
  return (
    <a class="plain" href={hrefOf({ ...select(code), ...to })}>
      <Name code={code} />
    </a>
  );
}

export function Card(
  props: Parent & { title: ComponentChildren; hint?: ComponentChildren },
): VNode {
  return (
    <section class="card">
      <h2>{props.title}</h2>
      {props.hint && <p class="hint">{props.hint}</p>}
      {props.children}
    </section>
  );
}

export function Empty({ title, children }: Parent & { title: string }): VNode {
  return (
    <div class="empty">
      <h2>{title}</h2>
      <p>{children}</p>
    </div>
  );
}

export function Loaded<Value>(props: {
  asked: Asked<Value>;
  children: (value: Value) => ComponentChildren;
}): VNode {
  const { value, error } = props.asked;
  if (value !== undefined) return <>{props.children(value)}</>;
  if (error === undefined) return <p class="loading">Loading…</p>;
  return (
    <p class="notice bad" role="alert">
      {error}
    </p>
  );
}

export function Meter(props: { us: number | null; of: number; service: string }): VNode {
  const background = useCapture().colourOf(props.service);
  return (
    <span class="meter">
      <span class="track">
        <i style={{ width: percent(props.us ?? 0, props.of), background }} />
      </span>
      <b>{formatUs(props.us)}</b>
    </span>
  );
}

export function Errors({ count }: { count: number }): VNode {
  return count > 0 ? (
    <span class="error">✕ {formatCount(count)}</span>
  ) : (
    <span class="quiet">0</span>
  );
}

export function Legend({ services }: { services: string[] }): VNode {
  return (
    <p class="legend">
      {[...new Set(services)].slice(0, 16).map((service) => (
        <CodeLink code={{ service }} />
      ))}
    </p>
  );
}

export function Choice(props: {
  label: string;
  options: Record<string, string>;
  value: string;
  to: (value: string) => Place;
}): VNode {
  return (
    <div class="choice" role="group" aria-label={props.label}>
      {Object.entries(props.options).map(([value, text]) => (
        <button aria-pressed={value === props.value} onClick={() => go(props.to(value))}>
          {text}
        </button>
      ))}
    </div>
  );
}

export function Pager(props: {
  noun: string;
  offset: number;
  size: number;
  total: number;
  to: (page: string) => Place;
}): VNode | null {
  const { noun, offset, size, total } = props;
  if (total <= size) return null;
  const turn = (by: number) => () => go(props.to(String(offset / size + by)));
  return (
    <p class="toolbar">
      <button disabled={offset === 0} onClick={turn(-1)}>
        Previous
      </button>
      <button disabled={offset + size >= total} onClick={turn(1)}>
        Next
      </button>
      <span>
        {noun} {formatCount(offset + 1)} to {formatCount(Math.min(total, offset + size))} of{' '}
        {formatCount(total)}
      </span>
    </p>
  );
}

/** Makes a shape of an SVG act as a button, for the keyboard too. */
export function pressable(label: string, act: () => void): JSX.SVGAttributes<SVGGElement> {
  return {
    role: 'button',
    tabindex: 0,
    'aria-label': label,
    onClick: act,
    onKeyDown(event) {
      if (event.key !== 'Enter' && event.key !== ' ') return;
      event.preventDefault();
      act();
    },
  };
}

export function Facts({ facts }: { facts: [string, ComponentChildren][] }): VNode {
  return (
    <dl class="facts">
      {facts
        .filter(([, value]) => value !== null && value !== '-')
        .map(([term, value]) => (
          <div>
            <dt>{term}</dt>
            <dd>{value}</dd>
          </div>
        ))}
    </dl>
  );
}
