import { styleText } from 'node:util';
import {
  printable,
  untracedLabel,
  type Call,
  type GroupKey,
  type Status,
} from '@callweave/analyzer/internal';
import type { Io } from '../io.js';

export { printable, shortId } from '@callweave/analyzer/internal';

const MAX_NAME = 100;

export type Paint = (style: 'bold' | 'dim' | 'red' | 'yellow' | 'cyan', text: string) => string;

export function createPaint({ stdout, env }: Io): Paint {
  if (!stdout.isTTY || env.NO_COLOR || env.TERM === 'dumb') return (_style, text) => text;
  // Newer versions of Node would ask process.stdout, which need not be this stream.
  const options = { validateStream: false };
  return (style, text) => (text === '' ? text : styleText(style, text, options));
}

/** One name, such as a whole SQL statement, must not push every figure off the screen. */
export function nameLabel(name: string): string {
  if (name.length <= MAX_NAME) return printable(name);
  const chars = [...name];
  if (chars.length <= MAX_NAME) return printable(name);
  // Long names often differ only at their ends.
  const half = MAX_NAME / 2;
  return printable(`${chars.slice(0, half).join('')}…${chars.slice(1 - half).join('')}`);
}

export function paintStatus(status: Status, paint: Paint): string {
  return status === 'ok' ? status : paint(status === 'error' ? 'red' : 'yellow', status);
}

/** Where a group's calls ran: its service, host or host group. */
export function placeLabel(key: GroupKey): string {
  return nameLabel(key.service ?? key.host ?? key.group ?? untracedLabel(key));
}

/** The function or instance within that place. Empty for a grouping that has neither. */
export function memberLabel({ name, instance }: GroupKey): string {
  if (name !== undefined) return nameLabel(name ?? '(outside any call)');
  return instance === undefined ? '' : nameLabel(instance ?? '(no instance)');
}

export function groupLabel(key: GroupKey): string {
  return `${placeLabel(key)} ${memberLabel(key)}`.trimEnd();
}

/** The service, or the address of a callee that left no record. */
export function serviceLabel({ service, peer, caller }: Call): string {
  return placeLabel({ service, peer, calledFrom: caller });
}
