import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { Code, Overview } from '../answers.js';
import type { Place } from './place.js';

/** Paul Tol's light scheme: told apart under each kind of colour blindness, and good for dark text. */
const COLOURS = [
  '#77aadd',
  '#ee8866',
  '#eedd88',
  '#44bb99',
  '#ffaabb',
  '#99ddff',
  '#aaaa00',
  '#bbcc33',
];
/** For a caller that has no calls of its own. */
const NEUTRAL = '#c4c8cf';

export interface Capture extends Overview {
  /** What a cost is, in a word or two. */
  measure: string;
  colourOf: (service: string) => string;
}

export interface ViewProps {
  place: Place;
  capture: Capture;
}

/** A service keeps its colour while a live capture reorders the ranks. */
const colours = new Map<string, string>();

export function toCapture(overview: Overview): Capture {
  for (const { service } of overview.services) {
    if (colours.has(service)) continue;
    colours.set(service, COLOURS[colours.size % COLOURS.length]!);
  }
  return {
    ...overview,
    measure: overview.hasCpu ? 'CPU' : 'critical-path time',
    colourOf: (service) => colours.get(service) ?? NEUTRAL,
  };
}

export const CaptureContext = createContext<Capture | undefined>(undefined);
export const useCapture = (): Capture => useContext(CaptureContext)!;

export function labelOf({ service, name }: Code): string {
  return name === undefined ? service : `${service} ${name}`;
}

/** For SVG, which cannot cut a text itself. Long names often differ only at their ends. */
export function shorten(text: string, length: number): string {
  const chars = [...text];
  if (chars.length <= length) return text;
  const half = Math.max(1, (length - 1) >> 1);
  return `${chars.slice(0, half).join('')}…${chars.slice(-half).join('')}`;
}

/** For moments in a chain, of which three digits would often be the same. */
export const formatMoment = (us: number): string => `${(us / 1000).toFixed(2)} ms`;

export const percent = (part: number, whole: number): string =>
  `${whole > 0 ? (100 * part) / whole : 0}%`;
