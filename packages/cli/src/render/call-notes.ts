import type { Call } from '@callweave/analyzer';
import { placeLabel } from './text.js';

export { gapsOf } from '@callweave/analyzer';

/** The service, or the address of a callee that left no record. */
export function serviceLabel({ service, peer, caller }: Call): string {
  return placeLabel({ service, peer, calledFrom: caller });
}
