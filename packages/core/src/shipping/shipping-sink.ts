import { parseDestination } from '@callweave/records/internal';
import { resolveSettings, type TracerOptions } from '../options.js';
import type { Sink } from '../sink.js';
import { CollectorLink } from './collector-link.js';
import { CollectorSink } from './collector-sink.js';
import type { Courier } from './courier.js';
import { SpoolingSink } from './spooling-sink.js';

/** As for a tracer, and with the same variables. A `collector` gets only heartbeats, and steers. */
export type SpoolOptions = Pick<TracerOptions, 'dir' | 'spoolSize' | 'collector' | 'ingestToken'>;

/** Spools blocks under `dir`, and hands them to `courier` until it has delivered them. */
export function createShippingSink(courier: Courier, options: SpoolOptions = {}): Sink {
  const settings = resolveSettings(options);
  const urls = parseDestination(settings.collector)?.urls ?? [];
  if (urls.length === 0) return new SpoolingSink(courier, settings);
  return new CollectorSink(new CollectorLink(urls, settings.ingestToken), settings, courier);
}
