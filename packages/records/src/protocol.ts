// What a service and a collector say to each other. docs/collector-api.md describes it to users.
import type { ActorInfo } from './types.js';

export const CollectorPath = {
  /** POST: blocks end to end, with or without a file header. The reply is a `BlocksReply`. */
  Blocks: '/api/v1/blocks',
  /** POST: a `Heartbeat`. The reply is a `HeartbeatReply`. */
  Heartbeat: '/api/v1/heartbeat',
} as const;

export const BLOCKS_CONTENT_TYPE = 'application/vnd.callweave.blocks';
export const HEARTBEAT_MS = 1000;

/** Sent once the blocks are on disk. */
export interface BlocksReply {
  accepted: number;
  /** Blocks that the collector already had. */
  repeated: number;
  /** Bytes that hold no sound block. Sending them again would not help. */
  damagedBytes: number;
}

export interface Heartbeat extends ActorInfo {
  /** 16 hex digits. */
  actor: string;
  /** What waits in its spool. */
  queuedBytes: number;
  /** What it has dropped since it started: for a full spool, or as too large to ship. */
  droppedRecords: number;
  /** Its last: the actor has ended. */
  leaving?: boolean | undefined;
  /** What the tracer's side of remote control has to say. */
  status?: unknown;
}

export interface HeartbeatReply {
  /** The actor's control settings, if the collector has any to give. */
  control?: unknown;
}

/** The body of every reply whose status is 400 or more. */
export interface ErrorReply {
  error: string;
}

export interface KafkaAddress {
  brokers: string[];
  topic: string;
  client: { ssl?: true };
}

/** What `CALLWEAVE_COLLECTOR` names. */
export interface Destination {
  /** If there is one it takes the records, and the collectors only the heartbeats. */
  kafka: KafkaAddress | undefined;
  /** Base URLs with no final slash. Those after the first are backups. */
  urls: string[];
}

/** Reads URLs between commas: any number of `http:` or `https:`, and at most one of Kafka. */
export function parseDestination(text: string): Destination | undefined {
  const destination: Destination = { kafka: undefined, urls: [] };
  // A comma with no scheme after it parts two brokers.
  for (const item of text.split(/[\s,]+(?=\w+:\/\/|$)/).filter(Boolean)) {
    if (/^https?:\/\/[^\s,]+$/i.test(item) && URL.canParse(item)) {
      const { origin, pathname } = new URL(item);
      destination.urls.push(origin + pathname.replace(/\/+$/, ''));
    } else if (destination.kafka || !(destination.kafka = parseKafkaUrl(item))) {
      return undefined;
    }
  }
  return destination.kafka || destination.urls.length > 0 ? destination : undefined;
}

/** Reads `kafka://host:port,host:port/topic`, and `kafkas://…` for TLS. */
export function parseKafkaUrl(url: string): KafkaAddress | undefined {
  const [, tls, brokers, topic] = /^kafka(s?):\/\/([^/@\s]+)\/([\w.-]+)$/.exec(url.trim()) ?? [];
  if (!brokers?.split(',').every((broker) => /.:\d+$/.test(broker))) return undefined;
  return { brokers: brokers.split(','), topic: topic!, client: tls ? { ssl: true } : {} };
}
