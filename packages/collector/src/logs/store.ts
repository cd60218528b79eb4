import { InputError, checkFilter } from '@callweave/analyzer/internal';
import { z } from 'zod';
import type { AcceptedBlock, Context } from '../context.js';
import { isDiskFull } from '../disk.js';
import { fit } from '../schemas.js';
import { Refusal } from '../server/routes.js';
import { Turns } from '../turns.js';
import { Ledger } from './ledger.js';
import { Log, type LogStatus } from './log.js';
import {
  LOG_CHANGE,
  LOG_SETTINGS,
  changed,
  withDefaults,
  type LogChange,
  type LogSettings,
  type NewLog,
} from './settings.js';
import { Sieve } from './sieve.js';

const STATE = 'logs';
const SAVED = z.object({ logs: z.array(LOG_SETTINGS) });
const MAIN = 'main';
const MAX_LOGS = 100;
const TIDY_MS = 500;

/** One that has not begun, and that more blocks can still join. */
interface Write {
  blocks: AcceptedBlock[];
  fresh: Promise<Set<AcceptedBlock>>;
}

/** All the logs of a collector. Writes and changes take turns, and waiting writes share one sync. */
export class LogStore {
  readonly #context: Context;
  readonly #logs = new Map<string, Log>();
  readonly #sieve: Sieve;
  /** What has been acknowledged, whichever logs took it. */
  readonly #seen = new Ledger();
  readonly #turns = new Turns();
  #next: Write | undefined;
  #timer: NodeJS.Timeout | undefined;
  #tidyFault = '';
  #closed = false;

  private constructor(context: Context) {
    this.#context = context;
    this.#sieve = new Sieve(context);
  }

