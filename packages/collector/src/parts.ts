import type { Context, RunningPart } from './context.js';
import { startLive } from './live/start-live.js';
import type { CollectorOptions } from './options.js';

export type Part = (
  context: Context,
  options: CollectorOptions,
) => Promise<RunningPart> | RunningPart;

/** What works from the feed, in the order in which it starts. */
export const PARTS: Part[] = [startLive];
