import { InputError, chainsOf, selectCalls, type ChainRange } from '@callweave/analyzer';
import type { ChainList, ChainQuery, ChainRow } from '../answers.js';
import { CHAINS_ON_PAGE, CHAIN_SORTS, pageStart, sortChains } from '../chain-pages.js';
import { isWithin } from '../code.js';
import { cached, type Subject } from '../subject.js';

/** An id is made only for a chain that is shown. */
export type ListedChain = ChainRange & Omit<ChainRow, 'id'>;

function holds({ first, end }: ChainRange, test: (call: number) => boolean): boolean {
  for (let call = first; call < end; call++) if (test(call)) return true;
  return false;
}

export const allChains = cached((subject): ListedChain[] => {
  const { graph, selection } = subject;
  const chains: ListedChain[] = [];
  for (const chain of chainsOf(graph)) {
    if (!holds(chain, (call) => selection.includes(call))) continue;
    const { first, end, durationUs, inclusiveCpuUs } = chain;
    const { service, name } = subject.codeOf(first);
    let errors = 0;
    for (let call = first; call < end; call++) if (graph.status(call) === 'error') errors++;
    const startUs = graph.correctedStartUs(first);
    const [calls, cpuUs] = [end - first, inclusiveCpuUs];
    chains.push({
      first,
      end,
      inclusiveCpuUs,
      service,
      name,
      startUs,
      durationUs,
      cpuUs,
      calls,
      errors,
    });
  }
  return chains;
});

export function chainRow({ graph }: Subject, chain: ListedChain): ChainRow {
  const { service, name, startUs, durationUs, cpuUs, calls, errors } = chain;
  return { id: graph.chain(chain.first), service, name, startUs, durationUs, cpuUs, calls, errors };
}

const foundChains = cached(() => new Map<string, ListedChain>());

export function findChain(subject: Subject, id: string): ListedChain {
  const found = foundChains(subject);
  const chain =
    found.get(id) ?? allChains(subject).find(({ first }) => subject.graph.chain(first) === id);
  if (chain === undefined) throw new InputError(`This capture has no chain ${id}.`);
  found.set(id, chain);
  return chain;
}

/** Paging and sorting must not run a filter over every call again. */
const lastFilter = cached(() => ({
  key: '',
  chains: [] as ListedChain[],
  warnings: [] as readonly string[],
}));

function filtered(subject: Subject, { where, service, name }: ChainQuery) {
  const last = lastFilter(subject);
  const key = JSON.stringify([where, service, name]);
  if (last.key === key) return last;
  const passing = selectCalls(subject.graph, { where });
  const hits = subject.codes.map(
    (code) => service === undefined || isWithin(code, { service, name }),
  );
  const chains = allChains(subject).filter(
    (chain) =>
      holds(chain, (call) => passing.includes(call)) &&
      holds(chain, (call) => hits[subject.functions.of[call]!]!),
  );
  return Object.assign(last, { key, chains, warnings: passing.warnings });
}

export function chains(subject: Subject, query: ChainQuery): ChainList {
  if (query.sort !== undefined && !CHAIN_SORTS.includes(query.sort)) {
    throw new InputError(`Chains are sorted by one of ${CHAIN_SORTS.join(', ')}.`);
  }
  const { chains, warnings } = filtered(subject, query);
  const offset = pageStart(query.page, chains.length, CHAINS_ON_PAGE);
  const shown = sortChains(chains, query).slice(offset, offset + CHAINS_ON_PAGE);
  const rows = shown.map((chain) => chainRow(subject, chain));
  for (const [i, { id }] of rows.entries()) foundChains(subject).set(id, shown[i]!);
  return { rows, total: chains.length, offset, warnings };
}
