/** A priority queue by time. Of equal times, the first one in is the first one out. */
export class Heap<Item> {
  readonly #nodes: { us: number; order: number; item: Item }[] = [];
  #pushed = 0;

  get size(): number {
    return this.#nodes.length;
  }

  /** Infinity when it is empty. */
  get nextUs(): number {
    return this.#nodes[0]?.us ?? Infinity;
  }

  push(us: number, item: Item): void {
    const nodes = this.#nodes;
    let at = nodes.length;
    for (let above; at > 0 && nodes[(above = (at - 1) >> 1)]!.us > us; at = above) {
      nodes[at] = nodes[above]!;
    }
    nodes[at] = { us, order: this.#pushed++, item };
  }

  pop(): Item {
    const nodes = this.#nodes;
    const { item } = nodes[0]!;
    const last = nodes.pop()!;
    if (nodes.length === 0) return item;
    const isFirst = (a: typeof last, b: typeof last): boolean =>
      a.us < b.us || (a.us === b.us && a.order < b.order);
    let at = 0;
    for (let below = 1; below < nodes.length; at = below, below = 2 * at + 1) {
      if (below + 1 < nodes.length && isFirst(nodes[below + 1]!, nodes[below]!)) below++;
      if (isFirst(last, nodes[below]!)) break;
      nodes[at] = nodes[below]!;
    }
    nodes[at] = last;
    return item;
  }
}
