import type { CallGraph } from '@callweave/analyzer';

/** For formats in which a line break or a control character would end the name. */
export function oneLine(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** The callee's service, or the address of a callee that left no record. */
export function calleeLabel(graph: CallGraph, call: number): string {
  const service = graph.callee(call)?.service;
  if (service !== undefined) return service;
  const peer = graph.peer(call);
  return peer ? `(untraced ${peer})` : '(untraced)';
}
