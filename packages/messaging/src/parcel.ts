// The envelope for channels that carry objects. It survives both JSON and the structured clone.
import type { MessageHeaders } from './message.js';

const KEY = 'callweave.parcel.1';

export interface Parcel {
  name: string;
  headers: MessageHeaders | undefined;
  body: unknown;
}

export function pack({ name, headers, body }: Parcel): object {
  return { [KEY]: { name, headers }, body };
}

/** Undefined for anything but a parcel. */
export function unpack(message: unknown): Parcel | undefined {
  if (typeof message !== 'object' || message === null || !Object.hasOwn(message, KEY)) return;
  const { [KEY]: label, body } = message as { [KEY]: Partial<Parcel> | null; body: unknown };
  if (typeof label?.name !== 'string') return undefined;
  return { name: label.name, headers: label.headers, body };
}
