// Where the user is, and what is selected. All of it lives in the URL's fragment.
import { useEffect, useState } from 'preact/hooks';
import type { Code } from '../answers.js';

type Key =
  | 'view'
  | ('service' | 'name' | 'chain' | 'call' | 'probe')
  | ('open' | 'direction' | 'zoom' | 'search')
  | ('where' | 'sort' | 'order' | 'page' | 'part' | 'focus')
  | ('kind' | 'scale');

export type Place = Partial<Record<Key, string>>;

const read = (): Place => Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
const listeners = new Set<(place: Place) => void>();
let current = read();
let pending: ReturnType<typeof setTimeout> | undefined;

function show(place: Place): void {
  current = place;
  for (const listener of listeners) listener(place);
}

addEventListener('hashchange', () => {
  clearTimeout(pending);
  show(read());
});

export function hrefOf(change: Place): string {
  const given = Object.entries({ ...current, ...change }).filter(
    ([, value]) => value !== undefined,
  );
  return `#${new URLSearchParams(given).toString()}`;
}

export function go(change: Place): void {
  location.hash = hrefOf(change);
}

/** For sliders, typing and arrow keys: it adds nothing to the history, which browsers ration. */
export function adjust(change: Place): void {
  show({ ...current, ...change });
  clearTimeout(pending);
  pending = setTimeout(() => history.replaceState(null, '', hrefOf({})), 100);
}

export function usePlace(): Place {
  const [place, setPlace] = useState(current);
  useEffect(() => {
    listeners.add(setPlace);
    setPlace(current);
    return () => listeners.delete(setPlace);
  }, []);
  return place;
}

export function select({ service, name }: Partial<Code>): Place {
  return { service, name, page: undefined };
}

export const NO_CHAIN: Place = {
  chain: undefined,
  call: undefined,
  probe: undefined,
  part: undefined,
  focus: undefined,
};

/** A list that the URL holds as JSON. One that was cut off or mistyped is empty. */
export function listIn<Item>(text: string | undefined, isItem: (item: unknown) => boolean): Item[] {
  try {
    return (JSON.parse(text ?? '') as unknown[]).filter(isItem) as Item[];
  } catch {
    return [];
  }
}

export function listOut(items: unknown[]): string | undefined {
  return items.length > 0 ? JSON.stringify(items) : undefined;
}

export const isText = (item: unknown): boolean => typeof item === 'string';
