import type { Stub } from '@callweave/core';

/** Lower-case names. An empty value removes the header. */
export type Replacements = Record<string, string>;

export function traceHeaders({ traceparent, tracestate }: Stub): Replacements {
  return { traceparent, tracestate };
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
