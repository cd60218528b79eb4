import { z } from 'zod';
import { SEVERITIES, type AlarmKey, type AlarmNotice, type Context } from '../context.js';
import { Refusal } from '../server/routes.js';

const MAX_ALARMS = 2000;
const MAX_CHAINS = 5;
const MAX_COMMENTS = 100;
const MAX_MESSAGE_CHARS = 1000;
/** Takes the place of each new alarm while the list is full. */
const OVERFLOW = { object: 'collector', cause: 'too-many-alarms' };

const MARK = z.object({ atUs: z.number(), by: z.string().nullable() });
const ALARM = z.object({
  id: z.number(),
  object: z.string(),
  cause: z.string(),
  severity: z.enum(SEVERITIES),
  message: z.string(),
  raisedUs: z.number(),
  changedUs: z.number(),
  /** `by` is null when its cause went away. */
  cleared: MARK.nullable(),
  acknowledged: MARK.nullable(),
  comments: z.array(MARK.extend({ text: z.string() })),
  /** Examples, and for each the request that gives its calls. */
  chains: z.array(z.string()),
  links: z.array(z.string()),
});
const SAVED = z.object({ lastId: z.number(), alarms: z.array(ALARM) });

export type Alarm = z.output<typeof ALARM>;
export type AlarmChange = 'raised' | 'severity' | 'cleared' | 'acknowledged' | 'commented';

const keyOf = ({ object, cause }: AlarmKey): string => JSON.stringify([object, cause]);
const nowUs = (): number => Date.now() * 1000;

/** The alarms that still need someone: those not yet both cleared and acknowledged. */
export class Alarms {
  onChange: ((alarm: Alarm, change: AlarmChange) => void) | undefined;
  /** How many were not raised, since the list was full. */
  refused = 0;
  readonly #context: Context;
  readonly #alarms = new Map<string, Alarm>();
  #lastId: number;
  #saving: NodeJS.Immediate | undefined;

  constructor(context: Context) {
    const { lastId = 0, alarms = [] } = context.state.load('alarms', SAVED) ?? {};
    this.#context = context;
    this.#lastId = lastId;
    for (const alarm of alarms) this.#alarms.set(keyOf(alarm), alarm);
  }

  /** The active ones first, and of those the worst. */
  list(): Alarm[] {
    const rank = ({ cleared, severity }: Alarm): number =>
      cleared ? -1 : SEVERITIES.indexOf(severity);
    return [...this.#alarms.values()].sort((a, b) => rank(b) - rank(a) || a.id - b.id);
  }

  active(): Alarm[] {
    return this.list().filter(({ cleared }) => !cleared);
  }

  get(id: string): Alarm {
    for (const alarm of this.#alarms.values()) if (String(alarm.id) === id) return alarm;
    throw new Refusal(404, `there is no alarm ${id}`);
  }

  raise(notice: AlarmNotice, chains: string[] = []): void {
    const { object, cause, severity } = notice;
    const message = notice.message.slice(0, MAX_MESSAGE_CHARS);
    const known = this.#alarms.get(keyOf(notice));
    if (known && !known.cleared && known.severity === severity) {
      // A repeat is silent. It is saved with the next change.
      known.message = message;
      return addExamples(known, chains);
    }
    if (!known && this.#alarms.size >= MAX_ALARMS && cause !== OVERFLOW.cause) {
      const message = `the list is full, so ${++this.refused} alarms were not raised`;
      return this.raise({ ...OVERFLOW, severity: 'critical', message });
    }
    const alarm: Alarm = known ?? {
      ...{ id: ++this.#lastId, object, cause, severity, message },
      ...{ raisedUs: nowUs(), changedUs: 0, cleared: null, acknowledged: null },
      ...{ comments: [], chains: [], links: [] },
    };
    const change = known && !known.cleared ? 'severity' : 'raised';
    // Whoever acknowledged it has not seen it this bad.
    if (SEVERITIES.indexOf(severity) > SEVERITIES.indexOf(alarm.severity))
      alarm.acknowledged = null;
    Object.assign(alarm, { severity, message, cleared: null });
    addExamples(alarm, chains);
    this.#alarms.set(keyOf(alarm), alarm);
    this.#changed(alarm, change);
  }

  clear(key: AlarmKey, by: string | null = null): void {
    const alarm = this.#alarms.get(keyOf(key));
    if (!alarm || alarm.cleared) return;
    alarm.cleared = { atUs: nowUs(), by };
    this.#changed(alarm, 'cleared');
  }

  acknowledge(alarm: Alarm, by: string): void {
    if (alarm.acknowledged) return;
    alarm.acknowledged = { atUs: nowUs(), by };
    this.#changed(alarm, 'acknowledged');
  }

  comment(alarm: Alarm, by: string, text: string): void {
    if (alarm.comments.length >= MAX_COMMENTS) {
      throw new Refusal(409, `alarm ${alarm.id} has ${MAX_COMMENTS} comments, which is the most`);
    }
    alarm.comments.push({ atUs: nowUs(), by, text });
    this.#changed(alarm, 'commented');
  }

  save(): Promise<void> {
    clearImmediate(this.#saving);
    this.#saving = undefined;
    const alarms = [...this.#alarms.values()];
    return this.#context.state.save('alarms', { lastId: this.#lastId, alarms });
  }

  /** A full disk is itself an alarm, so the list must work without one. */
  async trySave(): Promise<void> {
    await this.save().catch(({ message }: Error) => {
      this.#context.report(`the alarms could not be saved: ${message}`);
    });
  }

  #changed(alarm: Alarm, change: AlarmChange): void {
    alarm.changedUs = nowUs();
    if (alarm.cleared && alarm.acknowledged) this.#alarms.delete(keyOf(alarm));
    this.#saving ??= setImmediate(() => void this.trySave());
    this.onChange?.(alarm, change);
  }
}

function addExamples(alarm: Alarm, chains: string[]): void {
  if (chains.length === 0) return;
  alarm.chains = [...new Set([...chains, ...alarm.chains])].slice(0, MAX_CHAINS);
  alarm.links = alarm.chains.map(
    (chain) => `/api/v1/logs/main/calls?where=${encodeURIComponent(`chain=="${chain}"`)}`,
  );
}
