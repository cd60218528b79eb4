/** Hands out the lowest lane that is free, in logarithmic time. Ask in the order of start times. */
export class Lanes {
  /** A binary tree whose leaves are lanes. Each node holds the earliest time that one below is free. */
  #freeAt = new Float64Array(2).fill(-Infinity);

  take(start: number, end: number): number {
    if (this.#freeAt[1]! > start) this.#grow();
    const freeAt = this.#freeAt;
    const leaves = freeAt.length / 2;
    let node = 1;
    while (node < leaves) node = freeAt[2 * node]! <= start ? 2 * node : 2 * node + 1;
    freeAt[node] = end;
    for (let above = node >> 1; above > 0; above >>= 1) this.#update(above);
    return node - leaves;
  }

  #grow(): void {
    const old = this.#freeAt;
    this.#freeAt = new Float64Array(2 * old.length).fill(-Infinity);
    this.#freeAt.set(old.subarray(old.length / 2), old.length);
    for (let node = old.length - 1; node > 0; node--) this.#update(node);
  }

  #update(node: number): void {
    this.#freeAt[node] = Math.min(this.#freeAt[2 * node]!, this.#freeAt[2 * node + 1]!);
  }
}
