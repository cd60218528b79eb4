import { concurrency, coverage, latency, seriesOf } from '@callweave/analyzer';
import type { Interfaces, Method, Values } from '../answers.js';
import { codeKey, codeOf, serviceOf } from '../code.js';
import { cached } from '../subject.js';
import { MAX_ROWS } from './overview.js';

const BINS = 24;
const MAX_SERIES = 200;
const MAX_POINTS = 300;

export const interfaces = cached((subject): Interfaces => {
  const { graph, selection } = subject;
  const overlap = concurrency(graph, { selection });
  const overlapOf = new Map(overlap.rows.map((row) => [codeKey(codeOf(row)), row]));
  const stretches = overlap.bucketUs ? Math.ceil(overlap.durationUs / overlap.bucketUs) : 0;
  const rows = latency(graph, { selection });
  const methods = rows.slice(0, MAX_ROWS).map((row): Method => {
    const { count, errors, duration, calleeTime, networkTime, queueTime, queueInferred } = row;
    const { peak = 0, buckets = [] } = overlapOf.get(codeKey(codeOf(row))) ?? {};
    const peaks = new Array<number>(stretches).fill(0);
    for (const { startUs, peak } of buckets) {
      peaks[Math.round((startUs - overlap.startUs!) / overlap.bucketUs)] = peak;
    }
    return {
      ...{ service: serviceOf(row), name: row.name!, count, errors, duration, peak, peaks },
      times: { calleeTime, networkTime, queueTime, queueInferred },
      histogram: new Array<number>(BINS).fill(0),
    };
  });

  const byKey = new Map(methods.map((method) => [codeKey(method), method]));
  const ofGroup = subject.codes.map((code) => byKey.get(codeKey(code)));
  for (let call = 0; call < graph.size; call++) {
    const method = ofGroup[subject.functions.of[call]!];
    const us = graph.durationUs(call);
    if (!method?.duration || us === null || !selection.includes(call)) continue;
    const [low, high] = [Math.log1p(method.duration.minUs), Math.log1p(method.duration.maxUs)];
    const bin = Math.floor((BINS * (Math.log1p(us) - low)) / (high - low)) || 0;
    method.histogram[Math.min(bin, BINS - 1)]!++;
  }

  const declared = coverage(graph, { selection });
  return {
    methods,
    total: rows.length,
    spanUs: overlap.durationUs,
    declared: declared.length,
    uncalled: declared
      .filter(({ count }) => count === 0)
      .map((row) => ({ ...codeOf(row), transport: row.transport })),
  };
});

/** Keeps the lowest and the highest of each stretch, so that no spike is lost. */
function thin(points: [number, number][]): [number, number][] {
  if (points.length <= MAX_POINTS) return points;
  const step = Math.ceil((2 * points.length) / MAX_POINTS);
  const kept = new Set([points[0]!, points.at(-1)!]);
  for (let from = 0; from < points.length; from += step) {
    const stretch = points.slice(from, from + step).sort(([, a], [, b]) => a - b);
    kept.add(stretch[0]!).add(stretch.at(-1)!);
  }
  return points.filter((point) => kept.has(point));
}

export const values = cached(({ graph }): Values => {
  const all = seriesOf(graph);
  return {
    total: all.length,
    series: all.slice(0, MAX_SERIES).map(({ name, type, actor, points }) => ({
      service: actor.service,
      actor: `${actor.host} · ${actor.pid}`,
      name,
      type,
      points: thin(
        points.flatMap(({ timeUs, value }) => (Number.isFinite(value) ? [[timeUs, value]] : [])),
      ),
      totalPoints: points.length,
    })),
  };
});
