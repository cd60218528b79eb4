import type { KafkaSource } from './kafka-source.js';
import type { LiveOptions } from './live/options.js';

export interface Limits {
  /** Of one request, as it is sent. */
  bodyBytes: number;
  /** Of one request, once it is decompressed. */
  decompressedBytes: number;
  /** From one address. A burst may take one second's worth at once. */
  requestsPerSecond: number;
}

export const DEFAULT_LIMITS: Limits = {
  bodyBytes: 8e6,
  decompressedBytes: 32e6,
  requestsPerSecond: 2000,
};

export interface Tokens {
  /** Lets a service send records and heartbeats. */
  ingest?: string | undefined;
  /** Lets a person read records and steer the collector. */
  admin?: string | undefined;
}

/** Null lifts a limit. */
export interface MainLog {
  maxBytes?: number | null | undefined;
  maxAgeMs?: number | null | undefined;
  whenFull?: 'wrap' | 'halt' | undefined;
  /** In percent of `maxBytes`. Each raises an alarm. */
  thresholds?: number[] | undefined;
}

export interface CollectorOptions {
  /** Holds the logs and the collector's state. One collector uses it at a time. */
  dir: string;
  /** 0 takes a free one. */
  port: number;
  /** The default is 127.0.0.1. Any address but a loopback one needs both tokens. */
  host?: string | undefined;
  tokens?: Tokens | undefined;
  /** A certificate chain and its key, in PEM. */
  tls?: { cert: string | Buffer; key: string | Buffer } | undefined;
  limits?: { [Name in keyof Limits]?: number | undefined } | undefined;
  /** Changes these settings of the log `main`. They stay changed. */
  main?: MainLog | undefined;
  /** Also takes records from a Kafka topic, as one of a consumer group. */
  kafka?: KafkaSource | undefined;
  /** For roll-ups, alarms, rules and subscribers. */
  live?: LiveOptions | undefined;
  /** Takes lines for whoever runs the collector. The default drops them. */
  report?: ((message: string) => void) | undefined;
}
