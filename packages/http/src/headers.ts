import { mergeBaggage, type Stub } from '@callweave/core';

/** Lower-case names. An empty value removes the header. */
export type Replacements = Record<string, string>;

/** What `stub` puts in place of the caller's `headers`, whose own baggage is kept. */
export function traceHeaders(stub: Stub, headers: unknown): Replacements {
  if (!stub.propagates) return {};
  const { traceparent, tracestate } = stub;
  if (stub.baggage === '') return { traceparent, tracestate };
  return { traceparent, tracestate, baggage: mergeBaggage(baggageIn(headers), stub.baggage) };
}

/** The values of all its `baggage` headers, joined. */
export function baggageIn(headers: unknown): string {
  const own = pairsOf(headers).filter(([name]) => isBaggage(name));
  return own.flatMap(([, value]) => value ?? []).join();
}

export function isBaggage(name: unknown): boolean {
  return typeof name === 'string' && name.toLowerCase() === 'baggage';
}

type Pair = [name: unknown, value: string | string[] | undefined];

function pairsOf(headers: unknown): Pair[] {
  if (!Array.isArray(headers)) return Object.entries(headers ?? {});
  const list = headers as unknown[];
  if (Array.isArray(list[0])) return list as Pair[];
  return list.flatMap((name, i) => (i % 2 === 0 ? [[name, list[i + 1]] as Pair] : []));
}

/**
 * Copies headers in any of Node's three forms (an object, `[name, value, …]` or a list of pairs)
 * with some replaced. The caller may reuse or have signed the original.
 */
export function replaceHeaders(headers: unknown, replacements: Replacements): object {
  const kept = (name: unknown): boolean => !Object.hasOwn(replacements, String(name).toLowerCase());
  if (!Array.isArray(headers)) {
    const given = (headers ?? {}) as Record<string, unknown>;
    const copy: Record<string, unknown> = { ...given };
    for (const name in copy) if (!kept(name)) delete copy[name];
    for (const name in replacements) if (replacements[name]) copy[name] = replacements[name];
    return copy;
  }
  const list = headers as unknown[];
  const added = Object.entries(replacements).filter(([, value]) => value !== '');
  if (Array.isArray(list[0])) return [...(list as unknown[][]).filter(([n]) => kept(n)), ...added];
  const flat = list.filter((_, i) => kept(list[i - (i % 2)]));
  for (const [name, value] of added) flat.push(name, value);
  return flat;
}
