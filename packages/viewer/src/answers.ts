// What the page may ask, and what it gets: from the server, or from within a static report.
import type {
  Call,
  Diff,
  Distribution,
  LatencyRow,
  Probe,
  Status,
  Totals,
} from '@callweave/analyzer';

/** A function, or with no `name` a whole service. An untraced callee's service is its label. */
export interface Code {
  service: string;
  name?: string | undefined;
}

/** A cost is CPU. Where none was measured, it is time on the chains' critical paths. */
export interface Costs {
  ownUs: number | null;
  costUs: number | null;
}

export type Row = Code & Totals & Costs;

export interface EntryRow extends Row {
  /** `costUs` by the service that it fell in, the largest first. */
  split: [service: string, us: number][];
}

export interface Overview {
  title: string;
  hasCpu: boolean;
  hasBaseline: boolean;
  calls: number;
  chains: number;
  errors: number;
  costUs: number;
  warnings: string[];
  entries: EntryRow[];
  functions: Row[];
  services: Row[];
  hosts: { host: string; ownUs: number }[];
  /** How many rows there were before each list was cut. */
  totals: { entries: number; functions: number; services: number };
}

export interface Edge extends Pick<Totals, 'count' | 'errors' | 'durationUs' | 'inclusiveCpuUs'> {
  /** A null name is a service's code outside any call. */
  from: { service: string; name?: string | null };
  to: Code;
  oneWay: boolean;
}

/** Frames are in depth-first order. The first stands for all. */
export interface Frame extends Code {
  depth: number;
  us: number;
  calls: number;
}

export interface Flame {
  frames: Frame[];
  /** Frames that were too thin, too deep or too many. Their cost stays in the frame above. */
  cut: number;
}

/** The cost that falls in some code or on a host, charged to each row that led there. */
export interface Blame {
  totalUs: number;
  entries: (Code & { us: number; count: number })[];
  functions: (Code & { us: number })[];
}

export interface ChainRow extends Code {
  id: string;
  name: string;
  startUs: number | null;
  durationUs: number | null;
  cpuUs: number | null;
  calls: number;
  errors: number;
}

export type ChainSort = 'startUs' | 'durationUs' | 'cpuUs' | 'calls' | 'errors' | 'name';

export interface ChainQuery extends Partial<Code> {
  where?: string | undefined;
  sort?: ChainSort | undefined;
  order?: 'asc' | 'desc' | undefined;
  page?: string | undefined;
}

export interface ChainList {
  rows: ChainRow[];
  total: number;
  offset: number;
  warnings: readonly string[];
}

/** One line of a waterfall. Times count from the chain's start, and are corrected for skew. */
export interface Bar extends Code {
  id: string;
  name: string;
  depth: number;
  status: Status;
  /** Probes 1 to 4. */
  at: (number | null)[];
  durationUs: number | null;
  ownCpuUs: number | null;
  cpuUs: number | null;
  oneWay?: true;
  /** It begins a derived transaction, or belongs to one. */
  derived?: 'first' | 'inside';
  critical?: [fromUs: number, us: number][];
  events?: { name: string; atUs: number }[];
}

export interface Chain extends ChainRow {
  /** In depth-first order. Fewer than `calls` if the chain was trimmed. */
  bars: Bar[];
  spanUs: number;
}

export interface CallEvent {
  name: string;
  mark: string | null;
  atUs: number;
  fields: Record<string, string | number | boolean>;
}

export interface CallDetail {
  fields: Call;
  service: string;
  gaps: string[];
  events: CallEvent[];
}

export interface SequenceEvent {
  /** A place in `calls`. */
  call: number;
  probe: Probe;
  atUs: number;
}

export interface SequenceCall extends Pick<Bar, 'id' | 'service' | 'name' | 'status' | 'oneWay'> {
  /** Places in `lanes`. A local call has no `from`. */
  from: number | null;
  to: number;
  durationUs: number | null;
}

export interface Sequence {
  lanes: { service: string; detail: string; traced: boolean }[];
  calls: SequenceCall[];
  /** By corrected time. */
  events: SequenceEvent[];
  /** `order[a][b]` is a letter of `RELATIONS`: what event b is to event a. */
  order: string[];
  /** Where `calls` begin among the chain's bars, and how many of those there are. */
  offset: number;
  total: number;
}

export const RELATIONS = {
  C: 'cause',
  E: 'effect',
  b: 'before',
  a: 'after',
  c: 'concurrent',
  u: 'unknown',
  s: 'selected',
} as const;

export interface Method extends Code {
  name: string;
  count: number;
  errors: number;
  duration: Distribution | null;
  times: Pick<LatencyRow, 'calleeTime' | 'networkTime' | 'queueTime' | 'queueInferred'>;
  /** Durations in even steps of their logarithm, from the shortest to the longest. */
  histogram: number[];
  peak: number;
  /** The most calls in progress in each stretch of the capture. */
  peaks: number[];
}

export interface Interfaces {
  methods: Method[];
  total: number;
  spanUs: number;
  declared: number;
  uncalled: (Code & { transport: string })[];
}

export interface Values {
  series: {
    service: string;
    actor: string;
    name: string;
    type: string;
    points: [atUs: number, value: number][];
    /** How many there were before they were thinned. */
    totalPoints: number;
  }[];
  total: number;
}

type None = Record<string, never>;

/** Each question's parameters, and its answer. */
export interface Questions {
  overview: [None, Overview];
  edges: [None, { edges: Edge[]; total: number }];
  flame: [{ direction: 'down' | 'up' }, Flame];
  blame: [Partial<Code> & { host?: string }, Blame];
  chains: [ChainQuery, ChainList];
  chain: [{ chain: string }, Chain];
  call: [{ chain: string; call: string }, CallDetail];
  sequence: [{ chain: string; page: string }, Sequence];
  interfaces: [None, Interfaces];
  values: [None, Values];
  diff: [None, Diff & { before: string; totals: Record<keyof Diff, number> }];
}

export type Question = keyof Questions;
export type Params<Q extends Question> = Questions[Q][0];
export type Answer<Q extends Question> = Questions[Q][1];

export const SEQUENCE_CALLS = 100;

/** What a static report holds. */
export interface Snapshot {
  /** By `questionKey`. */
  answers: Record<string, unknown>;
  chains: { row: ChainRow; calls: CallDetail[] }[];
  /** What was left out, in words. */
  trimmed: string[];
}

export function questionKey(question: Question, params: object): string {
  const given = Object.entries(params).filter(([, value]) => value !== undefined);
  const query = new URLSearchParams(given as [string, string][]);
  query.sort();
  return `${question}?${query.toString()}`;
}
