import type { Books, Declaration, RuntimeEvent, Schema } from '@callweave/records/internal';
import type { LoggedEvent } from './named-events.js';
import type { LoggedSnapshot } from './series.js';

/** What an actor recorded about itself, rather than about any call. */
export class ActorLog {
  books: Books | undefined = undefined;
  /** When `books` was written, on the actor's monotonic clock. */
  booksUs = -1;
  /** In no particular order. */
  readonly events: RuntimeEvent[] = [];
  readonly declarations: Declaration[] = [];
  /** Those of its calls too, in no particular order. */
  readonly namedEvents: LoggedEvent[] = [];
  /** These two are by the instrument's name. */
  readonly snapshots = new Map<string, LoggedSnapshot[]>();
  readonly schemas = new Map<string, Schema>();

  /** Blocks come in any order, and only the latest books count. */
  noteBooks(books: Books, timeUs: number): void {
    if (timeUs < this.booksUs) return;
    this.books = books;
    this.booksUs = timeUs;
  }
}
