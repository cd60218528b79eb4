// The flags of `collect` for measurements, alarms and subscribers.
import { loadRules, parseDurationUs } from '@callweave/analyzer/internal';
import type { LiveOptions } from '@callweave/collector';
import { InvalidArgumentError, type Command } from 'commander';
import { parseDurationMs } from './amounts.js';
import { parseCount } from './options.js';

export interface LiveFlags {
  rollup?: number;
  rollupFiles?: number;
  silence?: number;
  holdBack?: number;
  rules?: string;
  rulesWindow?: number;
}

export function addLiveFlags(command: Command): void {
  command
    .option('--rollup <duration>', 'the period of its roll-ups (default: 1m)', parseDurationMs)
    .option('--rollup-files <count>', 'how many reports to keep (default: 1440)', parseCount)
    .option('--silence <duration>', 'until an actor is silent (default: 10s)', parseDurationMs)
    .option('--hold-back <duration>', 'until a call is shown live (default: 1s)', parseHoldBack)
    .option('--rules <file>', 'raise an alarm when one of these rules is broken')
    .option('--rules-window <duration>', 'what they count within (default: 1m)', parseDurationMs);
}

function parseHoldBack(text: string): number {
  const ms = Math.round((parseDurationUs(text) ?? 0) / 1000);
  if (ms < 1) throw new InvalidArgumentError('Give a duration, such as 600ms or 3s.');
  return ms;
}

export async function toLiveOptions(flags: LiveFlags): Promise<LiveOptions> {
  return {
    rollupMs: flags.rollup,
    rollupFiles: flags.rollupFiles,
    silenceMs: flags.silence,
    holdBackMs: flags.holdBack,
    rules: flags.rules === undefined ? undefined : await loadRules(flags.rules),
    rulesWindowMs: flags.rulesWindow,
  };
}
