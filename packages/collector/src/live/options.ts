import { InputError, type Rules } from '@callweave/analyzer';

export interface LiveOptions {
  /** The length of a roll-up's period. The default is a minute. */
  rollupMs?: number | undefined;
  /** How many report files to keep. The default is 1,440. */
  rollupFiles?: number | undefined;
  /** How long an actor may send no heartbeat. The default is 10 s. */
  silenceMs?: number | undefined;
  /** How long a finished call waits for the records of other actors. The default is 1 s. */
  holdBackMs?: number | undefined;
  /** Each violation raises an alarm. */
  rules?: Rules | undefined;
  /** Stands in for any `within` that a rule lacks. The default is a minute. */
  rulesWindowMs?: number | undefined;
}

const DEFAULTS = {
  rollupMs: 60_000,
  rollupFiles: 1440,
  silenceMs: 10_000,
  holdBackMs: 1000,
  rulesWindowMs: 60_000,
};

export function liveSettings(options: LiveOptions): typeof DEFAULTS {
  const settings = { ...DEFAULTS };
  for (const name of Object.keys(settings) as (keyof typeof DEFAULTS)[]) {
    settings[name] = options[name] ?? settings[name];
    if (!(settings[name] >= 1)) throw new InputError(`${name} must be 1 or more`);
  }
  return settings;
}
