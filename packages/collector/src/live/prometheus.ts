// The text format that Prometheus scrapes, version 0.0.4.
import { SEVERITIES } from '../context.js';
import type { ActorState } from './actors.js';
import type { Alarm } from './alarms.js';
import type { FunctionTally } from './function-tally.js';

export const PROMETHEUS_TYPE = 'text/plain; version=0.0.4; charset=utf-8';

/** The buckets double, from 128 µs to 34 s. */
const [FIRST_DOUBLING, LAST_DOUBLING] = [7, 25];

export interface Metrics {
  tallies: FunctionTally[];
  actors: ActorState[];
  /** The active ones. */
  alarms: Alarm[];
  /** Figures with no label. A name that ends in `_total` is a counter. */
  plain: [name: string, help: string, value: number][];
}

function labelsOf(labels: object): string {
  const quoted = (text: string): string => text.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n');
  return Object.entries(labels)
    .map(([name, value]) => `${name}="${quoted(String(value))}"`)
    .join(',');
}

export function prometheusText({ tallies, actors, alarms, plain }: Metrics): string {
  const lines: string[] = [];
  function family(name: string, help: string, type?: string) {
    type ??= name.endsWith('_total') ? 'counter' : 'gauge';
    lines.push(`# HELP callweave_${name} ${help}`, `# TYPE callweave_${name} ${type}`);
    return (labels: string, value: number, suffix = ''): void => {
      lines.push(`callweave_${name}${suffix}${labels && `{${labels}}`} ${value}`);
    };
  }
  const functions = tallies.map((tally) => {
    const { service, name, side } = tally.key;
    return { tally, labels: labelsOf({ service, function: name, side }) };
  });

  let add = family('calls_total', 'Calls that have ended.');
  for (const { tally, labels } of functions) add(labels, tally.total.calls);
  add = family('errors_total', 'Calls that ended in an error.');
  for (const { tally, labels } of functions) add(labels, tally.total.errors);
  add = family('cpu_seconds_total', 'Exclusive CPU.');
  for (const { tally, labels } of functions)
    if (tally.metered) add(labels, tally.total.cpuUs / 1e6);

  add = family('call_duration_seconds', 'From the start of a half to its end.', 'histogram');
  for (const { tally, labels } of functions) {
    // These are most of a function's series, which is what switching its latency off saves.
    if (!tally.isTimed) continue;
    for (let n = 0, count = 0; n <= LAST_DOUBLING; n++) {
      count += tally.doublings[n]!;
      if (n >= FIRST_DOUBLING) add(`${labels},le="${2 ** n / 1e6}"`, count, '_bucket');
    }
    add(`${labels},le="+Inf"`, tally.total.timed, '_bucket');
    add(labels, tally.total.durationUs / 1e6, '_sum');
    add(labels, tally.total.timed, '_count');
  }

  add = family('actors', 'Actors that the collector lists.');
  const counts = new Map<string, number>();
  for (const { service, state } of actors) {
    const labels = labelsOf({ service, state });
    counts.set(labels, (counts.get(labels) ?? 0) + 1);
  }
  for (const [labels, count] of counts) add(labels, count);

  add = family('alarms', 'Alarms that are not cleared.');
  for (const severity of SEVERITIES) {
    add(labelsOf({ severity }), alarms.filter((alarm) => alarm.severity === severity).length);
  }
  for (const [name, help, value] of plain) family(name, help)('', value);
  return `${lines.join('\n')}\n`;
}
