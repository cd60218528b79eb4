import { performance } from 'node:perf_hooks';
import {
  halfIdHi,
  halfIdLo,
  type AttributeValue,
  type EventContent,
  type HalfRef,
  type Mark,
  type Receipt,
} from '@callweave/records/internal';
import { MAX_VALUE_CHARS, clip } from '../half.js';
import type { Recorder } from '../recorder.js';
import type { AddEventOptions } from './api.js';
import { preview } from './preview.js';
import { MAX_FIELDS } from './schema.js';

/** Reads the app's fields. That may run its code, so it comes before the event takes its tick. */
export function toContent(
  recorder: Recorder,
  name: string,
  mark: Mark | null,
  given: object | undefined,
): EventContent {
  const fields: EventContent['fields'] = [];
  const source = (typeof given === 'object' ? (given ?? {}) : { value: given }) as Record<
    string,
    unknown
  >;
  for (const key of Object.keys(source)) {
    const value = source[key];
    if (value === undefined || value === null) continue;
    if (fields.length === MAX_FIELDS) {
      recorder.fail(new RangeError(`the event ${name} has more than ${MAX_FIELDS} fields`));
      break;
    }
    fields.push([clip(key), toValue(recorder, value)]);
  }
  return { name, mark, fields, invalid: false, statedUs: undefined };
}

function toValue(recorder: Recorder, value: unknown): AttributeValue {
  if (typeof value === 'number' || typeof value === 'boolean') return value;
  if (typeof value === 'string' || typeof value === 'bigint') {
    return clip(String(value), MAX_VALUE_CHARS);
  }
  return preview(value, MAX_VALUE_CHARS, recorder.payloads.redactor);
}

/** `owner` wrote `half`. Call it within `recorder.guard`. */
export function writeEvent(
  recorder: Recorder,
  content: EventContent,
  half: HalfRef | undefined,
  owner: Recorder,
  receipt?: Receipt,
): void {
  const place = half && {
    chain: half.chain,
    half: { hi: halfIdHi(owner.id, half.tick), lo: halfIdLo(owner.id, half.tick) },
    receipt,
  };
  recorder.writer.event(recorder.tick(), recorder.timeUs, content, place);
}

export function addEventTo(
  recorder: Recorder,
  half: HalfRef,
  name: string,
  fields: object | undefined,
  options: AddEventOptions | undefined,
): void {
  if (half.tick === 0) return;
  recorder.guard(() => {
    const clipped = clip(name);
    if (!recorder.instruments.isOn(clipped)) return;
    const content = toContent(recorder, clipped, options?.mark ?? null, fields);
    const statedUs = (options?.timeUs ?? NaN) - Math.round(performance.timeOrigin * 1000);
    if (Number.isFinite(statedUs)) content.statedUs = statedUs;
    writeEvent(recorder, content, half, recorder);
  });
}