  static async open(context: Context, main: LogChange = {}): Promise<LogStore> {
    const store = new LogStore(context);
    fit(LOG_CHANGE, main, `the log ${MAIN}: `);
    const all = context.state.load(STATE, SAVED)?.logs ?? [withDefaults({ name: MAIN })];
    const changesMain = Object.values(main).some((value) => value !== undefined);
    if (changesMain && !all.some(({ name }) => name === MAIN))
      all.push(withDefaults({ name: MAIN }));
    for (const settings of all) {
      const log = new Log(context, checked(changed(settings, settings.name === MAIN ? main : {})));
      await log.segments.load();
      store.#logs.set(settings.name, log);
      store.#seen.addAll(log.segments.ledger.entries());
    }
    if (changesMain) {
      await store.#save(store.#settings()).catch((fault: unknown) => {
        if (!isDiskFull(fault)) throw fault;
      });
    }
    await store.#sieve.load(store.#filtered().filter((log) => log.wanted));
    store.#tidyLater();
    return store;
  }

  list(): LogStatus[] {
    return [...this.#logs.values()].map((log) => log.status());
  }

  get(name: string): Log {
    const log = this.#logs.get(name);
    if (log) return log;
    const names = [...this.#logs.keys()].join(', ') || 'none';
    throw new Refusal(404, `there is no log "${name}". The logs are: ${names}`);
  }

  /** Resolves to the blocks that are new, once all are durable. Throws a `Refusal` at a halt. */
  async append(blocks: AcceptedBlock[]): Promise<AcceptedBlock[]> {
    if (blocks.length === 0) return [];
    const next: Write = (this.#next ??= {
      blocks: [],
      fresh: this.#turns.take(() => {
        this.#next = undefined;
        return this.#write(next.blocks);
      }),
    });
    for (const block of blocks) next.blocks.push(block);
    const fresh = await next.fresh;
    return blocks.filter((block) => fresh.has(block));
  }

  create(given: NewLog): Promise<LogStatus> {
    return this.#turns.take(async () => {
      const settings = checked(withDefaults(given));
      if (this.#logs.has(given.name)) throw new Refusal(409, `the log "${given.name}" exists`);
      if (this.#logs.size >= MAX_LOGS) throw new Refusal(409, `there are ${MAX_LOGS} logs already`);
      const log = new Log(this.#context, settings);
      await log.segments.load();
      await this.#save([...this.#settings(), settings]);
      this.#logs.set(given.name, log);
      return log.status();
    });
  }

  change(name: string, change: LogChange): Promise<LogStatus> {
    return this.#turns.take(async () => {
      const log = this.get(name);
      const before = log.settings;
      const settings = checked(changed(before, change));
      const all = this.#settings().map((other) => (other === before ? settings : other));
      const saved = await this.#save(all).then(
        () => true,
        (fault: unknown) => {
          // A lower limit may be just what makes room on a full disk.
          if (!isDiskFull(fault)) throw fault;
          return false;
        },
      );
      log.settings = settings;
      await log.tidy();
      try {
        if (!saved) await this.#save(all);
      } catch (fault) {
        log.settings = before;
        throw fault;
      }
      return log.status();
    });
  }

  remove(name: string): Promise<void> {
    return this.#turns.take(async () => {
      // The files go first, since on a full disk nothing can be saved until they have.
      await this.get(name).destroy();
      await this.#save(this.#settings().filter((settings) => settings.name !== name));
      this.#logs.delete(name);
    });
  }

  close(): Promise<void> {
    this.#closed = true;
    clearTimeout(this.#timer);
    return this.#turns.take(async () => {
      await this.#tidy(true);
      await this.#sieve.close();
      for (const log of this.#logs.values()) await log.segments.seal();
    });
  }

  async #write(given: AcceptedBlock[]): Promise<Set<AcceptedBlock>> {
    if (this.#closed) throw new Refusal(503, 'the collector is stopping');
    const batch = new Ledger();
    const blocks = given.filter(({ block }) => batch.add(block));
    const fresh = blocks.filter(({ block }) => !this.#seen.has(block));
    const plain: Log[] = [];
    const filtered: Log[] = [];
    for (const log of this.#logs.values()) {
      if (!log.wanted) log.missedBlocks += blocks.length;
      else (log.settings.filter === null ? plain : filtered).push(log);
    }

    // The sender keeps what is refused, so one log that has room for everything is enough.
    const stored = await Promise.all(plain.map((log) => log.append(fresh)));
    const taking = filtered.filter((log) => !log.full);
    if (plain.length > 0 ? !stored.includes(true) : filtered.length > 0 && taking.length === 0) {
      const { settings, haltCause } = plain[0] ?? filtered[0]!;
      throw new Refusal(507, `the log ${settings.name} is halted: ${haltCause}`);
    }
    for (const log of filtered) if (log.full) log.missedBlocks += fresh.length;
    if (taking.length > 0 && fresh.length > 0) {
      await this.#sieve.add(fresh, taking).catch(({ message }: Error) => {
        throw new Refusal(507, `the logs that have a filter are halted: ${message}`);
      });
    }
    for (const { block } of fresh) this.#seen.add(block);
    if (this.#sieve.crowded) await this.#tidy(false);
    return new Set(fresh);
  }

  #tidyLater(): void {
    if (this.#closed) return;
    this.#timer = setTimeout(() => {
      void this.#turns.take(() => this.#tidy(false)).then(() => this.#tidyLater());
    }, TIDY_MS).unref();
  }

  async #tidy(last: boolean): Promise<void> {
    try {
      for (const log of this.#logs.values()) await log.tidy();
      await this.#sieve.settle(this.#filtered(), last);
      if (this.#sieve.crowded) await this.#sieve.settle(this.#filtered(), true);
      this.#tidyFault = '';
    } catch (error) {
      const { message } = error as Error;
      if (message !== this.#tidyFault) this.#context.report(`cannot tidy the logs: ${message}`);
      this.#tidyFault = message;
    }
  }

  #filtered(): Log[] {
    return [...this.#logs.values()].filter(({ settings }) => settings.filter !== null);
  }

  #settings(): LogSettings[] {
    return [...this.#logs.values()].map(({ settings }) => settings);
  }

  #save(all: LogSettings[]): Promise<void> {
    return this.#context.state.save(STATE, { logs: all });
  }
}

function checked(settings: LogSettings): LogSettings {
  checkFilter({ where: settings.filter ?? undefined });
  if (settings.thresholds.length > 0 && settings.maxBytes === null) {
    throw new InputError('thresholds are shares of a size limit, and this log has none');
  }
  return { ...settings, thresholds: [...new Set(settings.thresholds)].sort((a, b) => a - b) };
}
