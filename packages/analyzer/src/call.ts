import type { AttributeValue } from '@callweave/records';

export const STATUSES = ['ok', 'error', 'cancelled', 'open'] as const;

export type Status = (typeof STATUSES)[number];

/** 1 stub start, 2 skeleton start, 3 skeleton end, 4 stub end. */
export type Probe = 1 | 2 | 3 | 4;

export const PROBES: readonly Probe[] = [1, 2, 3, 4];

/** One probe of one call, which is a number in its graph. */
export interface ProbeEvent {
  call: number;
  probe: Probe;
}

/** One call, as `calls --json` prints it. What was not measured is null. */
export interface Call {
  id: string;
  chain: string;
  parent: string | null;
  transaction: string;
  derivedFrom: string | null;
  service: string | null;
  caller: string | null;
  name: string;
  transport: string;
  status: Status;
  probes: number[];
  durationUs: number | null;
  exclusiveCpuUs: number | null;
  inclusiveCpuUs: number | null;
  /** In µs since 1970, by the wall clock of the first half's host. */
  startUs: number | null;
  /** `startUs`, less the inferred offset of that host's clock. */
  correctedStartUs: number | null;
  /** Nobody waits for a reply. */
  oneWay: boolean;
  /** How long a one-way message waited, from probe 1 to probe 2. */
  queueUs: number | null;
  /** `queueUs` rests on two hosts' clocks, or on the message's own timestamp. */
  queueInferred: boolean;
  /** From probe 2 to 3. */
  calleeUs: number | null;
  /** The rest of the caller's wait, both ways together. */
  networkUs: number | null;
  exclusiveHeapBytes: number | null;
  inclusiveHeapBytes: number | null;
  host: string | null;
  /** Where the caller sent the call. */
  peer: string | null;
  instance: string | null;
  /** The HTTP or gRPC status code. */
  code: number | null;
  requestMessages: number | null;
  requestBytes: number | null;
  replyMessages: number | null;
  replyBytes: number | null;
  /** The id that this call gives for its cause, when no record has that id. `parent` is null. */
  missingParent: string | null;
  /** `parent` is inferred across services that another vendor traces. */
  gap: boolean;
  attributes: Record<string, AttributeValue>;
}
