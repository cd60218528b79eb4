import { InputError } from '@callweave/analyzer';
import type { Job } from './job.js';
import { calleeLabel } from './labels.js';

/** Every stack is written out in full, so a chain's size grows with the square of its depth. */
const MAX_DEPTH = 256;
const NONE = -1;

export interface Frame {
  /** Null for the frame that stands for those that were cut. */
  service: string | null;
  name: string;
}

export interface Stack {
  /** Places in `frames`, from the leaf up. */
  frames: number[];
  calls: number;
  cpuUs: number;
}

/** The distinct paths from a root to a selected call, with the exclusive CPU at the end of each. */
export class Stacks {
  readonly frames: Frame[] = [];
  /** By service, then name. */
  readonly #frameNumbers = new Map<string | null, Map<string, number>>();
  /** A tree of paths. For each frame, its nodes by their parent node. */
  readonly #nodesOf: Map<number, number>[] = [];
  readonly #nodes: {
    parent: number;
    frame: number;
    depth: number;
    calls: number;
    cpuUs: number;
  }[] = [];

  constructor(job: Job) {
    const { graph, selection } = job;
    /** The node under which a call's children go. */
    const below = new Int32Array(graph.size);
    let measured = false;
    let cut = 0;
    for (let call = 0; call < graph.size; call++) {
      job.progress(call, graph.size);
      let above = graph.parent(call) === NONE ? NONE : below[graph.parent(call)]!;
      if (this.#nodes[above]?.depth === MAX_DEPTH) {
        above = this.#node(above, null, '(deeper calls)');
      }
      const node = this.#node(above, calleeLabel(graph, call), graph.name(call));
      const stack = this.#nodes[node]!;
      below[call] = stack.depth > MAX_DEPTH ? above : node;
      if (!selection.includes(call)) continue;
      const cpuUs = graph.exclusiveCpuUs(call);
      measured ||= cpuUs !== null;
      if (stack.depth > MAX_DEPTH) cut++;
      stack.calls++;
      stack.cpuUs += cpuUs ?? 0;
    }
    if (!measured && selection.size > 0) {
      throw new InputError(
        "none of these calls has a CPU figure to weigh it by. Other tools' traces carry none.",
      );
    }
    if (cut > 0) {
      job.warn(
        `${cut} calls are more than ${MAX_DEPTH} deep, and stand side by side under "(deeper calls)"`,
      );
    }
  }

  *[Symbol.iterator](): Generator<Stack> {
    const nodes = this.#nodes;
    for (const [leaf, { calls, cpuUs }] of nodes.entries()) {
      if (calls === 0) continue;
      const frames: number[] = [];
      for (let node = leaf; node !== NONE; node = nodes[node]!.parent)
        frames.push(nodes[node]!.frame);
      yield { frames, calls, cpuUs };
    }
  }

  #node(parent: number, service: string | null, name: string): number {
    const frame = this.#frame(service, name);
    let node = this.#nodesOf[frame]!.get(parent);
    if (node === undefined) {
      const depth = (this.#nodes[parent]?.depth ?? 0) + 1;
      node = this.#nodes.push({ parent, frame, depth, calls: 0, cpuUs: 0 }) - 1;
      this.#nodesOf[frame]!.set(parent, node);
    }
    return node;
  }

  #frame(service: string | null, name: string): number {
    let names = this.#frameNumbers.get(service);
    if (names === undefined) this.#frameNumbers.set(service, (names = new Map<string, number>()));
    let frame = names.get(name);
    if (frame === undefined) {
      names.set(name, (frame = this.frames.push({ service, name }) - 1));
      this.#nodesOf.push(new Map());
    }
    return frame;
  }
}

export function frameLabel({ service, name }: Frame): string {
  return service === null ? name : `${service}: ${name}`;
}
