// Keeps subscriptions' queues from an orderly stop to the next start.
import { readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { Context } from '../context.js';
import { replaceFile, syncFolder, unlessMissing } from '../disk.js';
import { readSpareJson, toStoredJson } from '../stored-json.js';
import { PARKED, type Parked, type Subscription } from './subscription.js';

const folderOf = ({ state }: Context): string => join(state.dir, 'queues');

export async function park(context: Context, subscriptions: Subscription[]): Promise<void> {
  for (const subscription of subscriptions) {
    const path = join(folderOf(context), `${subscription.stream}.json`);
    await replaceFile(path, toStoredJson(subscription.park())).catch(({ message }: Error) => {
      context.report(`the queue of ${subscription.settings.name} could not be saved: ${message}`);
    });
  }
}

export async function readParked(context: Context): Promise<Parked[]> {
  const dir = folderOf(context);
  const names = (await readdir(dir).catch(unlessMissing)) ?? [];
  return names.flatMap((name) => readSpareJson(join(dir, name), PARKED) ?? []);
}

/** Before the streams go on. After a crash, these files would give one number to two events. */
export async function dropParked(context: Context): Promise<void> {
  await rm(folderOf(context), { recursive: true, force: true });
  await syncFolder(context.state.dir).catch(unlessMissing);
}
