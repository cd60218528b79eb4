import type { Ending, Traffic } from '@callweave/core';

export const OK = 0;
export const CANCELLED = 1;
export const DEADLINE_EXCEEDED = 4;
export const UNIMPLEMENTED = 12;

export function endingOf(code: number, traffic: Traffic): Ending {
  return { status: code === OK ? 'ok' : code === CANCELLED ? 'cancelled' : 'error', code, traffic };
}

export function emptyTraffic(): Traffic {
  return { requestMessages: 0, requestBytes: 0, replyMessages: 0, replyBytes: 0 };
}

const names = new Map<string, string>();

/** `/shop.Cart/Add` is `shop.Cart/Add`. One string for each method is quicker to record. */
export function methodName(path: string): string {
  let name = names.get(path);
  if (name === undefined) {
    name = path.replace(/^\//, '');
    if (names.size < 1000) names.set(path, name);
  }
  return name;
}
