import { parseDurationUs } from '@callweave/analyzer/internal';
import { parseBytes } from '@callweave/records/internal';
import { InvalidArgumentError } from 'commander';

export function parseSize(text: string): number {
  const bytes = parseBytes(text);
  if (!bytes) throw new InvalidArgumentError('Give a size, such as 500kB, 64MB or 2GiB.');
  return bytes;
}

/** Of one second or more. */
export function parseDurationMs(text: string): number {
  const ms = Math.round((parseDurationUs(text) ?? 0) / 1000);
  if (ms < 1000) throw new InvalidArgumentError('Give a duration from 1s up, such as 30m or 7d.');
  return ms;
}
