const BITS = 3;
const WIDTH = 1 << BITS;

/** The clock that knows of nothing. */
export const EMPTY_CLOCK = 0;

/**
 * Vector clocks that never change, as trees that share their equal branches. A receive moves few
 * entries, so a clock costs a few nodes however many actors there are. A clock is its root's number.
 */
export class ClockPool {
  /** A node is `WIDTH` cells: ticks in a leaf, else the numbers of nodes. Node 0 is all zeros. */
  #cells: Uint32Array | Float64Array;
  #size = 1;
  /** How far an actor's number is shifted to give its cell in a root. */
  readonly #rootShift: number;
  /** One unfinished node for each level. */
  readonly #drafts: Float64Array;

  constructor(actors: number, highestTick: number) {
    let shift = 0;
    while (WIDTH << shift < actors) shift += BITS;
    this.#rootShift = shift;
    this.#drafts = new Float64Array((shift + 1) * WIDTH);
    this.#cells = new (highestTick < 2 ** 32 ? Uint32Array : Float64Array)(1024 * WIDTH);
  }

  tick(clock: number, actor: number): number {
    let cell = clock;
    for (let shift = this.#rootShift; shift >= 0; shift -= BITS) {
      cell = this.#cells[cell * WIDTH + ((actor >> shift) & (WIDTH - 1))]!;
    }
    return cell;
  }

  /** The element-wise maximum of two clocks, with `actor` at `tick` or later. */
  merge(a: number, b: number, actor: number, tick: number): number {
    return this.#merge(a, b, actor, tick, this.#rootShift);
  }

  /** Visits the entries that are not zero. */
  forEach(clock: number, visit: (actor: number, tick: number) => void): void {
    const walk = (node: number, first: number, shift: number): void => {
      for (let i = 0; i < WIDTH; i++) {
        const cell = this.#cells[node * WIDTH + i]!;
        if (cell === 0) continue;
        if (shift === 0) visit(first + i, cell);
        else walk(cell, first + (i << shift), shift - BITS);
      }
    };
    walk(clock, 0, this.#rootShift);
  }

  /** `tick` is 0 in the branches that do not hold `actor`. */
  #merge(a: number, b: number, actor: number, tick: number, shift: number): number {
    if (tick === 0 && (a === b || a === 0 || b === 0)) return a || b;
    const raised = (actor >> shift) & (WIDTH - 1);
    const draft = shift * WIDTH;
    let isA = true;
    let isB = true;
    for (let i = 0; i < WIDTH; i++) {
      const ofA = this.#cells[a * WIDTH + i]!;
      const ofB = this.#cells[b * WIDTH + i]!;
      const least = i === raised ? tick : 0;
      const cell =
        shift === 0 ? Math.max(ofA, ofB, least) : this.#merge(ofA, ofB, actor, least, shift - BITS);
      this.#drafts[draft + i] = cell;
      isA &&= cell === ofA;
      isB &&= cell === ofB;
    }
    return isA ? a : isB ? b : this.#add(draft);
  }

  #add(draft: number): number {
    const at = this.#size * WIDTH;
    if (at === this.#cells.length) {
      const cells = this.#cells;
      this.#cells = new (cells instanceof Uint32Array ? Uint32Array : Float64Array)(2 * at);
      this.#cells.set(cells);
    }
    for (let i = 0; i < WIDTH; i++) this.#cells[at + i] = this.#drafts[draft + i]!;
    return this.#size++;
  }
}
