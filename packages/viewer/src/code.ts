import { untracedLabel, type GroupKey } from '@callweave/analyzer/internal';
import type { Code } from './answers.js';

export function serviceOf(key: GroupKey): string {
  return key.service ?? untracedLabel(key);
}

export function codeOf(key: GroupKey): Code {
  return { service: serviceOf(key), ...(typeof key.name === 'string' && { name: key.name }) };
}

export function codeKey({ service, name }: { service: string; name?: string | null }): string {
  return JSON.stringify(name === undefined ? [service] : [service, name]);
}

/** Whether `code` is the chosen function, or in the chosen service. */
export function isWithin(code: Code, { service, name }: Partial<Code>): boolean {
  return code.service === service && (name === undefined || code.name === name);
}
