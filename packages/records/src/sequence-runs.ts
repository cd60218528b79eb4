/** Both ends are included. */
export type Run = [first: number, last: number];

/** The sequence numbers seen of one stream of blocks. Without gaps, they take one run. */
export class SequenceRuns {
  /** Ascending, with a gap between each and the next. */
  readonly runs: Run[] = [];

  runOf(sequence: number): Run | undefined {
    const run = this.runs.findLast(([first]) => first <= sequence);
    return run && sequence <= run[1] ? run : undefined;
  }

  /** Returns how many of these it had already. */
  add(first: number, last = first): number {
    const { runs } = this;
    const end = runs.findLastIndex((run) => run[0] <= last + 1) + 1;
    const joined: Run = [first, last];
    let known = 0;
    let start = end;
    for (; start > 0 && runs[start - 1]![1] >= first - 1; start--) {
      const [from, to] = runs[start - 1]!;
      known += Math.max(0, Math.min(to, last) - Math.max(from, first) + 1);
      joined[0] = Math.min(joined[0], from);
      joined[1] = Math.max(joined[1], to);
    }
    runs.splice(start, end - start, joined);
    return known;
  }
}
