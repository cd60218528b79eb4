import type { Context, RunningPart } from '../context.js';
import { adminRoute } from '../server/routes.js';
import { Actors } from './actors.js';
import { alarmRoutes } from './alarm-routes.js';
import { Alarms } from './alarms.js';
import { CallStream } from './call-stream.js';
import { LiveRules } from './live-rules.js';
import { viewRoutes } from './live-view.js';
import { Measures } from './measures.js';
import { liveSettings, type LiveOptions } from './options.js';
import { dropParked, readParked } from './parking.js';
import { PROMETHEUS_TYPE, prometheusText } from './prometheus.js';
import { Rollups } from './rollups.js';
import { snapshotFor } from './snapshot.js';
import { subscriptionRoutes } from './subscription-routes.js';
import { Subscriptions } from './subscriptions.js';
import { Switches } from './switches.js';
import { Thresholds } from './thresholds.js';

const STEP_MS = 100;

/** Joins up what works from the feed: control, measurements, alarms, subscriptions and the viewer. */
export async function startLive(context: Context, live: LiveOptions = {}): Promise<RunningPart> {
  const { rollupMs, rollupFiles, silenceMs, holdBackMs, rulesWindowMs } = liveSettings(live);
  const alarms = new Alarms(context);
  const switches = new Switches(context);
  const measures = new Measures();
  const rollups = new Rollups(context, measures, rollupMs, rollupFiles);
  const thresholds = new Thresholds(context, alarms);
  const rules = live.rules && new LiveRules(live.rules, rulesWindowMs, holdBackMs, alarms);
  const subscriptions: Subscriptions = new Subscriptions(
    context,
    (subscription) => snapshotFor(subscription, actors, measures, alarms),
    await readParked(context),
  );
  const calls = new CallStream(holdBackMs, measures, subscriptions, rules);
  const actors = new Actors(context, alarms, silenceMs, {
    changed(actor) {
      if (actor.state === 'ended') measures.forget(actor.id);
      subscriptions.publish('actors', 'actor', actor);
    },
    forgot: ({ id }) => measures.forget(id),
    lost: ({ service }, reason) => rules?.monitor.lose({ service, reason }),
  });
  alarms.onChange = (alarm, change) =>
    subscriptions.publish('alarms', 'alarm', { change, ...alarm });

  context.controlFor = (heartbeat) => switches.settingsFor(heartbeat);
  context.feed
    .on('heartbeat', (heartbeat) => actors.hear(heartbeat))
    .on('raise', (notice) => alarms.raise(notice))
    .on('clear', (key) => alarms.clear(key))
    .on('blocks', (blocks) => {
      calls.addBlocks(blocks);
      for (const { block } of blocks) {
        actors.noteBlock(block);
        measures.addBlock(block);
      }
    })
    .on('spans', (spans) => {
      calls.addSpans(spans);
      for (const span of spans) measures.addSpan(span);
    });

  const metrics = (): string =>
    prometheusText({
      tallies: measures.used,
      actors: actors.list(),
      alarms: alarms.active(),
      plain: [
        ['open_halves', 'Halves of calls that have begun and not ended.', measures.openCount],
        [
          'untracked_halves_total',
          'Open halves that were given up, since there were too many.',
          measures.untracked,
        ],
        [
          'live_skipped_records_total',
          'Records not shown to subscribers and rules.',
          calls.skippedRecords,
        ],
        ['subscriptions', 'Subscriptions of any kind.', subscriptions.list().length],
      ],
    });
  context.route(
    ...switches.routes(actors),
    ...alarmRoutes(alarms),
    ...thresholds.routes(),
    ...subscriptionRoutes(subscriptions),
    ...viewRoutes(context),
    adminRoute('GET', 'rollups', () => ({ current: rollups.current(), last: rollups.last })),
    adminRoute('GET', 'rules', () => rules?.monitor.results() ?? []),
    {
      method: 'GET',
      path: '/metrics',
      access: 'admin',
      handle({ response }) {
        response.writeHead(200, { 'content-type': PROMETHEUS_TYPE }).end(metrics());
      },
    },
  );

  const judgePeriod = (): void => {
    const period = rollups.check();
    if (period) thresholds.judge(period.rows, period.partial);
  };
  const jobs = [() => actors.check(), judgePeriod, () => calls.step(), () => subscriptions.step()];
  async function attempt(job: () => unknown): Promise<void> {
    try {
      await job();
    } catch (error) {
      // Records must go on being stored, whatever fails here.
      context.report(`live processing failed: ${(error as Error).stack}`);
    }
  }
  await dropParked(context);
  const timer = setInterval(() => jobs.forEach((job) => void attempt(job)), STEP_MS);

  return {
    async close() {
      clearInterval(timer);
      await attempt(() => calls.close());
      await Promise.all([subscriptions.close(), rollups.close(), actors.save(), alarms.trySave()]);
    },
  };
}
