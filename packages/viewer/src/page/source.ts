// Where answers come from: the server, or the snapshot inside a static report.
import { Where } from '@callweave/analyzer/internal';
import { createContext } from 'preact';
import { useContext, useEffect, useState } from 'preact/hooks';
import { questionKey } from '../answers.js';
import type { Answer, ChainList, ChainQuery, Params, Question, Snapshot } from '../answers.js';
import { CHAINS_ON_PAGE, pageStart, sortChains } from '../chain-pages.js';
import { isWithin } from '../code.js';

export const mode = document.documentElement.dataset.mode as 'served' | 'live' | 'static';

async function unpack(): Promise<Snapshot> {
  const base64 = document.getElementById('snapshot')!.textContent;
  const bytes = Uint8Array.from(atob(base64), (char) => char.charCodeAt(0));
  const json = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'));
  return (await new Response(json).json()) as Snapshot;
}

export const snapshot = mode === 'static' ? unpack() : undefined;

function listChains({ chains }: Snapshot, query: ChainQuery): ChainList {
  const where = query.where === undefined ? undefined : new Where(query.where);
  const rows = chains
    .filter(({ calls }) => !where || calls.some(({ fields }) => where.test(fields)))
    .filter(
      ({ calls }) =>
        query.service === undefined ||
        calls.some(({ service, fields }) => isWithin({ service, name: fields.name }, query)),
    )
    .map(({ row }) => row);
  const offset = pageStart(query.page, rows.length, CHAINS_ON_PAGE);
  return {
    rows: sortChains(rows, query).slice(offset, offset + CHAINS_ON_PAGE),
    total: rows.length,
    offset,
    warnings: where?.failures ? [`the filter failed on some calls: ${where.firstFailure}`] : [],
  };
}

function lookUp(kept: Snapshot, question: Question, params: Record<string, string>): unknown {
  if (question === 'chains') return listChains(kept, params);
  const found =
    question === 'call'
      ? kept.chains
          .find(({ row }) => row.id === params.chain)
          ?.calls.find(({ fields }) => fields.id === params.call)
      : kept.answers[questionKey(question, params)];
  if (found !== undefined) return found;
  throw new Error('This report does not hold that. "callweave view" without --out serves it all.');
}

export async function fetchJson(path: string): Promise<unknown> {
  // Built from the origin, since fetch refuses a URL that inherits a user name from the page's.
  const response = await fetch(`${location.origin}${location.pathname}api/${path}`).catch(() => {
    throw new Error('The server does not answer. Is it still running?');
  });
  const body = (await response.json().catch(() => undefined)) as { error?: string } | undefined;
  if (response.ok && body !== undefined) return body;
  throw new Error(body?.error ?? `The server answered with status ${response.status}.`);
}

/** Changes with the live graph, and makes every view ask again. */
export const Version = createContext('');

export interface Asked<Value> {
  value?: Value;
  error?: string;
}

export async function ask<Q extends Question>(question: Q, params: Params<Q>): Promise<Answer<Q>> {
  const found = snapshot
    ? lookUp(await snapshot, question, params as Record<string, string>)
    : await fetchJson(questionKey(question, params));
  return found as Answer<Q>;
}

/** Loads anew when `key` changes. Under a live graph, the last value stays until the next comes. */
export function useLoaded<Value>(key: string, load: () => Promise<Value>): Asked<Value> {
  const version = useContext(Version);
  const [state, setState] = useState<Asked<Value> & { key?: string }>({});
  useEffect(() => {
    let wanted = true;
    load().then(
      (value) => wanted && setState({ key, value }),
      (error: Error) => wanted && setState({ key, error: error.message }),
    );
    return () => (wanted = false);
  }, [key, version]);
  return state.key === key ? state : {};
}

export function useAnswer<Q extends Question>(question: Q, params: Params<Q>): Asked<Answer<Q>> {
  return useLoaded(questionKey(question, params), () => ask(question, params));
}
