import { selectCalls, type CallGraph, type Selection } from '@callweave/analyzer';

const PROGRESS_STEP = 4096;

/** What every export and query takes. */
export interface JobOptions {
  /** From `selectCalls` on the same graph. The default is every call. */
  selection?: Selection | undefined;
  /** Gets one line for the user about anything that was left out, cut short or tried again. */
  onWarning?: ((message: string) => void) | undefined;
  /** Called now and then. Work with several passes counts each one from the start. */
  onProgress?: ((done: number, total: number) => void) | undefined;
  /** Stops the work. Temporary files are gone by the time that `abort()` returns. */
  signal?: AbortSignal | undefined;
}

/** The calls to export, and the way back to whoever asked for them. */
export class Job {
  readonly graph: CallGraph;
  readonly selection: Selection;
  readonly signal: AbortSignal | undefined;
  readonly warn: (message: string) => void;
  readonly #onProgress: JobOptions['onProgress'];

  constructor(graph: CallGraph, options: JobOptions) {
    this.graph = graph;
    this.selection = options.selection ?? selectCalls(graph);
    this.signal = options.signal;
    this.warn = options.onWarning ?? (() => {});
    this.#onProgress = options.onProgress;
  }

  /** The selected calls, each after its parent. */
  *calls(): Generator<number> {
    const { graph, selection } = this;
    for (let call = 0, done = 0; call < graph.size; call++) {
      if (!selection.includes(call)) continue;
      this.progress(done++, selection.size);
      yield call;
    }
  }

  progress(done: number, total: number): void {
    if (done % PROGRESS_STEP !== 0) return;
    this.signal?.throwIfAborted();
    this.#onProgress?.(done, total);
  }
}
