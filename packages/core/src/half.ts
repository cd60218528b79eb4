// What stubs and skeletons have in common.
import {
  Outcome,
  UNKNOWN,
  halfIdHi,
  halfIdLo,
  idToHex,
  type AttributeValue,
  type End,
  type HalfRef,
  type Receipt,
} from '@callweave/records/internal';
import type { Ending } from './api.js';
import type { NamedHalf } from './instruments/payloads.js';
import type { Recorder } from './recorder.js';
import type { SkeletonHalf } from './skeleton.js';
import { MAX_CLOCK_CHARS } from './vector-clock.js';

const MAX_NAME_CHARS = 256;
const MAX_ATTRIBUTES = 64;
export const MAX_VALUE_CHARS = 1024;
const OUTCOMES = { ok: Outcome.Ok, error: Outcome.Error, cancelled: Outcome.Cancelled };

/** Callers in plain JavaScript may pass anything as a name. */
export function clip(text: string, maxChars = MAX_NAME_CHARS): string {
  const value = typeof text === 'string' ? text : String(text);
  return value.length <= maxChars ? value : `${value.slice(0, maxChars - 1)}…`;
}

export function halfIdHex(recorder: Recorder, tick: number): string {
  return idToHex(halfIdHi(recorder.id, tick), halfIdLo(recorder.id, tick));
}

/** Two tracers in one thread are two actors, so a call from one into the other is a receive. */
export function receiveFrom(recorder: Recorder, parent?: SkeletonHalf): Receipt | undefined {
  if (parent === undefined || parent.recorder === recorder) return undefined;
  return recorder.clock.receive(parent.recorder.clock.encode(MAX_CLOCK_CHARS));
}

export function toEnd({ status, code, traffic }: Ending): End {
  return {
    outcome: OUTCOMES[status],
    flags: 0,
    code: code !== undefined && code >= 0 ? code : UNKNOWN,
    traffic,
    receipt: undefined,
    cpuUs: 0,
    heapBytes: 0,
    name: undefined,
  };
}

export function writeError(recorder: Recorder, half: NamedHalf, error: unknown): void {
  if (error === undefined || error === null) return;
  recorder.payloads.error(half, error);
  const { code, name } = error as { code?: unknown; name?: unknown };
  const type = typeof code === 'string' ? code : name;
  if (typeof type !== 'string') return;
  recorder.writer.attribute(recorder.timeUs, half, 'error.type', clip(type));
}

/** `count` includes this attribute. */
export function writeAttribute(
  recorder: Recorder,
  half: HalfRef,
  count: number,
  key: string,
  value: AttributeValue,
): void {
  if (half.tick === 0) return;
  recorder.guard(() => {
    if (count > MAX_ATTRIBUTES)
      throw new RangeError(`a call has more than ${MAX_ATTRIBUTES} attributes`);
    const plain = typeof value === 'number' || typeof value === 'boolean';
    const stored = plain ? value : clip(value, MAX_VALUE_CHARS);
    recorder.writer.attribute(recorder.timeUs, half, clip(key), stored);
  });
}
