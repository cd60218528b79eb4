import { gzipSync } from 'node:zlib';
import { formatCount, plural, type CallGraph } from '@callweave/analyzer/internal';
import {
  SEQUENCE_CALLS,
  questionKey,
  type Params,
  type Question,
  type Snapshot,
} from './answers.js';
import { sortChains } from './chain-pages.js';
import { codeKey } from './code.js';
import { pageDocument } from './document.js';
import { allChains, chainRow, type ListedChain } from './questions/chains.js';
import { answer } from './questions/index.js';
import { overview } from './questions/overview.js';
import { sequence } from './questions/sequence.js';
import { callDetail, keptCalls, waterfall } from './questions/waterfall.js';
import { Subject, type SubjectOptions } from './subject.js';

const DEFAULT_MAX_CALLS = 10_000;
/** Each function, service or host with a slider takes a pass over all calls. */
const MIN_TARGETS = 50;
const MAX_CALLS_PASSED = 5e6;
/** So that one huge chain leaves room for the others. */
const CHAIN_SHARE = 1 / 4;

export interface ReportOptions extends SubjectOptions {
  /** How many single calls to keep, for waterfalls and sequence diagrams. Sums cover all calls. */
  maxCalls?: number | undefined;
}

export interface Report {
  html: string;
  /** What was left out, in words. The page says the same. */
  trimmed: string[];
}

/** In turn the costliest, the slowest, a failed one, and the costliest of another entry point. */
function byInterest(chains: ListedChain[]): Set<ListedChain> {
  const slowest = sortChains(chains, { sort: 'durationUs' });
  const costliest = sortChains(slowest, { sort: 'cpuUs' });
  const ofEntry = new Map<string, ListedChain>();
  for (const chain of costliest) {
    if (!ofEntry.has(codeKey(chain))) ofEntry.set(codeKey(chain), chain);
  }
  const failed = costliest.filter(({ errors }) => errors > 0);
  const lists = [costliest, slowest, failed, [...ofEntry.values()]];
  return new Set(chains.flatMap((_, rank) => lists.flatMap((list) => list[rank] ?? [])));
}

function chooseCalls(subject: Subject, maxCalls: number, trimmed: string[]) {
  const chains = allChains(subject);
  const total = chains.reduce((sum, { calls }) => sum + calls, 0);
  const share =
    total <= maxCalls ? total : Math.max(maxCalls * CHAIN_SHARE, maxCalls / chains.length);
  const chosen = new Map<ListedChain, number[]>();
  let room = maxCalls;
  for (const chain of byInterest(chains)) {
    const size = Math.min(chain.calls, Math.ceil(share));
    if (size > room) continue;
    chosen.set(chain, keptCalls(subject, chain, size));
    room -= size;
  }
  if (chosen.size < chains.length) {
    trimmed.push(
      `It keeps ${formatCount(chosen.size)} of ${plural(chains.length, 'chain')}: in turn the ` +
        'costliest, the slowest, those with errors, and one for each entry point.',
    );
  }
  const cut = [...chosen].filter(([chain, calls]) => calls.length < chain.calls).length;
  if (cut > 0) {
    const kept = plural(Math.ceil(share), 'costliest call');
    trimmed.push(`Of ${plural(cut, 'large chain')} it keeps only the ${kept}.`);
  }
  return [...chosen].sort(([a], [b]) => a.first - b.first);
}

/** One page that holds its data, and makes no request. */
export function createReport(graph: CallGraph, options: ReportOptions = {}): Report {
  const subject = new Subject(graph, options);
  const snapshot: Snapshot = { answers: {}, chains: [], trimmed: [] };
  const { answers, trimmed } = snapshot;
  const keep = <Q extends Question>(question: Q, params: Params<Q>): void => {
    answers[questionKey(question, params)] = answer(subject, question, params);
  };
  for (const question of ['overview', 'edges', 'interfaces', 'values'] as const) keep(question, {});
  for (const direction of ['down', 'up'] as const) keep('flame', { direction });
  if (options.baseline) keep('diff', {});

  for (const [chain, calls] of chooseCalls(
    subject,
    options.maxCalls ?? DEFAULT_MAX_CALLS,
    trimmed,
  )) {
    const row = chainRow(subject, chain);
    snapshot.chains.push({ row, calls: calls.map((call) => callDetail(subject, chain, call)) });
    answers[questionKey('chain', { chain: row.id })] = waterfall(subject, chain, calls);
    for (let offset = 0; offset < calls.length; offset += SEQUENCE_CALLS) {
      const params = { chain: row.id, page: String(offset / SEQUENCE_CALLS) };
      answers[questionKey('sequence', params)] = sequence(subject, chain, calls, offset);
    }
  }

  const { functions, services, hosts } = overview(subject);
  const targets = Math.max(MIN_TARGETS, Math.floor(MAX_CALLS_PASSED / graph.size));
  for (const [kind, rows] of Object.entries({ functions, services, hosts })) {
    const ranked = [...rows].sort((a, b) => (b.ownUs ?? 0) - (a.ownUs ?? 0));
    for (const row of ranked.slice(0, targets)) {
      keep('blame', 'host' in row ? { host: row.host } : { service: row.service, name: row.name });
    }
    if (rows.length > targets) {
      trimmed.push(`Only the ${targets} costliest ${kind} have a slider and a list of callers.`);
    }
  }

  const base64 = gzipSync(JSON.stringify(snapshot)).toString('base64');
  return { html: pageDocument('static', base64).html, trimmed };
}
