import type { ActorInfo } from '@callweave/records';

/** As in the tracer. Spans, and blocks from elsewhere, may have far longer ones. */
const MAX_NAME_CHARS = 256;

/** For a name that is kept in memory. It copies, since a slice would keep the whole text alive. */
export function clipName(name: string): string {
  if (name.length <= MAX_NAME_CHARS) return name;
  return Buffer.from(`${name.slice(0, MAX_NAME_CHARS - 1)}…`).toString();
}

/** A block's description of its actor, without whatever else it holds. */
export function clipInfo({ service, host, pid, thread, originUs }: ActorInfo): ActorInfo {
  return { service: clipName(service), host: clipName(host), pid, thread, originUs };
}
