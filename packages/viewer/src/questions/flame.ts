import type { Flame, Frame, Params } from '../answers.js';
import type { Subject } from '../subject.js';

const MAX_FRAMES = 10_000;
const MAX_DEPTH = 64;
const THINNEST = 1 / 50_000;

interface Node {
  frame: Frame;
  /** The calls that the frame stands for, each with what it adds. Dropped once it is split. */
  parts: Map<number, number>;
  children: Node[];
}

type Take = (call: number, us: number) => void;

/** Top-down, a frame splits into what it called. Bottom-up, a function's own cost splits by caller. */
export function flame(subject: Subject, { direction }: Params<'flame'>): Flame {
  const { graph, selection, functions, codes } = subject;
  const ownUs = (call: number): number => (selection.includes(call) && subject.ownUs[call]) || 0;
  const belowUs = graph.accumulate(ownUs);

  function takeSiblings(first: number, end: number, take: Take): void {
    for (let call = first; call < end; call = graph.subtreeEnd(call)) take(call, belowUs[call]!);
  }
  function takeNext({ frame, parts }: Node, take: Take): void {
    if (direction === 'down') {
      if (frame.depth === 0) takeSiblings(0, graph.size, take);
      for (const call of parts.keys()) takeSiblings(call + 1, graph.subtreeEnd(call), take);
    } else if (frame.depth === 0) {
      for (let call = 0; call < graph.size; call++) take(call, ownUs(call));
    } else {
      for (const [call, us] of parts) if (graph.parent(call) >= 0) take(graph.parent(call), us);
    }
  }

  const all: Frame = { service: '', depth: 0, us: 0, calls: selection.size };
  takeSiblings(0, graph.size, (_, us) => (all.us += us));
  const root: Node = { frame: all, parts: new Map(), children: [] };
  const queue = [root];
  let cut = 0;
  for (const node of queue) {
    const depth = node.frame.depth + 1;
    const found = new Map<number, Node>();
    takeNext(node, (call, us) => {
      if (us === 0) return;
      const group = functions.of[call]!;
      let child = found.get(group);
      if (child === undefined) {
        const frame = { ...codes[group]!, depth, us: 0, calls: 0 };
        found.set(group, (child = { frame, parts: new Map(), children: [] }));
      }
      child.frame.us += us;
      child.parts.set(call, (child.parts.get(call) ?? 0) + us);
    });
    node.parts.clear();
    node.children = [...found.values()]
      .filter(({ frame }) => depth <= MAX_DEPTH && frame.us >= all.us * THINNEST)
      .sort((a, b) => b.frame.us - a.frame.us)
      .slice(0, MAX_FRAMES - queue.length);
    cut += found.size - node.children.length;
    for (const child of node.children) {
      child.frame.calls = child.parts.size;
      queue.push(child);
    }
  }
  const flatten = ({ frame, children }: Node): Frame[] => [frame, ...children.flatMap(flatten)];
  return { frames: flatten(root), cut };
}
