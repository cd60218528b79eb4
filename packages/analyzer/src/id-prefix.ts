import type { CallGraph } from './call-graph.js';

/** Other tools have shorter ids, which are padded here with zeros that nobody types. */
export function hasIdPrefix(id: string, typed: string): boolean {
  const prefix = typed.trim().toLowerCase();
  if (prefix === '') return false;
  for (let at = 0; !id.startsWith(prefix, at); at++) if (id[at] !== '0') return false;
  return true;
}

/** The calls whose id begins so. A short id of another tool is whole, though it also begins longer ones. */
export function callsWithId(
  graph: CallGraph,
  typed: string,
  isChosen?: (call: number) => boolean,
): number[] {
  const calls: number[] = [];
  for (let call = 0; call < graph.size; call++) {
    if (isChosen?.(call) !== false && hasIdPrefix(graph.id(call), typed)) calls.push(call);
  }
  const whole = typed.trim().toLowerCase().padStart(16, '0');
  const exact = calls.filter((call) => graph.id(call) === whole);
  return exact.length > 0 ? exact : calls;
}
