import type { Span } from './span.js';

/** The parts of a span lie close together in a file, so only this many ids are remembered. */
const WINDOW = 100_000;
/** Under one id, since each fragment looks through them. */
const MAX_PARTS = 64;

type Part = Pick<Span, 'actor' | 'kind' | 'local' | 'startNs' | 'durationNs'>;

/**
 * Zipkin lets a span arrive in fragments, of which any may lack its endpoint or its start. The
 * loader merges the parts of one actor, so this gives each fragment the actor of its span.
 */
export class Fragments {
  readonly #emit: (span: Span) => void;
  readonly #parts = new Map<string, Part[]>();
  #held: Span[] = [];

  constructor(emit: (span: Span) => void) {
    this.#emit = emit;
  }

  add(span: Span): void {
    if (span.endNs === undefined) this.#held.push(span);
    else this.#place(span);
    if (this.#parts.size + this.#held.length >= WINDOW) this.flush();
  }

  flush(): void {
    for (const span of this.#held.sort((a, b) => knowledge(b) - knowledge(a))) {
      const owner = this.#parts.get(keyOf(span))?.find((part) => canBeOne(part, span));
      if (owner) {
        span.actor = owner.actor;
        const startNs = (owner.startNs ??= span.startNs);
        const durationNs = (owner.durationNs ??= span.durationNs);
        if (startNs !== undefined && durationNs !== undefined) span.endNs = startNs + durationNs;
        this.#emit(span);
      } else this.#place(span);
    }
    this.#held = [];
    this.#parts.clear();
  }

  #place(span: Span): void {
    const { actor, kind, local, startNs, durationNs } = span;
    const parts = this.#parts.get(keyOf(span)) ?? [];
    if (parts.length < MAX_PARTS) parts.push({ actor, kind, local, startNs, durationNs });
    this.#parts.set(keyOf(span), parts);
    this.#emit(span);
  }
}

function keyOf({ chain, id }: Span): string {
  return chain + id;
}

/** The part that says most of where it ran goes first, and the others join it. */
function knowledge({ local }: Span): number {
  return (local?.service ? 2 : 0) + (local?.ip ? 1 : 0);
}

function canBeOne(a: Part, b: Part): boolean {
  const agree = (x: unknown, y: unknown): boolean => x === undefined || y === undefined || x === y;
  return (
    agree(a.kind, b.kind) &&
    agree(a.local?.service, b.local?.service) &&
    agree(a.local?.ip, b.local?.ip)
  );
}
