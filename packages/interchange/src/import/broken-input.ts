/** A fault at a known place in an input. Its message lacks only the input's name. */
export class BrokenInput extends Error {
  /** All is well up to the end, which comes too soon. */
  readonly cutShort: boolean;

  constructor(position: string, cause: string, cutShort = false) {
    super(`${position}: ${cause}`);
    this.cutShort = cutShort;
  }
}
