import type { CallGraph } from './call-graph.js';
import type { ChainRange } from './chains.js';
import { NONE } from './columns.js';
import { Groups, withoutPort, type GroupKey } from './grouping.js';
import { KeyIndex } from './key-index.js';

/** What one chain does on one path. */
export interface PathUse {
  calls: number;
  depth: number;
  /** Of the first call that failed though none that it waited for did. */
  failure: { code: number | null } | undefined;
}

/** Numbers the sequences of functions that lead from a root to a call, across several graphs. */
export class CallPaths {
  /** The path above, and the function. */
  readonly #paths = new KeyIndex(3);
  readonly #functions: GroupKey[] = [];
  readonly #numbers = new Map<string, number>();
  readonly #functionOf = new Map<CallGraph, Int32Array>();

  parentOf(path: number): number {
    return this.#paths.word(path, 0);
  }

  keyOf(path: number): GroupKey {
    return this.#functions[this.#paths.word(path, 1)]!;
  }

  rootOf(graph: CallGraph, { first }: ChainRange): number {
    return this.#paths.add(NONE, this.#functionsIn(graph)[first]!, 0);
  }

  /** In the order of their first calls. A call whose parent is lost counts as under the root. */
  usesIn(graph: CallGraph, { first, end }: ChainRange): Map<number, PathUse> {
    const functionOf = this.#functionsIn(graph);
    const uses = new Map<number, PathUse>();
    const pathOf: number[] = [];
    for (let call = first; call < end; call++) {
      const above = call === first ? NONE : pathOf[Math.max(graph.parent(call), first) - first]!;
      const path = this.#paths.add(above, functionOf[call]!, 0);
      pathOf.push(path);
      let use = uses.get(path);
      if (use === undefined) {
        const depth = (uses.get(above)?.depth ?? -1) + 1;
        uses.set(path, (use = { calls: 0, depth, failure: undefined }));
      }
      use.calls++;
      if (beginsFailure(graph, call)) use.failure ??= { code: graph.code(call) };
    }
    return uses;
  }

  #functionsIn(graph: CallGraph): Int32Array {
    let functionOf = this.#functionOf.get(graph);
    if (functionOf !== undefined) return functionOf;
    const groups = new Groups(graph, {}, withoutPort);
    const numbers = groups.keys.map((key) => {
      const text = JSON.stringify(key);
      if (!this.#numbers.has(text)) this.#numbers.set(text, this.#functions.push(key) - 1);
      return this.#numbers.get(text)!;
    });
    this.#functionOf.set(graph, (functionOf = groups.of.map((group) => numbers[group]!)));
    return functionOf;
  }
}

function beginsFailure(graph: CallGraph, call: number): boolean {
  if (!hasFailed(graph, call)) return false;
  for (let child = call + 1; child < graph.subtreeEnd(call); child = graph.subtreeEnd(child)) {
    if (graph.transaction(child) !== child && hasFailed(graph, child)) return false;
  }
  return true;
}

export function hasFailed(graph: CallGraph, call: number): boolean {
  const status = graph.status(call);
  return status === 'error' || status === 'cancelled';
}
