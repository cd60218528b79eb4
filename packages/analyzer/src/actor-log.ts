import type { Books, Declaration, RuntimeEvent } from '@callweave/records';

/** What an actor recorded about itself, rather than about any call. */
export class ActorLog {
  books: Books | undefined = undefined;
  /** When `books` was written, on the actor's monotonic clock. */
  booksUs = -1;
  /** In no particular order. */
  readonly events: RuntimeEvent[] = [];
  readonly declarations: Declaration[] = [];

  /** Blocks come in any order, and only the latest books count. */
  noteBooks(books: Books, timeUs: number): void {
    if (timeUs < this.booksUs) return;
    this.books = books;
    this.booksUs = timeUs;
  }
}
