/** Runs work one piece at a time, in the order in which it was given. */
export class Turns {
  #last: Promise<void> = Promise.resolve();

  take<T>(work: () => Promise<T>): Promise<T> {
    const done = this.#last.then(work);
    // It must not keep what the work gave, which may be many blocks.
    this.#last = done.then(ignore, ignore);
    return done;
  }

  /** Resolves once all that was given so far is over, whether or not it failed. */
  idle(): Promise<void> {
    return this.#last;
  }
}

function ignore(): void {}
