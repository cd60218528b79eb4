import { parseDestination } from '@callweave/records/internal';
import { FileSink } from '../file-sink.js';
import type { Settings } from '../options.js';
import type { Sink } from '../sink.js';
import { warn } from '../warning.js';
import { CollectorLink } from './collector-link.js';
import { CollectorSink } from './collector-sink.js';

/** `createKafkaSink`, which this package cannot import. */
export type KafkaSinkFactory = (options: { brokers: string[]; topic: string }) => Sink;

/** The sink that the settings name. Where that cannot be had, records go to a file. */
export function chooseSink(settings: Settings, toKafka?: KafkaSinkFactory): Sink {
  const { collector, enabled, ingestToken, dir } = settings;
  if (!collector || !enabled) return new FileSink(dir);
  try {
    const destination = parseDestination(collector);
    if (!destination) throw new Error('the collector is not a URL such as http://host:7070');
    const { kafka, urls } = destination;
    if (!kafka) return new CollectorSink(new CollectorLink(urls, ingestToken), settings);
    if (!toKafka) throw new Error('without register, Kafka needs createKafkaSink as the sink');
    return toKafka(kafka);
  } catch (error) {
    warn(`Records go to ${dir}, and are not shipped: ${(error as Error).message}.`);
    return new FileSink(dir);
  }
}
