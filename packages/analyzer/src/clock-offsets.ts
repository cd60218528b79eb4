/** How far clock `to` can be ahead of clock `from`, given the calls between them. */
export interface Bound {
  from: number;
  to: number;
  leastUs: number;
  mostUs: number;
}

/** Enough for a correction to cross any likely system. Bounds that still conflict cannot be met. */
const MAX_ROUNDS = 64;

/**
 * How far each clock is ahead of the first that it is connected to, where `order` lists all.
 * A clock that contradicts nothing is taken to be right. Any other goes to the middle of its
 * bounds, which assumes that the fastest request and the fastest reply took equally long.
 */
export function solveOffsets(order: readonly number[], bounds: Iterable<Bound>): number[] {
  const links = linksOf(order.length, bounds);
  const offsets = new Array<number>(order.length).fill(NaN);
  const queued = new Set<number>();
  for (const reference of order) {
    if (queued.has(reference)) continue;
    const group = [reference];
    queued.add(reference);
    for (const clock of group) {
      offsets[clock] = choose(links[clock]!, offsets);
      for (const { from } of links[clock]!) {
        if (!queued.has(from)) group.push(from);
        queued.add(from);
      }
    }
    settle(group, links, offsets);
  }
  return offsets;
}

/** For each clock, one bound from each neighbour. */
function linksOf(size: number, bounds: Iterable<Bound>): Bound[][] {
  const links = Array.from({ length: size }, () => new Map<number, Bound>());
  const narrow = (from: number, to: number, leastUs: number, mostUs: number): void => {
    const known = links[to]!.get(from);
    leastUs = Math.max(leastUs, known?.leastUs ?? -Infinity);
    mostUs = Math.min(mostUs, known?.mostUs ?? Infinity);
    links[to]!.set(from, { from, to, leastUs, mostUs });
  };
  for (const { from, to, leastUs, mostUs } of bounds) {
    if (from === to) continue;
    narrow(from, to, leastUs, mostUs);
    narrow(to, from, -mostUs, -leastUs);
  }
  return links.map((byNeighbour) => [...byNeighbour.values()]);
}

function choose(links: Bound[], offsets: number[]): number {
  let leastUs = -Infinity;
  let mostUs = Infinity;
  for (const link of links) {
    const neighbourUs = offsets[link.from]!;
    if (Number.isNaN(neighbourUs)) continue;
    leastUs = Math.max(leastUs, neighbourUs + link.leastUs);
    mostUs = Math.min(mostUs, neighbourUs + link.mostUs);
  }
  if (leastUs <= 0 && mostUs >= 0) return 0;
  // One-way messages bound a clock on one side only.
  if (leastUs === -Infinity) return mostUs;
  return mostUs === Infinity ? leastUs : (leastUs + mostUs) / 2;
}

/** Choices that suit each pair may not suit a ring of clocks. This is Bellman and Ford's repair. */
function settle(group: number[], links: Bound[][], offsets: number[]): void {
  const trial = new Map(group.map((clock) => [clock, offsets[clock]!]));
  for (let round = 0; round < MAX_ROUNDS; round++) {
    let moved = false;
    for (const clock of group) {
      for (const { from, mostUs } of links[clock]!) {
        const limitUs = trial.get(from)! + mostUs;
        if (trial.get(clock)! <= limitUs) continue;
        trial.set(clock, limitUs);
        moved = true;
      }
    }
    if (moved) continue;
    for (const clock of group) offsets[clock] = trial.get(clock)! - trial.get(group[0]!)!;
    return;
  }
}
