import { EventEmitter } from 'node:events';
import { resolve } from 'node:path';
import type { Context, RunningPart } from './context.js';
import { heartbeatRoute } from './heartbeats.js';
import { Intake, blocksRoute } from './intake.js';
import { KafkaReader } from './kafka-source.js';
import { startLive } from './live/start-live.js';
import { lockFolder } from './lock.js';
import { logRoutes } from './logs/routes.js';
import { LogStore } from './logs/store.js';
import type { CollectorOptions } from './options.js';
import { otlpRoute } from './otlp.js';
import { ApiServer } from './server/server.js';
import { StateStore } from './state.js';
import { statusRoutes } from './status.js';

export interface Collector {
  /** Such as `http://127.0.0.1:7070`. */
  readonly url: string;
  /** Finishes what is under way, and lets go of the port and the folder. */
  close(): Promise<void>;
}

/** Resolves once it listens. Throws an `InputError` for options that cannot work or are unsafe. */
export async function startCollector(options: CollectorOptions): Promise<Collector> {
  const report = (message: string): void => {
    try {
      options.report?.(message);
    } catch {
      // It is called from timers and from the handling of other faults, and there is nobody to tell.
    }
  };
  const server = new ApiServer({ ...options, report });
  const dir = resolve(options.dir);
  const context: Context = {
    dir,
    feed: new EventEmitter(),
    state: new StateStore(dir),
    route: (...routes) => server.routes.add(...routes),
    report,
  };
  context.feed.setMaxListeners(0);
  const unlock = lockFolder(context.state.dir);
  const running: RunningPart[] = [];
  let closed: Promise<void> | undefined;
  async function close(): Promise<void> {
    try {
      for (const part of running.reverse()) await part.close();
      await context.state.settled();
    } finally {
      unlock();
    }
  }

  try {
    running.push(await startLive(context, options.live));
    const store = await LogStore.open(context, options.main);
    running.push(store);
    const intake = new Intake(context, store);
    const kafka = options.kafka && new KafkaReader(context, intake, options.kafka);
    context.route(
      blocksRoute(intake),
      otlpRoute(intake),
      heartbeatRoute(context),
      ...logRoutes(store),
      ...statusRoutes(intake, store, kafka),
    );
    const url = await server.listen();
    running.push(server);
    if (kafka) running.push(kafka);
    await kafka?.start();
    return { url, close: () => (closed ??= close()) };
  } catch (error) {
    await close();
    throw error;
  }
}
